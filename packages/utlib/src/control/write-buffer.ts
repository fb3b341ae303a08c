import type { Job } from '@coslib/syslib';
import { checkJob } from '@coslib/syslib/library';

/**
 * Gives the last line that a formatted WRITE made.
 *
 * @param job The job, from `createJob()`.
 * @returns The line, or an empty string before the first.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function wfbuffer(job: Job): string {
  checkJob('wfbuffer', job);
  return job.lastOutputLine;
}
