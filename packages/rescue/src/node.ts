export { type BatchOptions, type FileReport, type Progress, runBatch, serveBatch } from './node/batch.ts';
export type { Shard } from './node/batch-plan.ts';
export { type BlockOptions, blockFiles, type SplitOptions, splitFile } from './node/datasets.ts';
export { withArchive } from './node/input.ts';
export {
  type Job,
  type JobOptions,
  type JobResult,
  type ListOptions,
  listFile,
  type ReadOptions,
  runJob,
} from './node/jobs.ts';
export { type OutputOptions, writeOutput } from './node/output.ts';
