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

/**
 * Makes a local dataset of a file of the job's front end: `fetch(job, 'DN', 'A', 'TEXT', 'tides.txt')`.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. The file is TEXT (or the FLNM within it), or else SDN, or else DN;
 *   each is tried in lower case too. DF is its form: CB text, a record to a line (the default), BB binary, BD one
 *   record, TR the bytes as they are. Under CB or BB a blocked file is taken as it is, and under BB any other becomes
 *   one record. SF, TID, AC and MF have no effect.
 * @returns Always 0.
 * @throws `AB047` if there is no such file, or `AB076` if the local name is in use.
 * @throws `NOT_TEXT`, `BAD_CHARACTER` or `INITIATOR_IN_TEXT` if a file that is fetched as text cannot be stored so.
 * @throws `SL004`, `SL006` or `SL074` if a blocked file is damaged or cut short.
 * @throws `STAGE_REFUSED` if the front end does not allow the file, or `STAGE_IO` if it cannot be used.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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

/**
 * Makes a permanent dataset local, first fetching it from the front end and saving it if the catalog lacks it:
 * `acquire(job, 'DN', 'A', 'PDN', 'TIDES')`.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 * The flag NA returns a status instead of throwing a `PD` error; ERR keeps that error out of the logfile, and MSG the
 * message of success.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. PDN (default DN), ID, OWN and ED name the edition; R, W and M are
 *   its passwords; the flag UQ takes sole use, and ENTER adds it to the system directory. If it must be fetched, the
 *   file is TEXT or else PDN, in the form DF: CB text (the default), BB binary, BD one record, TR as it is; and PAM,
 *   RT, TA, NOTES and ADN give the new edition's settings. MF, SF, TID and AC have no effect.
 * @returns 0; or with NA, 8n + 1 in place of error `PDn`, and 73 for a missing file.
 * @throws `AB047` if the front end lacks the file, `PD021` if it is empty, or `PD009` if another owner has no such
 *   dataset.
 * @throws `PD006` if the local name is in use, or `PD018` if the job has the edition under another.
 * @throws `PD002` or `PD007` if the user has no permission, `PD026` if a password is wrong, or `PD100` if another job
 *   holds it.
 * @throws `NOT_TEXT`, `BAD_CHARACTER` or `INITIATOR_IN_TEXT` if a file that is fetched as text cannot be stored so.
 * @throws `SL004`, `SL006` or `SL074` if a blocked file is damaged or cut short.
 * @throws `STAGE_REFUSED` if the front end does not allow the file, or `STAGE_IO` if it cannot be used.
 * @throws `SL045` for a bad PAM, or `SL062` for a bad RT.
 * @throws `PD013` or `SL033` for a bad permanent name, or `SL061` for a bad edition number.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable, or `PD004` if it is full.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function acquire(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ACQUIRE, keywords);
}
