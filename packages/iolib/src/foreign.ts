// IBM and CDC records, in flat files and tape images. No job is needed.
export type { Block, BlockReader, EndMark, TapeWarning } from './foreign/blocks.ts';
export type { Decompressors } from './foreign/framed-reader.ts';
export type { TapeLabels } from './foreign/labels.ts';
export type { ForeignFormat, Medium, RecordFormat } from './foreign/options.ts';
export {
  type Damage,
  type ForeignPosition,
  ForeignReader,
  type ForeignReaderOptions,
  type ForeignRecord,
} from './foreign/reader.ts';
export { type TapeImageFormat, TapeReader, TapeWriter } from './foreign/tape-images.ts';
export { ForeignWriter, type ForeignWriterOptions } from './foreign/writer.ts';
