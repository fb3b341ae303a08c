import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { DatasetName } from '../datasets/names.ts';
import type { Job } from './job.ts';

/**
 * Checks that a routine was given a job. The manual's calling sequences have none, so leaving it out is the usual slip.
 *
 * @param routine The caller's name, for error messages.
 * @param job The routine's first argument.
 * @throws `BAD_ARGUMENT` if it is not a job.
 */
export function checkJob(routine: string, job: Job): void {
  if (typeof job?.dataset === 'function') return;
  throw badArgument(routine, `the first argument must be a job from createJob, not ${describeValue(job)}`);
}

/** Every transfer is over by the time its call returns, so waiting has only to find the dataset. */
export function awaitDataset(job: Job, dn: DatasetName): void {
  if (job.findDataset(dn) === undefined) throw new CosError('SL007', `${job.resolveName(dn)} is not open`);
}
