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
export { cexpr, eexpr } from './control-statements/cexpr.ts';
export { ccs, crack } from './control-statements/crack.ts';
export { getparam, ppl } from './control-statements/keyword-table.ts';
export type { KeywordArguments, KeywordValue } from './control-statements/keywords.ts';
export { backfile, close } from './datasets/control.ts';
export type { Dataset, DatasetAttributes } from './datasets/dataset.ts';
export { assign, release } from './datasets/definition.ts';
export type { DatasetName } from './datasets/names.ts';
export type { RecordReadOptions, RecordReadResult, Records } from './datasets/records.ts';
export { addlft, getdsp, ifdnt, numblks } from './datasets/search.ts';
export { b2oct, fxp, xpfmt } from './exchange-package/format.ts';
export { jobMemory } from './heap/memory.ts';
export { type Clock, fixedClock } from './job/clock.ts';
export { createJob, type Job } from './job/job.ts';
export type { LogEntry, Logfile, LogSource, MessageClass } from './job/logfile.ts';
export type { FieldLength, JobOptions, Modes, SubmittedJob } from './job/options.ts';
export type { CallLevel, FormatItem, JobServices, ProgramMemory, TableMemory } from './job/services.ts';
export { StepExit, type StepResult } from './job/step.ts';
export { erecall, ijcom } from './job-control/events.ts';
export { echo, logecho, remark, remark2, remarkf } from './job-control/messages.ts';
export { acttable, getlpp, jname, memory, norerun, option, rerun, sswitch, tremain } from './job-control/settings.ts';
export { jsymget, jsymset } from './job-control/symbols.ts';
export { driver, lgo, perf, system } from './job-control/system.ts';
export { end, endrpv, errexit, exit, setrpv } from './job-control/termination.ts';
export { acptbad, skipbad } from './logical-record/bad-data.ts';
export { readibm, writibm } from './logical-record/ibm.ts';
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
export { access, sdaccess } from './permanent/access.ts';
export { deleteDataset as delete, deleteDataset, modify, permit } from './permanent/maintain.ts';
export { adjust, save } from './permanent/save.ts';
export { dispose, submit } from './staging/dispose.ts';
export { acquire, fetch } from './staging/fetch.ts';
export { type FrontEnd, type MemoryFrontEnd, memoryFrontEnd } from './staging/front-end.ts';
export { MemoryStorage } from './storage/memory.ts';
export type { ByteSink, ByteSource, Storage } from './storage/types.ts';
export { type ManagedTables, managedTables, tmadw, tmamu, tmats, tminit, tmmem, tmptc } from './tables/manage.ts';
export { tmmsc, tmmve, tmpts, tmsrc, tmvsc } from './tables/words.ts';
