import { badArgument, describeValue } from '@coslib/word/library';
import type { Job } from './job.ts';

/** The manual's calling sequences have no job, so leaving it out is the usual slip. */
export function checkJob(routine: string, job: Job): void {
  if (typeof job?.dataset === 'function') return;
  throw badArgument(routine, `the first argument must be a job from createJob, not ${describeValue(job)}`);
}
