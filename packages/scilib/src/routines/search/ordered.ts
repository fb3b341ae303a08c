import { badArgument, checkInteger, checkNumber } from '@coslib/word/library';
import type { IntegerWords } from '../../algorithms/vector/words.ts';
import { checkVector, vectorSpan, vectorStart } from '../../arguments/checks.ts';
import { checkWords, INTEGER_TYPES } from '../../arguments/word-arrays.ts';
import { signedWord } from './relations.ts';

/** Where `osrchi` or `osrchf` found its target. Positions count from 1. */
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

/**
 * Finds a target in a sorted vector of integers, or the place where it belongs, by bisection.
 *
 * @param n How many elements to search.
 * @param iarray The signed integers, ascending in the order taken, in at least 1 + (n - 1) |inc| elements.
 * @param inc The step between elements. A negative one takes them from the far end, and so suits a descending array.
 * @param itarget What to find: a whole number or a 64-bit bigint.
 * @param inum Anything but 0 to have the matches counted; 0 if left out.
 * @returns Positions among the n, from 1, in the order taken. If n is 0 or less they are 0, and `inum` is as given.
 * - `index`: the first match, or n + 1 if there is none.
 * - `iwhere`: the first element that is not below the target, or n + 1. It is where the target belongs.
 * - `inum`: how many elements match, if that was asked for; otherwise 0.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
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

/**
 * Finds a target in a sorted vector of reals, or the place where it belongs, by bisection.
 *
 * @param n How many elements to search.
 * @param array The reals, ascending in the order taken, in at least 1 + (n - 1) |inc| elements.
 * @param inc The step between elements. A negative one takes them from the far end, and so suits a descending array.
 * @param target The number to find.
 * @param inum Anything but 0 to have the matches counted; 0 if left out.
 * @returns Positions among the n, from 1, in the order taken. If n is 0 or less they are 0, and `inum` is as given.
 * - `index`: the first match, or n + 1 if there is none.
 * - `iwhere`: the first element that is not below the target, or n + 1. It is where the target belongs.
 * - `inum`: how many elements match, if that was asked for; otherwise 0.
 * @throws `BAD_ARGUMENT` if `target` is NaN, an argument is of the wrong type, or `array` is too short.
 */
export function osrchf(n: number, array: Float64Array, inc: number, target: number, inum = 0): OrderedSearchResult {
  checkVector('osrchf', n, 'array', array, 'inc', inc);
  checkNumber('osrchf', 'target', target);
  if (Number.isNaN(target)) throw badArgument('osrchf', 'target is NaN, which has no place in an order');
  const start = vectorStart(n, inc);
  return locate('osrchf', n, (i) => array[start + i * inc], target, inum);
}
