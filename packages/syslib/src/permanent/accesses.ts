// Which local datasets are permanent, and what the job may do with each.

import type { AccessMode, EditionRecord } from '../catalog/edition.ts';
import { catalogError, PD } from '../catalog/errors.ts';
import { dropHold, type Hold, takeHold } from '../catalog/holds.ts';
import { describeName, type EditionKey, editionFolder } from '../catalog/layout.ts';
import type { Dataset } from '../datasets/dataset.ts';
import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';
import { catalogOf } from './job-catalog.ts';

export interface Grant {
  key: EditionKey;
  record: EditionRecord;
  /** W and M come only with unique access. */
  readonly modes: ReadonlySet<AccessMode>;
  /** A job that has saved an edition takes its hold only when it goes on to change it. */
  hold: Hold | undefined;
}

export interface Access extends Grant {
  /** The dataset's version that the catalog has, and its version when the last step ended. */
  savedVersion: number;
  stepVersion: number;
  /** A step aborted while changing the dataset, which may be half written. */
  suspect: boolean;
  executing: boolean;
}

type Accesses = Map<Dataset, Access>;

export const accessesOf: (job: Job) => Accesses = /* @__PURE__ */ defineJobState<Accesses>({
  create: (): Accesses => new Map(),
  afterStep(accesses: Accesses, job: Job, aborted: boolean): void {
    for (const [dataset, access] of accesses) {
      if (!access.modes.has('W')) continue;
      // Should flushing fail, the dataset is not whole.
      const { suspect } = access;
      access.suspect = true;
      job.flush(dataset);
      access.suspect = suspect;
      if (aborted && dataset.version !== Math.max(access.stepVersion, access.savedVersion)) access.suspect = true;
      access.stepVersion = dataset.version;
    }
  },
  leaving(accesses: Accesses, dataset: Dataset, job: Job): void {
    const access = accesses.get(dataset);
    if (access === undefined || dataset.version === access.savedVersion) return;
    const name = describeName(access.key);
    if (access.suspect) {
      job.log.message('PD000', `${name} is left as it was: a step aborted while changing it`, 'PDM');
    } else {
      publishChanges(job, dataset, access);
      job.log.message('PD000', `${name} adjusted on release`, 'PDM', 'PDMINF');
    }
  },
  discarded(_accesses: Accesses, dataset: Dataset, job: Job): void {
    forgetAccess(job, dataset);
  },
});

export function timeNow(job: Job): string {
  return new Date(job.clock.now()).toISOString();
}

export function noteCatalogChange(job: Job): void {
  if (job.rerun.watched) job.rerun.allowed = false;
}

export function recordAccess(job: Job, dataset: Dataset, grant: Grant): void {
  const { version } = dataset;
  const access = { ...grant, savedVersion: version, stepVersion: version, suspect: false, executing: false };
  accessesOf(job).set(dataset, access);
  dataset.guard = (action: 'read' | 'write'): void => {
    if (action === 'read') {
      if (access.modes.has('R') || (access.executing && access.modes.has('E'))) return;
      throw dataset.error('AB006', `no read permission for ${describeName(access.key)}; ACCESS it with R`);
    }
    if (!access.modes.has('W')) {
      throw dataset.error('AB007', `no write permission for ${describeName(access.key)}; ACCESS it with UQ and any W`);
    }
    if (accessesOf(job).has(dataset)) holdUniquely(job, access);
  };
}

/** The dataset stays local, and is no longer permanent. */
export function forgetAccess(job: Job, dataset: Dataset): void {
  const access = accessesOf(job).get(dataset);
  if (access?.hold) dropHold(catalogOf(job), access.key, access.hold);
  accessesOf(job).delete(dataset);
}

export function findAccess(job: Job, key: EditionKey): [Dataset, Access] | undefined {
  return [...accessesOf(job)].find(([, access]) => editionFolder(access.key) === editionFolder(key));
}

/** The access behind a local name, which must be that of a permanent dataset. */
export function accessOf(job: Job, name: string): [Dataset, Access] {
  const dataset = job.findDataset(name);
  if (dataset === undefined) throw catalogError(PD.notLocal, `${name} is not a local dataset`);
  const access = accessesOf(job).get(dataset);
  if (access === undefined) throw catalogError(PD.notPermanent, `${name} is not a permanent dataset`);
  return [dataset, access];
}

export function holdUniquely(job: Job, access: Grant): void {
  if (access.hold?.unique) return;
  const catalog = catalogOf(job);
  if (access.hold) dropHold(catalog, access.key, access.hold);
  access.hold = undefined;
  const hold = takeHold(catalog, access.key, true, true);
  const record = catalog.record(access.key);
  if (record?.data !== access.record.data) {
    dropHold(catalog, access.key, hold);
    const cause = `another job has changed or deleted ${describeName(access.key)}`;
    throw catalogError(PD.changedElsewhere, `${cause}; RELEASE it and ACCESS it with UQ`);
  }
  access.hold = hold;
  access.record = record;
}

export function publishChanges(job: Job, dataset: Dataset, access: Access): void {
  job.flush(dataset);
  if (dataset.version === access.savedVersion) return;
  holdUniquely(job, access);
  const description = { ...access.record, unblocked: dataset.attributes.unblocked, modified: timeNow(job) };
  access.record = catalogOf(job).replaceData(access, description, dataset.stored);
  access.savedVersion = dataset.version;
  access.suspect = false;
  noteCatalogChange(job);
}

/**
 * Lets a loader read a dataset that the job may only execute.
 *
 * @param job The job, from `createJob`.
 * @param dataset The program's dataset.
 * @param load Reads it. The permission lasts only until this returns.
 * @returns What `load` returns.
 */
export function whileExecuting<T>(job: Job, dataset: Dataset, load: () => T): T {
  const access = accessesOf(job).get(dataset);
  if (access) access.executing = true;
  try {
    return load();
  } finally {
    if (access) access.executing = false;
  }
}

/**
 * Tells which edition of a permanent dataset a local one is.
 *
 * @param job The job, from `createJob`.
 * @param dn The local name.
 * @returns The edition's number, from 1.
 * @throws `PD001` if the dataset is not local, or `PD012` if it is not permanent.
 */
export function editionAccessed(job: Job, dn: string): number {
  return accessOf(job, dn)[1].key.edition;
}
