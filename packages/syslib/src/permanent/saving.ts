// Adding an edition to the catalog.

import { catalogError, PD } from '../catalog/errors.ts';
import { describeName, type EditionKey, type PermanentName } from '../catalog/layout.ts';
import { passwordFits } from '../catalog/passwords.ts';
import type { Keywords } from '../control-language/keywords.ts';
import type { Job } from '../job/job.ts';
import { accessesOf, accessOf, noteCatalogChange, recordAccess, timeNow } from './accesses.ts';
import { catalogOf } from './job-catalog.ts';
import { DEFAULT_SETTINGS, editionOf, nameOf, passwordOf, settingsOf } from './request.ts';

/** A new edition of a name needs the maintenance password of its highest one. */
export function checkMayAddEdition(job: Job, name: PermanentName, keywords: Keywords): void {
  const catalog = catalogOf(job);
  const edition = catalog.editions(name).at(-1);
  const stored = edition === undefined ? undefined : catalog.record({ ...name, edition })?.passwords.M;
  if (passwordFits(stored, passwordOf(keywords, 'M'))) return;
  const cause = `a new edition of ${describeName(name)} needs the password M of edition ${edition}`;
  throw catalogError(keywords.has('M') ? PD.wrongPassword : PD.noMaintenance, cause);
}

export function copyPermits(job: Job, from: EditionKey, to: PermanentName): void {
  const catalog = catalogOf(job);
  // A permit for the edition itself comes last, so that it prevails.
  for (const edition of [0, from.edition]) {
    for (const permit of catalog.permits(from)) {
      if (permit.edition === edition) catalog.setPermit(to, { ...permit, edition: 0 });
    }
  }
}

export function saveEdition(job: Job, keywords: Keywords): EditionKey {
  const dn = keywords.datasetName('DN');
  const name = nameOf(job, keywords);
  const edition = editionOf(keywords);
  const dataset = job.findDataset(dn);
  if (dataset === undefined) throw catalogError(PD.notLocal, `${dn} is not a local dataset`);
  if (accessesOf(job).has(dataset)) {
    throw catalogError(PD.alreadyPermanent, `${dn} is already permanent; ADJUST it, or copy it and SAVE the copy`);
  }
  job.flush(dataset);
  if (dataset.size === 0) throw catalogError(PD.empty, `${dn} is empty`);
  const model = keywords.has('ADN') ? accessOf(job, keywords.datasetName('ADN'))[1] : undefined;
  const settings = settingsOf(keywords, model?.record ?? DEFAULT_SETTINGS);
  checkMayAddEdition(job, name, keywords);
  const now = timeNow(job);
  const description = { ...settings, unblocked: dataset.attributes.unblocked, created: now, modified: now };
  const saved = catalogOf(job).save(name, edition, description, dataset.contents());
  recordAccess(job, dataset, { ...saved, modes: new Set(['R', 'E', 'W', 'M']), hold: undefined });
  noteCatalogChange(job);
  if (model) copyPermits(job, model.key, name);
  return saved.key;
}
