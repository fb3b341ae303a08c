import { formatWrite } from '@coslib/iolib';
import { createJob as createBareJob, type FormatItem, type Job, type JobOptions } from '@coslib/syslib';
import { checkRange } from '@coslib/word/library';
import { addProgramServices } from './execution/run-image.ts';
import { type CpuOptions, settingsOf } from './execution/settings.ts';

/** A `bigint` is a word of unknown type, which suits any descriptor. */
function format(text: string, items: readonly FormatItem[]): string[] {
  const list = items.map((item) => (typeof item === 'bigint' ? BigUint64Array.of(item) : item));
  return formatWrite(text, list, { dialect: 'cray' });
}

/** A job of syslib with the services that only the other libraries can give it. */
export function createJob(options: JobOptions & CpuOptions = {}): Job {
  const { libraries = [], instructionLimit, trace, poll, timeLimit } = options;
  if (instructionLimit !== undefined) checkRange('createJob', 'instructionLimit', instructionLimit, 1);
  const job = createBareJob({ ...options, services: { format, ...options.services } });
  Object.assign(settingsOf(job), { libraries, instructionLimit, trace, poll, timeLimitGiven: timeLimit !== undefined });
  addProgramServices(job);
  return job;
}
