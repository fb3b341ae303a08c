// Sequential transfers of an unblocked dataset, in whole 512-word sectors.
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { checkArray, checkRange } from '@coslib/word/library';
import { BLOCK_BYTES, BLOCK_WORDS } from '../../blocked/control-words.ts';
import type { Dataset } from '../../datasets/dataset.ts';
import type { DatasetName } from '../../datasets/names.ts';
import type { Job } from '../../job/job.ts';

function unblocked(routine: string, job: Job, dn: DatasetName, words: BigUint64Array, count: number): Dataset {
  checkRange(routine, 'count', count, 0);
  checkArray(routine, 'words', words, BigUint64Array, count);
  const dataset = job.dataset(dn);
  if (!dataset.attributes.unblocked) throw dataset.error('IO056', 'a blocked dataset has no sectors; ASSIGN it with U');
  if (count % BLOCK_WORDS !== 0) throw dataset.error('IO062', `${count} words are not whole sectors of 512`);
  return dataset;
}

/**
 * Reads the next 512-word sectors of an unblocked dataset.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param words Receives the sectors. A last one that is short is filled with zeros.
 * @param count The most words to read: a multiple of 512.
 * @returns The words delivered: a multiple of 512, and 0 at the end.
 * @throws `IO056` if the dataset is blocked, or `IO062` if `count` is not whole sectors.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readSectors(job: Job, dn: DatasetName, words: BigUint64Array, count: number): number {
  const dataset = unblocked('$RLB', job, dn, words, count);
  const bytes = new Uint8Array(8 * count);
  const sectors = Math.ceil(dataset.readBytes(bytes, dataset.sector * BLOCK_BYTES) / BLOCK_BYTES);
  wordsFromBytes(bytes.subarray(0, sectors * BLOCK_BYTES), { into: words });
  dataset.sector += sectors;
  return sectors * BLOCK_WORDS;
}

/**
 * Writes the next 512-word sectors of an unblocked dataset.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param words The sectors.
 * @param count The words to write: a multiple of 512.
 * @throws `IO056` if the dataset is blocked, or `IO062` if `count` is not whole sectors.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function writeSectors(job: Job, dn: DatasetName, words: BigUint64Array, count: number): void {
  const dataset = unblocked('$WLB', job, dn, words, count);
  dataset.writeBytes(bytesFromWords(words.subarray(0, count)), dataset.sector * BLOCK_BYTES);
  dataset.sector += count / BLOCK_WORDS;
}
