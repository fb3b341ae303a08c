import { formatWrite } from '@coslib/iolib';
import { ioDefaultsOf } from '@coslib/iolib/library';
import { createJob as createBareJob, type FormatItem, type Job, type JobOptions } from '@coslib/syslib';
import { badArgument, checkRange } from '@coslib/word/library';
import { addProgramServices } from './execution/run-image.ts';
import { type CpuOptions, settingsOf } from './execution/settings.ts';

/** A `bigint` is a word of unknown type, which suits any descriptor. */
function format(text: string, items: readonly FormatItem[]): string[] {
  const list = items.map((item) => (typeof item === 'bigint' ? BigUint64Array.of(item) : item));
  return formatWrite(text, list, { dialect: 'cray' });
}

/** A job of syslib with the services that only the other libraries can give it. */
export function createJob(options: JobOptions & CpuOptions = {}): Job {
  const { libraries = [], instructionLimit, trace, poll, timeLimit, dialect = 'cray', reclUnit = 'bytes' } = options;
  if (dialect !== 'cray' && dialect !== 'standard')
    throw badArgument('createJob', "dialect must be 'cray' or 'standard'");
  if (reclUnit !== 'bytes' && reclUnit !== 'words')
    throw badArgument('createJob', "reclUnit must be 'bytes' or 'words'");
  if (instructionLimit !== undefined) checkRange('createJob', 'instructionLimit', instructionLimit, 1);
  const job = createBareJob({ ...options, services: { format, ...options.services } });
  Object.assign(settingsOf(job), { libraries, instructionLimit, trace, poll, timeLimitGiven: timeLimit !== undefined });
  addProgramServices(job);
  Object.assign(ioDefaultsOf(job), { dialect, reclUnit });
  return job;
}
