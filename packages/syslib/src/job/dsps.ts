// A dataset parameter table (DSP) is an address in the memory of a running Cray program; otherwise it is a number
// that stands for the dataset.
import { CosError } from '@coslib/word';
import type { Dataset } from '../datasets/dataset.ts';
import type { Job } from './job.ts';
import { defineJobState } from './state.ts';

interface Ordinals {
  count: number;
  readonly byDataset: WeakMap<Dataset, number>;
}

const ordinalsOf = /* @__PURE__ */ defineJobState({ create: (): Ordinals => ({ count: 0, byDataset: new WeakMap() }) });

export function ordinalOf(job: Job, dataset: Dataset): number {
  const ordinals = ordinalsOf(job);
  const ordinal = ordinals.byDataset.get(dataset) ?? ++ordinals.count;
  ordinals.byDataset.set(dataset, ordinal);
  return ordinal;
}

export function dspOf(job: Job, dataset: Dataset): number {
  return job.services.dspAddress?.(dataset) ?? ordinalOf(job, dataset);
}

export function datasetAt(routine: string, job: Job, dsp: number): Dataset {
  const dataset = job.datasets().find((candidate) => dspOf(job, candidate) === dsp);
  if (dataset === undefined) throw new CosError('SL007', `${routine}: no dataset has the DSP ${dsp}; ask GETDSP`);
  return dataset;
}
