// Making a local dataset of a front end's file.
import { CosError } from '@coslib/word';
import type { Keywords } from '../control-language/keywords.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { checkBlocked, stagingFormat, startsLikeBlocked, writeAsOneRecord } from '../front-end/formats.ts';
import { findStagedFile } from '../front-end/front-end.ts';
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

export function stageIn(job: Job, keywords: Keywords, name: string): Dataset {
  const dn = keywords.datasetName('DN');
  const df = keywords.text('DF', 2) ?? 'CB';
  if (!job.canAttach(dn)) throw keywords.error('AB076', 'DN', `${dn} is already a local dataset; RELEASE it first`);
  const found = findStagedFile(job.frontEnd, [name]);
  if (found === undefined) {
    throw new CosError('AB047', `${keywords.verb}: there is no file ${name} for ${dn} in ${job.frontEnd.location}`);
  }
  try {
    const dataset = convert(job, dn, found.file, df);
    job.log.message('SS004', `${dn} received from the front end, ${dataset.blocks} blocks`, 'SCP');
    return dataset;
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    const mend = 'DF=TR takes a file as it is, and DF=BD as one record';
    throw new CosError(error.code, `${keywords.verb} of ${found.name}: ${error.message}\n${mend}`, error);
  }
}
