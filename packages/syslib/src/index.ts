export type { BlankOptions } from './blocked/blanks.ts';
export { BlockedReader, type Mark } from './blocked/reader.ts';
export {
  type BlockedRecord,
  encodeDataset,
  type ReadRecordsOptions,
  readLines,
  readRecords,
} from './blocked/records.ts';
export { BlockedWriter, type BlockedWriterOptions } from './blocked/writer.ts';
export { type CatalogEntry, type ListCatalogOptions, listCatalog } from './catalog/list.ts';
export { memoryCatalog } from './catalog/memory-store.ts';
export type { CatalogStore } from './catalog/store.ts';
export type { KeywordArguments, KeywordValue } from './control-language/keywords.ts';
export type { DatasetAttributes } from './datasets/attributes.ts';
export type { Dataset } from './datasets/dataset.ts';
export type { DatasetName } from './datasets/names.ts';
export type { RecordReadOptions, RecordReadResult, Records } from './datasets/records.ts';
export type { RecordStatus, WordStatus } from './datasets/word-input.ts';
export type { SyslibErrorCode } from './error-codes.ts';
export { type FrontEnd, type MemoryFrontEnd, memoryFrontEnd } from './front-end/front-end.ts';
export { jobMemory } from './heap/memory.ts';
export { type Clock, fixedClock } from './job/clock.ts';
export { createJob, type Job } from './job/job.ts';
export type { LogEntry, Logfile, LogSource, MessageClass } from './job/logfile.ts';
export type { FieldLength, JobOptions, Modes, SubmittedJob } from './job/options.ts';
export type { CallLevel, FormatItem, JobServices, ProgramMemory, TableMemory } from './job/services.ts';
export { StepExit, type StepResult } from './job/step.ts';
export { cexpr, eexpr } from './routines/control-statements/cexpr.ts';
export { ccs, crack } from './routines/control-statements/crack.ts';
export { getparam, ppl } from './routines/control-statements/keyword-table.ts';
export { backfile } from './routines/dataset-control/control.ts';
export { assign, release } from './routines/dataset-definition/definition.ts';
export { sdaccess } from './routines/dataset-definition/sdaccess.ts';
export { close } from './routines/dataset-input-output/close.ts';
export { addlft, getdsp, ifdnt, numblks } from './routines/dataset-search/search.ts';
export { dispose, submit } from './routines/dataset-staging/dispose.ts';
export { acquire, fetch } from './routines/dataset-staging/fetch.ts';
export { b2oct, fxp, xpfmt } from './routines/exchange-package/format.ts';
export { erecall, ijcom } from './routines/job-control/events.ts';
export { echo, logecho, remark, remark2, remarkf } from './routines/job-control/messages.ts';
export {
  acttable,
  getlpp,
  jname,
  memory,
  norerun,
  option,
  rerun,
  sswitch,
  tremain,
} from './routines/job-control/settings.ts';
export { jsymget, jsymset } from './routines/job-control/symbols.ts';
export { driver, lgo, perf, system } from './routines/job-control/system.ts';
export { end, endrpv, errexit, exit, setrpv } from './routines/job-control/termination.ts';
export { acptbad, skipbad } from './routines/logical-record/bad-data.ts';
export { readibm, writibm } from './routines/logical-record/ibm.ts';
export { read, readc, readcp, readp, write, writec, writecp, writep } from './routines/logical-record/words.ts';
export { access } from './routines/permanent-datasets/access.ts';
export { deleteDataset as delete, deleteDataset, modify, permit } from './routines/permanent-datasets/maintain.ts';
export { adjust, save } from './routines/permanent-datasets/save.ts';
export {
  type ManagedTables,
  managedTables,
  tmadw,
  tmamu,
  tmats,
  tminit,
  tmmem,
  tmptc,
} from './routines/table-management/manage.ts';
export { tmmsc, tmmve, tmpts, tmsrc, tmvsc } from './routines/table-management/words.ts';
export { MemoryStorage } from './storage/memory.ts';
export type { ByteSink, ByteSource, Storage } from './storage/types.ts';
