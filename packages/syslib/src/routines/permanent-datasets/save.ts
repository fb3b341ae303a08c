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

/**
 * Makes a local dataset permanent, as a new edition in the job's catalog: `save(job, 'DN', 'A', 'PDN', 'TIDES')`. It
 * stays local.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. PDN (up to 15 characters; default DN), ID (up to 8) and ED (default
 *   the next) name the edition. R, W and M set its read, write and maintenance passwords; PAM is what other users may
 *   do, from R, W, M, E or N. RT (days to keep), TEXT and NOTES are recorded; TA logs accesses; EXO allows only
 *   execution. ADN names an accessed dataset whose settings and permits are copied. UQ is accepted.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`.
 * @throws `PD001` if the dataset is not local, `PD021` if it is empty, or `PD035` if it is permanent already.
 * @throws `PD003` if the edition exists, `PD042` if there is no next one, or `PD012` if ADN is not permanent.
 * @throws `PD002` or `PD026` if the password M of the highest edition is missing or wrong.
 * @throws `SL045` for a bad PAM, or `SL062` for a bad RT.
 * @throws `PD013` or `SL033` for a bad permanent name, or `SL061` for a bad edition number.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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

/**
 * Puts what has been written to a permanent dataset into the catalog: `adjust(job, 'DN', 'A')`. Releasing the dataset
 * does so too.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. The job must have saved the dataset, or accessed it with UQ and any
 *   password W.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`.
 * @throws `PD001` if the dataset is not local, `PD012` if it is not permanent, or `PD007` if the job may not write it.
 * @throws `PD100` if another job holds the edition, `PD101` if another has changed it, or `PD102` if its hold is lost.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function adjust(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ADJUST, keywords);
}
