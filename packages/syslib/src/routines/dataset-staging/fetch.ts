// FETCH and ACQUIRE.
import { CosError } from '@coslib/word';
import { catalogError, PD } from '../../catalog/errors.ts';
import { describeName } from '../../catalog/layout.ts';
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import type { Dataset } from '../../datasets/dataset.ts';
import type { Job } from '../../job/job.ts';
import { accessEdition, checkNameIsFree, findEdition } from '../../permanent/granting.ts';
import { catalogOf } from '../../permanent/job-catalog.ts';
import { catalogRequest, editionOf, nameOf } from '../../permanent/request.ts';
import { saveEdition } from '../../permanent/saving.ts';
import { stageIn } from '../../staging/stage-in.ts';

export const FETCH: Verb = {
  name: 'FETCH',
  form: 'DN! SDN SF TID AC MF DF TEXT',
  run(job: Job, keywords: Keywords): void {
    stageIn(job, keywords, keywords.text('TEXT', 240) || keywords.text('SDN') || keywords.datasetName('DN'));
  },
};

/** Makes a local dataset of the front end's file TEXT, or else SDN, or else DN. Returns 0. */
export function fetch(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, FETCH, keywords);
}

export const ACQUIRE: Verb = {
  name: 'ACQUIRE',
  form: 'DN! PDN ID ED RT R W M OWN PAM* TA? ADN NOTES MF DF SF TID AC TEXT; UQ ENTER NA ERR MSG',
  run: (job: Job, keywords: Keywords): number =>
    catalogRequest(job, keywords, () => {
      const dn = keywords.datasetName('DN');
      const name = nameOf(job, keywords);
      const edition = editionOf(keywords);
      checkNameIsFree(job, dn);
      const editions = catalogOf(job).editions(name);
      if (edition === undefined ? editions.length > 0 : editions.includes(edition)) {
        return accessEdition(job, keywords, findEdition(job, name, edition));
      }
      if (name.owner !== job.user) throw catalogError(PD.noDataset, `${describeName(name)} is not in the catalog`);
      const dataset = stageForAcquire(job, keywords, keywords.text('TEXT', 240) || name.pdn);
      try {
        const key = saveEdition(job, keywords);
        job.empty(dataset);
        return accessEdition(job, keywords, key);
      } catch (error) {
        const left = job.findDataset(dn);
        if (left) job.empty(left);
        throw error;
      }
    }),
};

/** With NA, a file that the front end lacks is a status like a dataset that the catalog lacks. */
function stageForAcquire(job: Job, keywords: Keywords, file: string): Dataset {
  try {
    return stageIn(job, keywords, file);
  } catch (error) {
    if (!keywords.has('NA') || !(error instanceof CosError) || error.code !== 'AB047') throw error;
    throw catalogError(PD.noDataset, `neither the catalog nor the front end has ${file}`);
  }
}

/** Accesses a permanent dataset, first fetching and saving it if the catalog lacks it. */
export function acquire(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ACQUIRE, keywords);
}
