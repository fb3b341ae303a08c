export { type Archive, type ArchiveOptions, openArchive } from './containers/archive.ts';
export { CONTAINER_FORMATS, type ContainerFormat } from './containers/formats.ts';
export { type GuessOptions, guessContent } from './content/guess.ts';
export type { Guess } from './content/types.ts';
export { type Converted, convert } from './convert/convert.ts';
export type { ConvertOptions } from './convert/options.ts';
export type { RescueErrorCode } from './error-codes.ts';
export { blockBytes, blockLines, blockRecords, splitFiles } from './extract/block.ts';
export { readRecordBytes, type Selection } from './extract/selection.ts';
export { type TextOptions, writeText } from './extract/text.ts';
export { type Extracted, unblock } from './extract/unblock.ts';
export { describeFault, type Fault, type FaultHandler } from './faults.ts';
export type { Source } from './input/sources.ts';
export { type CheckReport, checkArchive } from './inspect/check.ts';
export { type DumpOptions, type DumpRow, dumpWords } from './inspect/dump.ts';
export {
  type FileListing,
  type Listing,
  listArchive,
  listRecords,
  type RecordEntry,
} from './inspect/list.ts';
export type { Content } from './inspect/survey.ts';
export { type Column, type DecodeRowsOptions, decodeRows, decodeTurns, type Table, textAt } from './layout/decode.ts';
export { parseLayout } from './layout/plan.ts';
export type { Field, Layout } from './layout/types.ts';
export type { RecordReader } from './record-reader.ts';
export { OUTPUT_FORMATS, type OutputFormat } from './tables/formats.ts';
