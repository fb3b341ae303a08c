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
function deleteHeld(job: Job, keywords: Keywords, held: Omit<Grant, 'modes'>): void {
  const catalog = catalogOf(job);
  if (keywords.has('PARTIAL'))
    catalog.replaceData(held, { ...held.record, modified: timeNow(job) }, new MemoryStorage());
  else catalog.delete(held);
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

/**
 * Takes an edition out of the catalog: `deleteDataset(job, 'PDN', 'TIDES', 'ED', 2)`. A local copy stays local. It is
 * also exported as `delete`.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords Either DN, a local dataset that was saved, or accessed with UQ and any password M; or PDN, with any
 *   ID, OWN, M and ED (default the highest; ALL for every one). The flag PARTIAL empties the edition and keeps it.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`.
 * @throws `SL090` if neither DN nor PDN is given, or if ID, ED or OWN comes without PDN.
 * @throws `PD001` if DN is not local, `PD012` if it is not permanent, or `PD009` or `PD010` if there is no such dataset
 *   or edition.
 * @throws `PD002` or `PD007` if the job may not maintain the dataset, or `PD026` if the password is wrong.
 * @throws `PD100` if another job holds the edition, `PD101` if another has changed it, or `PD102` if its hold is lost.
 * @throws `PD013` or `SL033` for a bad permanent name, or `SL061` for a bad edition number.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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
      catalogOf(job).modify(access, key, record);
      access.key = key;
      access.record = record;
      noteCatalogChange(job);
      return key;
    }),
};

/**
 * Changes an edition's name, number, passwords or settings: `modify(job, 'DN', 'A', 'PAM', 'R')`. What is not given
 * stays as it is.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN is required: a local dataset that was saved, or accessed with UQ and any password M. PDN, ID and
 *   ED rename it. R, W and M set passwords, and an empty one removes the old. PAM is what other users may do, from R,
 *   W, M, E or N. RT (days to keep), TEXT and NOTES are recorded; TA logs accesses; EXO allows only execution.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`.
 * @throws `PD001` if the dataset is not local, `PD012` if it is not permanent, or `PD003` if the new edition exists.
 * @throws `PD002` or `PD026` if the job may not maintain the dataset, or the one whose name it would take.
 * @throws `PD100` if another job holds the edition, `PD101` if another has changed it, or `PD102` if its hold is lost.
 * @throws `SL045` for a bad PAM, or `SL062` for a bad RT.
 * @throws `PD013` or `SL033` for a bad permanent name, or `SL061` for a bad edition number.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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

/**
 * Grants another user access to a dataset of the job's user, or withdraws it: `permit(job, 'PDN', 'TIDES', 'USER',
 * 'ANN', 'AM', 'R:W')`. A permit takes the place of the public access for that user.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords PDN is required; with ID, and ED (default every edition), it names the dataset. USER is who gets the
 *   modes AM, from R (the default), W, M, E or N. The flag RP removes that user's permit instead. ADN names an accessed
 *   dataset whose permits are copied.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`.
 * @throws `SL073` if neither USER nor ADN is given, or `SL045` for a bad AM.
 * @throws `PD054` if there is no permit to remove, or `PD001` or `PD012` if ADN is not local or not permanent.
 * @throws `PD013` or `SL033` for a bad permanent name, or `SL061` for a bad edition number.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function permit(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, PERMIT, keywords);
}
