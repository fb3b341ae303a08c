// Bisection of a vector that ascends in scan order. Pass a descending array with a negative increment.
import { badArgument, checkInteger, checkNumber } from '@coslib/word/library';
import type { IntegerWords } from '../../algorithms/vector/words.ts';
import { checkVector, vectorSpan, vectorStart } from '../../arguments/checks.ts';
import { checkWords, INTEGER_TYPES } from '../../arguments/word-arrays.ts';
import { signedWord } from './relations.ts';

export interface OrderedSearchResult {
  /** The position of the first match, or n + 1. */
  index: number;
  /** The position of the first element that is not below the target, or n + 1: where the target belongs. */
  iwhere: number;
  /** The number of matches if `inum` was passed as nonzero, otherwise 0. */
  inum: number;
}

/** The first i from `low` to `high` - 1 that is not `before`, or `high`. */
function bisect(low: number, high: number, before: (i: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (before(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function locate<T>(
  routine: string,
  n: number,
  element: (i: number) => T,
  target: T,
  inum: number,
): OrderedSearchResult {
  checkInteger(routine, 'inum', inum);
  if (n <= 0) return { index: 0, iwhere: 0, inum };
  const first = bisect(0, n, (i) => element(i) < target);
  if (first === n || element(first) !== target) return { index: n + 1, iwhere: first + 1, inum: 0 };
  const count = inum === 0 ? 0 : bisect(first + 1, n, (i) => element(i) === target) - first;
  return { index: first + 1, iwhere: first + 1, inum: count };
}

/** Locates a target among sorted integers. Matches are counted only if `inum` is not 0. */
export function osrchi(
  n: number,
  iarray: IntegerWords,
  inc: number,
  itarget: number | bigint,
  inum = 0,
): OrderedSearchResult {
  checkInteger('osrchi', 'n', n);
  checkInteger('osrchi', 'inc', inc);
  const type = checkWords('osrchi', 'iarray', iarray, INTEGER_TYPES, vectorSpan(n, inc));
  const target = signedWord('osrchi', 'itarget', itarget);
  const start = vectorStart(n, inc);
  if (type === 'Int32Array') return locate('osrchi', n, (i) => iarray[start + i * inc], Number(target), inum);
  return locate('osrchi', n, (i) => BigInt.asIntN(64, iarray[start + i * inc] as bigint), target, inum);
}

/** Locates a target among sorted reals. Matches are counted only if `inum` is not 0. */
export function osrchf(n: number, array: Float64Array, inc: number, target: number, inum = 0): OrderedSearchResult {
  checkVector('osrchf', n, 'array', array, 'inc', inc);
  checkNumber('osrchf', 'target', target);
  if (Number.isNaN(target)) throw badArgument('osrchf', 'target is NaN, which has no place in an order');
  const start = vectorStart(n, inc);
  return locate('osrchf', n, (i) => array[start + i * inc], target, inum);
}
