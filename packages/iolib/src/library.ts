// What cos-kernel needs to link programs to this library. Programs that only call it need none of this.
export type { IoCall, IoEntry } from './linkage/call.ts';
export { ioEntry, type LinkedEntry } from './linkage/entries.ts';
