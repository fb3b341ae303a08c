// SAVE and ADJUST.
import { catalogError, PD } from '../../catalog/errors.ts';
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import type { Job } from '../../job/job.ts';
import { accessOf, publishChanges } from '../../permanent/accesses.ts';
import { catalogRequest } from '../../permanent/request.ts';
import { saveEdition } from '../../permanent/saving.ts';

export const SAVE: Verb = {
  name: 'SAVE',
  form: 'DN! PDN ID ED RT R W M PAM* TA? ADN NOTES TEXT EXO?; UQ NA ERR MSG',
  run: (job: Job, keywords: Keywords): number => catalogRequest(job, keywords, () => saveEdition(job, keywords)),
};

/** Catalogs a local dataset as a new edition. Returns 0, or with NA an error's status. */
export function save(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, SAVE, keywords);
}

export const ADJUST: Verb = {
  name: 'ADJUST',
  form: 'DN!; NA ERR MSG',
  run: (job: Job, keywords: Keywords): number =>
    catalogRequest(job, keywords, () => {
      const [dataset, access] = accessOf(job, keywords.datasetName('DN'));
      if (!access.modes.has('W')) throw catalogError(PD.noPermission, `ACCESS ${dataset.name} with UQ and any W first`);
      publishChanges(job, dataset, access);
      return access.key;
    }),
};

/** Puts what has been written to a permanent dataset into the catalog. Releasing the dataset does so too. */
export function adjust(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ADJUST, keywords);
}
