import type { Job } from '@coslib/syslib';
import type { Step } from '../jcl/step.ts';
import { writeListing } from './step-datasets.ts';

/** NOTE: writes TEXT as a line, where the dataset stands. */
export function note(job: Job, step: Step): void {
  const keywords = step.match('DN TEXT?*');
  const dataset = job.dataset(keywords.datasetName('DN', '$OUT'));
  writeListing(dataset, [keywords.list('TEXT').join(':').normalize() || ' ']);
}
