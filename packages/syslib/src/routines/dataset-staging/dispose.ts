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

/**
 * Sends a local dataset out of the job, usually to a file of the front end, and releases it:
 * `dispose(job, 'DN', 'A', 'TEXT', 'tides.txt')`. The file is replaced whole or not at all.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. The file is TEXT (or the FLNM within it), or else SDN, or else DN.
 *   DF is its form: CB text (the default), BB blocked, BD the records' data joined, TR the stored bytes (the default if
 *   unblocked). DC is where it goes: ST the file (the default, and what PT, PU and MT mean), PR the printer (the
 *   default for `$OUT` with no file), SC nowhere, IN the job queue. The flag DEFER waits until release, and NRLS keeps
 *   the dataset local. ID, SF, MF, TID, ED, RT, R, W, M, WAIT and NOWAIT have no effect.
 * @returns Always 0.
 * @throws `AB021` if the dataset is not local, or `NOT_TEXT`, `SL022` or `SL050` if it is to go as text and is not.
 * @throws `STAGE_REFUSED` if the front end does not allow the file, or a dataset that was never written would replace
 *   data; or `STAGE_IO` if the file cannot be written.
 * @throws `CS001` or `SUBMIT_LIMIT` with DC=IN, if the dataset is not a job or too many are queued.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function dispose(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, DISPOSE, keywords);
}

export const SUBMIT: Verb = {
  name: 'SUBMIT',
  form: 'DN! SID DID TID; DEFER NRLS',
  run: (job: Job, keywords: Keywords): void => disposeBy(job, keywords, { code: 'IN', file: '', df: undefined }),
};

/**
 * Queues a local dataset as a new job, and releases it: `submit(job, 'DN', 'DECK')`. The job is added to
 * `job.submitted`, and is not run.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN is required: a dataset that starts with a JOB statement. The flag DEFER waits until release, and
 *   NRLS keeps the dataset local. SID, DID and TID have no effect.
 * @returns Always 0.
 * @throws `AB021` if the dataset is not local, `SL050` if it is not text, or `CS001` if it does not start with
 *   `JOB,JN=name`.
 * @throws `SUBMIT_LIMIT` beyond 100 jobs, or 1 GiB in all.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function submit(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, SUBMIT, keywords);
}
