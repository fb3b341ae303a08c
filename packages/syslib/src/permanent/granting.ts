// Finding an edition, deciding what the job may do with it, and making it local.

import type { AccessMode, EditionRecord } from '../catalog/edition.ts';
import { catalogError, PD } from '../catalog/errors.ts';
import { dropHold, takeHold } from '../catalog/holds.ts';
import { describeName, type EditionKey, type PermanentName } from '../catalog/layout.ts';
import { passwordFits } from '../catalog/passwords.ts';
import type { Keywords } from '../control-language/keywords.ts';
import type { Dataset } from '../datasets/dataset.ts';
import type { Job } from '../job/job.ts';
import { findAccess, type Grant, recordAccess, timeNow } from './accesses.ts';
import { catalogOf } from './job-catalog.ts';
import { passwordOf } from './request.ts';

/** The edition asked for, or the highest. */
export function findEdition(job: Job, name: PermanentName, wanted: number | undefined): EditionKey {
  const editions = catalogOf(job).editions(name);
  if (editions.length === 0) throw catalogError(PD.noDataset, `${describeName(name)} is not in the catalog`);
  const key = { ...name, edition: wanted ?? editions[editions.length - 1] };
  if (editions.includes(key.edition)) return key;
  throw catalogError(PD.noEdition, `${describeName(name)} has no edition ${wanted}; its highest is ${editions.at(-1)}`);
}

/** Of the modes wanted, those that ownership, a permit or public access allows and whose password fits. */
export function grantedModes(
  job: Job,
  { key, record }: Pick<Grant, 'key' | 'record'>,
  keywords: Keywords,
  wanted: readonly AccessMode[],
): Set<AccessMode> {
  const catalog = catalogOf(job);
  const permit = (edition: number): readonly AccessMode[] | undefined => catalog.permit({ ...key, edition }, job.user);
  const offered = key.owner === job.user ? wanted : (permit(key.edition) ?? permit(0) ?? record.publicAccess);
  const allowed = wanted.filter((mode) => offered.includes(mode) || (mode === 'E' && offered.includes('R')));
  const kindOf = (mode: AccessMode): 'R' | 'W' | 'M' => (mode === 'E' ? 'R' : mode);
  const kinds = [...new Set(allowed.map(kindOf))];
  const fitting = kinds.filter((kind) => passwordFits(record.passwords[kind], passwordOf(keywords, kind)));
  const modes = new Set(allowed.filter((mode) => fitting.includes(kindOf(mode))));
  if (record.executeOnly) modes.delete('R');
  if (modes.size > 0) return modes;
  const name = describeName(key);
  if (kinds.length === 0) throw catalogError(PD.noPermission, `${job.user} has no permission for ${name}`);
  if (kinds.some((kind) => keywords.has(kind))) throw catalogError(PD.wrongPassword, `wrong password for ${name}`);
  throw catalogError(wanted.includes('R') ? PD.noPermission : PD.noMaintenance, `${name} needs password ${kinds[0]}`);
}

/** Holds an edition and calls `use`, which must pass the hold on or drop it. If it throws, the hold is dropped. */
export function withHold<T>(
  job: Job,
  key: EditionKey,
  { unique, patient }: { unique: boolean; patient: boolean },
  use: (held: Omit<Grant, 'modes'>) => T,
): T {
  const catalog = catalogOf(job);
  const hold = takeHold(catalog, key, unique, patient);
  try {
    const record = catalog.record(key);
    if (record === undefined) throw catalogError(PD.noEdition, `${describeName(key)} is no longer in the catalog`);
    return use({ key, record, hold });
  } catch (error) {
    dropHold(catalog, key, hold);
    throw error;
  }
}

export function makeLocal(job: Job, dn: string, key: EditionKey, record: EditionRecord): Dataset {
  const catalog = catalogOf(job);
  const dataset = job.attach(dn, catalog.openData(key, record), record.unblocked ? { unblocked: true } : {});
  catalog.noteAccess(key, timeNow(job));
  return dataset;
}

export function checkNameIsFree(job: Job, dn: string): void {
  if (!job.canAttach(dn)) throw catalogError(PD.localNameInUse, `${dn} is already a local dataset; RELEASE it first`);
}

export function accessEdition(job: Job, keywords: Keywords, key: EditionKey): EditionKey {
  const dn = keywords.datasetName('DN');
  const other = findAccess(job, key)?.[0].name;
  if (other) throw catalogError(PD.alreadyAccessed, `the job already has ${describeName(key)} as ${other}`);
  const unique = keywords.has('UQ');
  return withHold(job, key, { unique, patient: !keywords.has('NA') }, (held) => {
    const modes = grantedModes(job, held, keywords, unique ? ['R', 'E', 'W', 'M'] : ['R', 'E']);
    if (keywords.has('ENTER')) {
      if (!modes.has('R') && !modes.has('E')) throw catalogError(PD.noPermission, 'ENTER needs read permission');
      if (key.owner !== job.user) throw catalogError(PD.noPermission, `only ${key.owner} can ENTER this dataset`);
      catalogOf(job).enter(dn, key);
    }
    if (held.record.trackAccesses) job.log.message('PD000', `access to ${describeName(key)} by ${job.user}`, 'PDM');
    recordAccess(job, makeLocal(job, dn, key, held.record), { ...held, modes });
    return key;
  });
}
