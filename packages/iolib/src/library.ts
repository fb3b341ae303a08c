// What cos-kernel needs to link programs to this library. Programs that only call it need none of this.

export { ioEntry, type LinkedEntry } from './entries.ts';
export type { IoCall, IoEntry } from './linkage/call.ts';
export { copyShifted } from './routines/dataset-control/copying.ts';
export { type IoDefaults, ioDefaultsOf } from './units/defaults.ts';
