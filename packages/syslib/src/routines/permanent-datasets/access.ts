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

/**
 * Makes a permanent dataset, or a tape image on the front end, local to the job:
 * `access(job, 'DN', 'A', 'PDN', 'TIDES')`.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. PDN (default DN), ID, OWN (default the job's user) and ED (default
 *   the highest) name the edition; R, W and M give its passwords. The flag UQ takes sole use, which writing, DELETE and
 *   MODIFY need; ENTER adds the dataset to the system directory. With DT or VOL it mounts the file VOL, VOL.tap or
 *   VOL.aws instead: LB, FD, RF, RS, MBS, CV, CS and F describe the tape, and NEW, MOD or RING=IN allows writing.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`, and 73 for a missing tape image.
 * @throws `PD009` if there is no such dataset, `PD010` no such edition, or `AB047` no such tape image.
 * @throws `PD006` if the local name is in use, or `PD018` if the job has the edition under another.
 * @throws `PD007` if the user has no permission, or `PD026` if a password is wrong.
 * @throws `PD100` if another job's hold still clashes after ten seconds, or with NA at once.
 * @throws `PD013` or `SL033` for a bad permanent name, or `SL061` for a bad edition number.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `STAGE_REFUSED` if the front end does not allow the tape image, or `STAGE_IO` if it cannot be used.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function access(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ACCESS, keywords);
}
