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

/** Reads up to `count` words and returns how many there were, which is 0 at the end. */
export function readSectors(job: Job, dn: DatasetName, words: BigUint64Array, count: number): number {
  const dataset = unblocked('$RLB', job, dn, words, count);
  const bytes = new Uint8Array(8 * count);
  const sectors = Math.ceil(dataset.readBytes(bytes, dataset.sector * BLOCK_BYTES) / BLOCK_BYTES);
  wordsFromBytes(bytes.subarray(0, sectors * BLOCK_BYTES), { into: words });
  dataset.sector += sectors;
  return sectors * BLOCK_WORDS;
}

export function writeSectors(job: Job, dn: DatasetName, words: BigUint64Array, count: number): void {
  const dataset = unblocked('$WLB', job, dn, words, count);
  dataset.writeBytes(bytesFromWords(words.subarray(0, count)), dataset.sector * BLOCK_BYTES);
  dataset.sector += count / BLOCK_WORDS;
}
