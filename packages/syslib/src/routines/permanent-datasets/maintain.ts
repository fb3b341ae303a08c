// DELETE, MODIFY and PERMIT.

import { catalogError, PD } from '../../catalog/errors.ts';
import { dropHold } from '../../catalog/holds.ts';
import { describeName, type EditionKey, nameFolder, type PermanentName } from '../../catalog/layout.ts';
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import type { Dataset } from '../../datasets/dataset.ts';
import type { Job } from '../../job/job.ts';
import {
  type Access,
  accessOf,
  findAccess,
  forgetAccess,
  type Grant,
  holdUniquely,
  noteCatalogChange,
  timeNow,
} from '../../permanent/accesses.ts';
import { findEdition, grantedModes, withHold } from '../../permanent/granting.ts';
import { catalogOf } from '../../permanent/job-catalog.ts';
import { catalogRequest, checkedName, editionOf, modesOf, nameOf, settingsOf } from '../../permanent/request.ts';
import { checkMayAddEdition, copyPermits } from '../../permanent/saving.ts';
import { MemoryStorage } from '../../storage/memory.ts';

function maintained(job: Job, keywords: Keywords): [Dataset, Access] {
  const [dataset, access] = accessOf(job, keywords.datasetName('DN'));
  if (!access.modes.has('M')) throw catalogError(PD.noMaintenance, `ACCESS ${dataset.name} with UQ and any M first`);
  holdUniquely(job, access);
  return [dataset, access];
}

/** With PARTIAL the edition stays, with no data. */
function deleteHeld(job: Job, keywords: Keywords, { key, record }: Omit<Grant, 'modes'>): void {
  const catalog = catalogOf(job);
  if (keywords.has('PARTIAL')) catalog.replaceData(key, { ...record, modified: timeNow(job) }, new MemoryStorage());
  else catalog.delete(key);
  noteCatalogChange(job);
}

function deleteLocal(job: Job, keywords: Keywords, [dataset, access]: [Dataset, Access]): EditionKey {
  deleteHeld(job, keywords, access);
  forgetAccess(job, dataset);
  if (access.modes.has('R')) dataset.guard = undefined;
  return access.key;
}

function deleteByName(job: Job, keywords: Keywords, key: EditionKey): void {
  const local = findAccess(job, key);
  if (local) {
    if (!local[1].modes.has('M')) grantedModes(job, local[1], keywords, ['M']);
    holdUniquely(job, local[1]);
    deleteLocal(job, keywords, local);
    return;
  }
  withHold(job, key, { unique: true, patient: !keywords.has('NA') }, (held) => {
    grantedModes(job, held, keywords, ['M']);
    deleteHeld(job, keywords, held);
    if (held.hold) dropHold(catalogOf(job), key, held.hold);
  });
}

function deleteEditions(job: Job, keywords: Keywords): PermanentName {
  if (!keywords.has('PDN')) {
    if (!keywords.has('DN')) throw keywords.error('SL090', 'DN', 'give DN or PDN');
    const stray = ['ID', 'ED', 'OWN'].find((name) => keywords.has(name));
    if (stray) throw keywords.error('SL090', stray, `${stray} goes with PDN, not with DN`);
    return deleteLocal(job, keywords, maintained(job, keywords));
  }
  const name = nameOf(job, keywords);
  const everyEdition = keywords.text('ED') === 'ALL';
  const key = findEdition(job, name, everyEdition ? undefined : editionOf(keywords));
  for (const edition of everyEdition ? catalogOf(job).editions(name) : [key.edition]) {
    deleteByName(job, keywords, { ...name, edition });
  }
  return everyEdition ? name : key;
}

export const DELETE: Verb = {
  name: 'DELETE',
  form: 'DN PDN OWN ID ED M; PARTIAL NA ERR MSG',
  run: (job: Job, keywords: Keywords): number => catalogRequest(job, keywords, () => deleteEditions(job, keywords)),
};

/** Takes an edition out of the catalog, by its local name (DN) or its permanent one (PDN). */
export function deleteDataset(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, DELETE, keywords);
}

export const MODIFY: Verb = {
  name: 'MODIFY',
  form: 'DN! PDN ID ED RT R W M PAM* TA? NOTES TEXT EXO?; NA ERR MSG',
  run: (job: Job, keywords: Keywords): number =>
    catalogRequest(job, keywords, () => {
      const [, access] = maintained(job, keywords);
      const key = { ...nameOf(job, keywords, access.key), edition: editionOf(keywords) ?? access.key.edition };
      const record = { ...access.record, ...settingsOf(keywords, access.record) };
      if (nameFolder(key) !== nameFolder(access.key)) checkMayAddEdition(job, key, keywords);
      catalogOf(job).modify(access.key, key, record);
      access.key = key;
      access.record = record;
      noteCatalogChange(job);
      return key;
    }),
};

/** Changes an edition's name, number, passwords or settings. */
export function modify(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, MODIFY, keywords);
}

function changePermits(job: Job, keywords: Keywords): PermanentName {
  const catalog = catalogOf(job);
  const name = nameOf(job, keywords);
  if (!keywords.has('USER') && !keywords.has('ADN')) throw keywords.error('SL073', 'USER', 'give USER or ADN');
  if (keywords.has('ADN')) copyPermits(job, accessOf(job, keywords.datasetName('ADN'))[1].key, name);
  if (!keywords.has('USER')) return name;
  const user = checkedName('USER', keywords.text('USER') ?? '', 15);
  const key = { ...name, edition: editionOf(keywords) ?? 0 };
  if (!keywords.has('RP')) catalog.setPermit(name, { user, ...key, modes: modesOf(keywords, 'AM') ?? ['R'] });
  else if (catalog.permit(key, user)) catalog.removePermit(key, user);
  else throw catalogError(PD.noPermit, `${describeName(key)} has no permit for ${user}`);
  noteCatalogChange(job);
  return key;
}

export const PERMIT: Verb = {
  name: 'PERMIT',
  form: 'PDN! ID ED USER AM* ADN; RP NA ERR MSG',
  run: (job: Job, keywords: Keywords): number => catalogRequest(job, keywords, () => changePermits(job, keywords)),
};

/** Grants another user access to one of the job's user's datasets, or with RP withdraws it. */
export function permit(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, PERMIT, keywords);
}
