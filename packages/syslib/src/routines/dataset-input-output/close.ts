import { CosError } from '@coslib/word';
import type { DatasetName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

/**
 * Finishes what is being written to a dataset, and rewinds it. It stays local. FORTRAN's CLOSE statement is the `close`
 * of `@coslib/iolib`.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @throws `SL063` if the dataset is not local.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function close(job: Job, dn: DatasetName): void {
  checkJob('close', job);
  const dataset = job.findDataset(dn);
  if (dataset === undefined) throw new CosError('SL063', `close: ${job.resolveName(dn)} is not a local dataset`);
  job.rewind(dataset);
}
