// Searching tables, and moving and filling the words of table memory.
import { checkRange } from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { baseOf, lengthOf, spaceOf, tableIndex } from '../../tables/space.ts';
import { wordArgument } from '../word-argument.ts';

const ALL_BITS = 0xffff_ffff_ffff_ffffn;

/**
 * Searches a managed table for a word whose chosen bits equal a key.
 *
 * @param job The job, from `createJob`.
 * @param table The table's number, from 1 to 64.
 * @param mask The bits of each word to keep; the others count as 0.
 * @param key What the masked word must equal. The key itself is not masked.
 * @param stride The step between the words looked at, such as the length of an entry: at least 1.
 * @param offset The index of the first word looked at, from 0. Default 0.
 * @returns The index in the table of the first word that matches, from 0; or -1.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function tmmsc(job: Job, table: number, mask: bigint, key: bigint, stride: number, offset = 0): number {
  checkJob('tmmsc', job);
  const index = tableIndex('tmmsc', table);
  checkRange('tmmsc', 'stride', stride, 1);
  checkRange('tmmsc', 'offset', offset, 0);
  const space = spaceOf(job);
  const base = baseOf(space, index);
  const words = space.memory.words.subarray(base, base + lengthOf(space, index));
  const bits = BigInt.asUintN(64, wordArgument('tmmsc', 'mask', mask));
  const wanted = BigInt.asUintN(64, wordArgument('tmmsc', 'key', key));
  for (let at = offset; at < words.length; at += stride) {
    if ((words[at] & bits) === wanted) return at;
  }
  return -1;
}

/**
 * Searches a managed table for a word that equals a key. By default it looks at every word, whole.
 *
 * @param job The job, from `createJob`.
 * @param table The table's number, from 1 to 64.
 * @param key What the masked word must equal. The key itself is not masked.
 * @param stride The step between the words looked at, such as the length of an entry. Default 1.
 * @param offset The index of the first word looked at, from 0. Default 0.
 * @param mask The bits of each word to keep. Default all 64.
 * @returns The index in the table of the first word that matches, from 0; or -1.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function tmsrc(job: Job, table: number, key: bigint, stride = 1, offset = 0, mask: bigint = ALL_BITS): number {
  checkJob('tmsrc', job);
  return tmmsc(job, table, mask, key, stride, offset);
}

/**
 * Searches the first word of each entry of a managed table for a key.
 *
 * @param job The job, from `createJob`.
 * @param table The table's number, from 1 to 64.
 * @param key What the whole word must equal.
 * @param stride The words in an entry: at least 1.
 * @returns The index in the table of the first word that matches, from 0; or -1.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function tmvsc(job: Job, table: number, key: bigint, stride: number): number {
  checkJob('tmvsc', job);
  return tmsrc(job, table, key, stride);
}

function wordsAt(routine: string, job: Job, name: string, address: number, count: number): BigUint64Array {
  const { words } = spaceOf(job).memory;
  checkRange(routine, 'the count', count, 0, words.length);
  checkRange(routine, name, address, 0, words.length - count);
  return words.subarray(address, address + count);
}

/**
 * Copies words within the memory of the managed tables. The two ranges may overlap.
 *
 * @param job The job, from `createJob`.
 * @param from The address of the first word to copy: an index of `managedTables(job).words`, not a table's number.
 * @param to The address at which the copy starts.
 * @param count The words to copy.
 * @throws `BAD_ARGUMENT` if either range is outside the memory.
 */
export function tmmve(job: Job, from: number, to: number, count: number): void {
  checkJob('tmmve', job);
  wordsAt('tmmve', job, 'to', to, count).set(wordsAt('tmmve', job, 'from', from, count));
}

/**
 * Fills words in the memory of the managed tables with one value.
 *
 * @param job The job, from `createJob`.
 * @param start The address of the first word: an index of `managedTables(job).words`, not a table's number.
 * @param length The words to fill.
 * @param value The word to store.
 * @throws `BAD_ARGUMENT` if the range is outside the memory, or `value` is not a word.
 */
export function tmpts(job: Job, start: number, length: number, value: bigint): void {
  checkJob('tmpts', job);
  wordsAt('tmpts', job, 'start', start, length).fill(wordArgument('tmpts', 'value', value));
}

export function clearTableWords(job: Job, start: number, length: number): void {
  tmpts(job, start, length, 0n);
}
