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

/**
 * Makes a COS job that has every service: formatted messages, and running Cray programs. Pass it first to the routines
 * that need datasets, the logfile, the clock or the heap, and call its `end` when done.
 *
 * @param options The job's `name`, `clock`, `timeLimit`, `catalog` and `frontEnd`, and how it runs programs.
 * @returns The job, ready for its first call.
 * @throws `BAD_ARGUMENT` if an option is out of range.
 */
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
