// What CFT, CAL and LDR share: the datasets that their keywords name.
import type { Dataset, Job } from '@coslib/syslib';
import type { Keywords } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { MOST_SOURCE_CHARACTERS } from '../loader/source-text.ts';

/** The dataset that a keyword names, or none for a value of 0. */
export function outputOf(job: Job, keywords: Keywords, keyword: string, fallback: string): Dataset | undefined {
  return keywords.text(keyword) === '0' ? undefined : job.dataset(keywords.datasetName(keyword, fallback));
}

export function localDataset(job: Job, keywords: Keywords, keyword: string, name: string): Dataset {
  const dataset = job.findDataset(name);
  if (dataset) return dataset;
  const cause = `${name} is not a local dataset; ${name === '$BLD' ? 'compile or assemble something' : 'ACCESS or FETCH it'} first`;
  throw keywords.has(keyword) ? keywords.error('AB021', keyword, cause) : new CosError('AB021', cause);
}

/** The job's local time, as a Date's local fields. */
export function dateOf(job: Job): Date {
  return new Date(new Date(job.wallClock()).toISOString().slice(0, -1));
}

/** The rest of a dataset's present file. */
export function readSource({ records, name }: Dataset): string {
  let source = '';
  for (let line = records.pastEnd ? undefined : records.readLine(); line !== undefined; line = records.readLine()) {
    source += `${line}\n`;
    if (source.length > MOST_SOURCE_CHARACTERS)
      throw new CosError('BAD_SOURCE', `${name}: a source has at most 32 MiB`);
  }
  return source;
}
