export * from './blocked.ts';
export { memoryCatalog } from './catalog/memory-store.ts';
export type { CatalogStore } from './catalog/store.ts';
export type { Dataset, DatasetAttributes } from './datasets/dataset.ts';
export type { DatasetName } from './datasets/names.ts';
export type { ReadOptions, ReadResult, Records } from './datasets/records.ts';
export { type Clock, fixedClock } from './job/clock.ts';
export { createJob, type Job } from './job/job.ts';
export type { LogEntry, Logfile, LogSource, MessageClass } from './job/logfile.ts';
export type { FieldLength, JobOptions, Modes, SubmittedJob } from './job/options.ts';
export type { FormatItem, JobServices } from './job/services.ts';
export { StepExit, type StepResult } from './job/step.ts';
export { acptbad, skipbad } from './logical-record/bad-data.ts';
export {
  type RecordStatus,
  read,
  readc,
  readcp,
  readp,
  type WordStatus,
  write,
  writec,
  writecp,
  writep,
} from './logical-record/words.ts';
export { type FrontEnd, type MemoryFrontEnd, memoryFrontEnd } from './staging/front-end.ts';
