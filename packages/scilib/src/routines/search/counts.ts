import { signedHalvesOf } from '@coslib/word/library';
import { skipToInteger } from '../../algorithms/search/skip.ts';
import type { Words } from '../../algorithms/vector/words.ts';
import { vectorStart } from '../../arguments/checks.ts';
import { WORD_TYPES } from '../../arguments/word-arrays.ts';
import { checkScan, findFirst } from './scan.ts';

/** The 32-bit pieces that hold the elements' signs: an array, the offset of the first and the step. */
function signPieces(routine: string, n: number, x: Words, incx: number): [Int32Array, number, number] {
  const type = checkScan(routine, WORD_TYPES, n, x, incx);
  const start = vectorStart(n, incx) | 0;
  return type === 'Int32Array'
    ? [x as Int32Array, start, incx | 0]
    : [signedHalvesOf(x), 2 * start + 1, (2 * incx) | 0];
}

/**
 * Counts the zero words that come before the first nonzero one in a vector. A real -0 is not a zero word.
 *
 * @param n How many elements to take.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @returns The count: n if all are zero, and 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function iilz(n: number, x: Words, incx: number): number {
  return Math.max(0, findFirst('iilz', WORD_TYPES, '/=', n, x, incx, 0) - 1);
}

/**
 * Counts the false words that come before the first true one in a vector. A word is true if its sign bit is set, so
 * negative numbers are true and 1 is false.
 *
 * @param n How many elements to take.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @returns The count: n if all are false, and 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function illz(n: number, x: Words, incx: number): number {
  const [pieces, start, step] = signPieces('illz', n, x, incx);
  if (n <= 0) return 0;
  let count = skipToInteger(pieces, start, step, n, 0, -1);
  while (count < n && pieces[start + count * step] >= 0) count++;
  return count;
}

function countSigns(pieces: Int32Array, at: number, step: number, n: number): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let count = 0;
  for (; n >= 4; n -= 4, at = (at + step2 + step2) | 0) {
    const firstTwo = (pieces[at] >> 31) + (pieces[(at + step) | 0] >> 31);
    count = (count - firstTwo - (pieces[(at + step2) | 0] >> 31) - (pieces[(at + step3) | 0] >> 31)) | 0;
  }
  for (; n > 0; n--, at += step) count += pieces[at] >>> 31;
  return count;
}

/**
 * Counts the true words in a vector. A word is true if its sign bit is set, so negative numbers are true and 1 is
 * false.
 *
 * @param n How many elements to take.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @returns The count, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function ilsum(n: number, x: Words, incx: number): number {
  const [pieces, start, step] = signPieces('ilsum', n, x, incx);
  return countSigns(pieces, start, step, n);
}
