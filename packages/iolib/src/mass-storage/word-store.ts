// An unblocked dataset as an array of words, addressed from 1.

import type { Dataset, Job } from '@coslib/syslib';
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { roundUp } from '../unformatted/layout.ts';

export const BLOCK_WORDS = 512;

/** The size is known only to the block. */
export function storedWords(dataset: Dataset): number {
  return dataset.blocks * BLOCK_WORDS;
}

export function loadWords(dataset: Dataset, address: number, words: BigUint64Array): void {
  const bytes = new Uint8Array(8 * words.length);
  dataset.readBytes(bytes, 8 * (address - 1));
  wordsFromBytes(bytes, { into: words });
}

/** The dataset grows by whole blocks of zeros. */
export function storeWords(dataset: Dataset, address: number, words: BigUint64Array): void {
  const size = 8 * roundUp(address - 1 + words.length, BLOCK_WORDS);
  if (size > dataset.size) dataset.truncate(size);
  dataset.writeBytes(bytesFromWords(words), 8 * (address - 1));
}

/** Adds a table to the dataset `$STATS`. */
export function reportStatistics(job: Job, title: string, rows: Readonly<Record<string, number | string>>): void {
  const { records, size } = job.dataset('$STATS');
  if (size > 0 && !records.wrote) records.setPosition(-1);
  records.writeLine(` ${title}`);
  for (const [name, value] of Object.entries(rows))
    records.writeLine(`   ${name.padEnd(24)}${String(value).padStart(14)}`);
}
