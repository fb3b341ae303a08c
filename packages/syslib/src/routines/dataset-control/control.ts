// Positioning and end marks, as calls.
import { BLOCK_WORDS } from '../../blocked/control-words.ts';
import type { DatasetName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

/**
 * Moves a blocked dataset back to the start of the present file or, just after an end of file, of the file that it
 * closed.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function backfile(job: Job, dn: DatasetName): void {
  checkJob('backfile', job);
  job.dataset(dn).records.skipFiles(-1);
}

export function getPosition(job: Job, dn: DatasetName): number {
  const dataset = job.dataset(dn);
  return dataset.attributes.unblocked ? dataset.sector * BLOCK_WORDS : dataset.records.position;
}

export function setPosition(job: Job, dn: DatasetName, position: number): void {
  const dataset = job.dataset(dn);
  if (!dataset.attributes.unblocked) dataset.records.setPosition(position);
  else if (position === -1) dataset.sector = dataset.blocks;
  else if (position >= 0 && position % BLOCK_WORDS === 0) dataset.sector = position / BLOCK_WORDS;
  else throw dataset.error('SL023', `word ${position} is not the start of a sector`);
}

export function backspaceDataset(job: Job, dn: DatasetName): void {
  job.dataset(dn).records.backspace();
}

export function rewindDataset(job: Job, dn: DatasetName): void {
  job.rewind(job.dataset(dn));
}

export function writeEndOfFile(job: Job, dn: DatasetName): void {
  job.dataset(dn).records.endFile();
}

export function writeEndOfData(job: Job, dn: DatasetName): void {
  job.dataset(dn).records.endData();
}
