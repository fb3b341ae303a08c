// Searching tables, and moving and filling the words of table memory.
import { checkRange } from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { baseOf, lengthOf, spaceOf, tableIndex } from '../../tables/space.ts';

const ALL_BITS = 0xffff_ffff_ffff_ffffn;

/** The first of the indexes `offset`, `offset + stride`, ... whose word, masked, equals `key`; or -1. */
export function tmmsc(job: Job, table: number, mask: bigint, key: bigint, stride: number, offset = 0): number {
  checkJob('tmmsc', job);
  const index = tableIndex('tmmsc', table);
  checkRange('tmmsc', 'stride', stride, 1);
  checkRange('tmmsc', 'offset', offset, 0);
  const space = spaceOf(job);
  const base = baseOf(space, index);
  const words = space.memory.words.subarray(base, base + lengthOf(space, index));
  const [bits, wanted] = [mask, key].map((word) => BigInt.asUintN(64, BigInt(word)));
  for (let at = offset; at < words.length; at += stride) {
    if ((words[at] & bits) === wanted) return at;
  }
  return -1;
}

/** `tmmsc` with defaults: every word, whole. */
export function tmsrc(job: Job, table: number, key: bigint, stride = 1, offset = 0, mask: bigint = ALL_BITS): number {
  checkJob('tmsrc', job);
  return tmmsc(job, table, mask, key, stride, offset);
}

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

/** Copies words from one address to another. The ranges may overlap. */
export function tmmve(job: Job, from: number, to: number, count: number): void {
  checkJob('tmmve', job);
  wordsAt('tmmve', job, 'to', to, count).set(wordsAt('tmmve', job, 'from', from, count));
}

/** Fills `length` words from an address. */
export function tmpts(job: Job, start: number, length: number, value: bigint): void {
  checkJob('tmpts', job);
  wordsAt('tmpts', job, 'start', start, length).fill(BigInt(value));
}

export function clearTableWords(job: Job, start: number, length: number): void {
  tmpts(job, start, length, 0n);
}
