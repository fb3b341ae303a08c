import type { Job } from '@coslib/syslib';
import { checkJob } from '@coslib/syslib/library';

/** The last line that a formatted WRITE made. */
export function wfbuffer(job: Job): string {
  checkJob('wfbuffer', job);
  return job.lastOutputLine;
}
