import { CosError } from '@coslib/word';
import type { DatasetName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

/** Finishes what is being written to a dataset, which stays local and is used next from its start. */
export function close(job: Job, dn: DatasetName): void {
  checkJob('close', job);
  const dataset = job.findDataset(dn);
  if (dataset === undefined) throw new CosError('SL063', `close: ${job.resolveName(dn)} is not a local dataset`);
  job.rewind(dataset);
}
