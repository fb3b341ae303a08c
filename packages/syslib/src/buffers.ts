// Byte buffers for the libraries that read files. Apart from ./library, so that a command loads them without the job.
export { ByteBuilder } from './storage/byte-builder.ts';
export { type Link, RecordChain } from './storage/record-chain.ts';
export { chunksOf } from './storage/transfer.ts';
export { SourceWindow } from './storage/window.ts';
