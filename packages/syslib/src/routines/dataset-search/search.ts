// Searches of the Logical File Table, which maps names and aliases to dataset parameter tables (DSPs).

import { textToWord } from '@coslib/word/library';
import { type DatasetName, localName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import { datasetAt, dspOf, ordinalOf } from '../../job/dsps.ts';
import type { Job } from '../../job/job.ts';

/**
 * Tests whether the job has a local dataset, without creating it.
 *
 * @param job The job, from `createJob`.
 * @param dn The name, alias or unit number to look for.
 * @returns True if there is such a dataset, even an empty one.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function ifdnt(job: Job, dn: DatasetName): boolean {
  checkJob('ifdnt', job);
  return job.findDataset(dn) !== undefined;
}

/**
 * Tells the size of a local dataset.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns Its 512-word blocks, control words included; or -1 if it is not local.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function numblks(job: Job, dn: DatasetName): number {
  checkJob('numblks', job);
  const dataset = job.findDataset(dn);
  if (dataset && !dataset.isInRecord) job.flush(dataset);
  return dataset?.blocks ?? -1;
}

/**
 * Finds a dataset's parameter table (DSP), by which `fxp` and `addlft` know it. The dataset is created if there is
 * none.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @returns `dsp`: the table's address in a running Cray program, or else a number that stands for the dataset. `ndsp`:
 *   the negative of the dataset's ordinal in the job, from -1. `dn`: its own name, in a word filled with zeros.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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

/**
 * Gives a dataset another name, by adding an alias to the job's Logical File Table.
 *
 * @param job The job, from `createJob`.
 * @param dn The new name, or a unit number.
 * @param dsp The dataset, by the `dsp` that `getdsp` gives.
 * @throws `SL007` if no dataset has that DSP, or `SL042` if `dn` is the name of another local dataset.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function addlft(job: Job, dn: DatasetName, dsp: number): void {
  checkJob('addlft', job);
  job.setAlias(dn, datasetAt('addlft', job, dsp).name);
}
