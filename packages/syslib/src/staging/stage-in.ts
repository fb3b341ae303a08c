// Making a local dataset of a front end's file.
import { CosError } from '@coslib/word';
import type { Keywords } from '../control-language/keywords.ts';
import type { Dataset } from '../datasets/dataset.ts';
import {
  checkBlocked,
  stagingFormat,
  startsLikeBlocked,
  startsLikeProgram,
  writeAsOneRecord,
} from '../front-end/formats.ts';
import { findStagedFile } from '../front-end/front-end.ts';
import { isSiteText, siteFileNames } from '../front-end/site-names.ts';
import { linesOfText, writeLines } from '../front-end/text.ts';
import type { Job } from '../job/job.ts';
import type { Storage } from '../storage/types.ts';

/** Takes the file over: the dataset keeps it, or it is closed. */
function convert(job: Job, dn: string, file: Storage, df: string): Dataset {
  const format = job.findDataset(dn)?.attributes.unblocked ? 'transparent' : stagingFormat(df);
  let dataset: Dataset | undefined;
  let kept = false;
  try {
    kept = format === 'transparent';
    if (!kept && format !== 'deblocked' && startsLikeBlocked(file)) {
      checkBlocked(file);
      kept = true;
    }
    dataset = job.attach(dn, kept ? file : '');
    if (!kept && format === 'text') writeLines(dataset, linesOfText(file));
    else if (!kept) writeAsOneRecord(dataset, file);
    dataset.rewind();
    return dataset;
  } catch (error) {
    if (dataset) job.empty(dataset);
    throw error;
  } finally {
    if (!kept) file.close();
  }
}

/** The file that TEXT names or, failing that, the one that its FLNM, the SDN or PDN, or the DN does. */
function findFile(job: Job, keywords: Keywords, name: string, dn: string): { name: string; file: Storage } {
  const text = keywords.text('TEXT');
  const others = ['SDN', 'PDN', 'DN'].map((keyword) => [keyword, keywords.text(keyword)]);
  const fallbacks = text ? [...siteFileNames(text).map((file) => ['FLNM', file]), ...others] : [];
  const tried = new Set<string>();
  let refusal: CosError | undefined;
  for (const [keyword, file] of [[undefined, name], ...fallbacks]) {
    if (!file) continue;
    const isMessage = keyword === undefined && isSiteText(file);
    if (!isMessage) tried.add(file);
    try {
      const found = findStagedFile(job.frontEnd, [file]);
      if (found && keyword) job.log.write(`TEXT names no file here, so ${dn} is the file of its ${keyword}`, 'SCP');
      if (found) return found;
    } catch (error) {
      // A site's path may be absolute, and its message too long for a name. Any other trouble is with a real file.
      if (!(error instanceof CosError) || !(isMessage || error.code === 'STAGE_REFUSED')) throw error;
      if (!isMessage) refusal ??= error;
    }
  }
  if (refusal) throw refusal;
  const [first, ...rest] = tried;
  const besides = rest.length > 0 ? `, nor ${rest.join(' or ')}` : '';
  throw new CosError(
    'AB047',
    `${keywords.verb}: there is no file ${first} for ${dn} in ${job.frontEnd.location}${besides}`,
  );
}

export function stageIn(job: Job, keywords: Keywords, name: string): Dataset {
  const dn = keywords.datasetName('DN');
  const df = keywords.text('DF', 2);
  if (!job.canAttach(dn)) throw keywords.error('AB076', 'DN', `${dn} is already a local dataset; RELEASE it first`);
  const found = findFile(job, keywords, name, dn);
  try {
    const dataset = convert(job, dn, found.file, df ?? (startsLikeProgram(found.file) ? 'BB' : 'CB'));
    job.log.message('SS004', `${dn} received from the front end, ${dataset.blocks} blocks`, 'SCP');
    return dataset;
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    const mend = 'DF=TR takes a file as it is, and DF=BD as one record';
    throw new CosError(error.code, `${keywords.verb} of ${found.name}: ${error.message}\n${mend}`, error);
  }
}
