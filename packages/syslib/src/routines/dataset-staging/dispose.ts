// DISPOSE and SUBMIT.
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import { isSiteText, siteFileNames } from '../../front-end/site-names.ts';
import type { Job } from '../../job/job.ts';
import { DISPOSITION_CODES, disposeBy } from '../../staging/disposal.ts';

export const DISPOSE: Verb = {
  name: 'DISPOSE',
  form: 'DN! SDN ID SF DC DF MF TID ED RT R W M TEXT; DEFER WAIT NOWAIT NRLS',
  run(job: Job, keywords: Keywords): void {
    const dn = keywords.datasetName('DN');
    const text = keywords.text('TEXT', 240) ?? '';
    const file = (isSiteText(text) ? siteFileNames(text)[0] : text) || keywords.text('SDN');
    const code = keywords.choice('DC', DISPOSITION_CODES) ?? (dn === '$OUT' && !file && !text ? 'PR' : 'ST');
    disposeBy(job, keywords, { code, file: file || dn, df: keywords.text('DF', 2) });
  },
};

/** Sends a dataset to the front end's file TEXT (or its FLNM), or else SDN, or else DN; or where DC says. Returns 0. */
export function dispose(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, DISPOSE, keywords);
}

export const SUBMIT: Verb = {
  name: 'SUBMIT',
  form: 'DN! SID DID TID; DEFER NRLS',
  run: (job: Job, keywords: Keywords): void => disposeBy(job, keywords, { code: 'IN', file: '', df: undefined }),
};

/** Adds a dataset that holds a job to `job.submitted`. Returns 0. */
export function submit(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, SUBMIT, keywords);
}
