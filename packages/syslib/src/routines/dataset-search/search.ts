// Searches of the Logical File Table, which maps names and aliases to dataset parameter tables (DSPs).

import { textToWord } from '@coslib/word/library';
import { type DatasetName, localName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import { datasetAt, dspOf, ordinalOf } from '../../job/dsps.ts';
import type { Job } from '../../job/job.ts';

/** Whether a name, alias or unit is that of a local dataset. */
export function ifdnt(job: Job, dn: DatasetName): boolean {
  checkJob('ifdnt', job);
  return job.findDataset(dn) !== undefined;
}

/** The size in 512-word blocks, or -1 if the dataset is not local. */
export function numblks(job: Job, dn: DatasetName): number {
  checkJob('numblks', job);
  const dataset = job.findDataset(dn);
  if (dataset && !dataset.isInRecord) job.flush(dataset);
  return dataset?.blocks ?? -1;
}

/** The DSP of a name or unit, made if need be; the negative of its ordinal in the job; and the dataset's own name. */
export function getdsp(job: Job, unit: DatasetName): { dsp: number; ndsp: number; dn: bigint } {
  checkJob('getdsp', job);
  const dataset = job.dataset(unit);
  return { dsp: dspOf(job, dataset), ndsp: -ordinalOf(job, dataset), dn: textToWord(dataset.name) };
}

export function findOrMakeDsp(job: Job, unit: DatasetName): number {
  return getdsp(job, unit).dsp;
}

/** The DSP of a name or alias, or 0. */
export function searchNames(job: Job, dn: DatasetName): number {
  const dataset = job.findDataset(dn);
  return dataset ? dspOf(job, dataset) : 0;
}

/** The DSP that bears this very name, or 0. */
export function searchDsps(job: Job, dn: DatasetName): number {
  return job.findDataset(dn)?.name === localName(dn) ? searchNames(job, dn) : 0;
}

/** The place of a name among the job's datasets and then its aliases, from 1, or 0. */
export function searchFileTable(job: Job, dn: DatasetName): number {
  return [...job.datasets().map(({ name }) => name), ...job.aliases().keys()].indexOf(localName(dn)) + 1;
}

/** Makes `dn` another name of the dataset with this DSP. */
export function addlft(job: Job, dn: DatasetName, dsp: number): void {
  checkJob('addlft', job);
  job.setAlias(dn, datasetAt('addlft', job, dsp).name);
}
