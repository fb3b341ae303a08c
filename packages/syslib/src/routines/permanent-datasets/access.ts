import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import type { Job } from '../../job/job.ts';
import { accessEdition, checkNameIsFree, findEdition } from '../../permanent/granting.ts';
import { catalogRequest, editionOf, nameOf } from '../../permanent/request.ts';
import { mountTape } from '../../staging/tape.ts';

export const ACCESS: Verb = {
  name: 'ACCESS',
  form: `DN! PDN ID ED R W M OWN DT VOL* LB DF DEN FSEC FSEQ MBS XDT RT RING FD RF CV CS F RS CT PROT;
    UQ ENTER NA ERR MSG NEW MOD`,
  run(job: Job, keywords: Keywords): number {
    if (keywords.has('DT') || keywords.has('VOL')) return mountTape(job, keywords);
    return catalogRequest(job, keywords, () => {
      checkNameIsFree(job, keywords.datasetName('DN'));
      return accessEdition(job, keywords, findEdition(job, nameOf(job, keywords), editionOf(keywords)));
    });
  },
};

/** Makes a permanent dataset, or a tape image on the front end, local. Returns 0, or with NA an error's status. */
export function access(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ACCESS, keywords);
}
