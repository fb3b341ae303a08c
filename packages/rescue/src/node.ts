export { type BatchOptions, type FileReport, type Progress, runBatch, serveBatch } from './node/batch.ts';
export type { Shard } from './node/batch-plan.ts';
export { type BlockOptions, blockFiles, type SplitOptions, splitFile } from './node/datasets.ts';
export {
  type Extraction,
  type ExtractionOptions,
  type ExtractionResult,
  type ListOptions,
  listFile,
  type ReadOptions,
  runExtraction,
} from './node/extraction.ts';
export { withArchive } from './node/input.ts';
export { type OutputOptions, writeOutput } from './node/output.ts';
