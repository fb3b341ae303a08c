export { type BatchOptions, type Progress, runBatch } from './node/batch.ts';
export type { Shard } from './node/batch-plan.ts';
export { batchStatus, type InputStatus } from './node/batch-status.ts';
export type { FileReport } from './node/batch-task.ts';
export { serveBatch } from './node/batch-workers.ts';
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
