// Blocked datasets alone, without the job.
export { BlankExpander, type BlankOptions, compressBlanks, expandBlanks } from './blocked/blanks.ts';
export { BLOCK_BYTES, type ControlWord, decodeControlWord } from './blocked/control-words.ts';
export { BlockedReader, type Mark } from './blocked/reader.ts';
export {
  type BlockedRecord,
  encodeDataset,
  type ReadRecordsOptions,
  readLines,
  readRecords,
} from './blocked/records.ts';
export { BlockedWriter, type BlockedWriterOptions } from './blocked/writer.ts';
export { MemoryStorage } from './storage/memory.ts';
export { readFully } from './storage/transfer.ts';
export type { ByteSink, ByteSource, Storage } from './storage/types.ts';
