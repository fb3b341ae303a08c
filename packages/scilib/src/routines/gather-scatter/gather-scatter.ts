import { checkInteger, signedHalvesOf } from '@coslib/word/library';
import type { Words } from '../../algorithms/vector/words.ts';
import { checkIndexes } from '../../arguments/checks.ts';
import { checkWords, WORD_TYPES } from '../../arguments/word-arrays.ts';

// A loop for each kind of array, so that each sees one. 64-bit integers go as halves, to make no bigints.

function moveReals(n: number, a: Float64Array, b: Float64Array, index: Int32Array, gathering: boolean): void {
  if (gathering) for (let i = 0; i < n; i++) a[i] = b[index[i] - 1];
  else for (let i = 0; i < n; i++) a[index[i] - 1] = b[i];
}

function moveIntegers(n: number, a: Int32Array, b: Int32Array, index: Int32Array, gathering: boolean): void {
  if (gathering) for (let i = 0; i < n; i++) a[i] = b[index[i] - 1];
  else for (let i = 0; i < n; i++) a[index[i] - 1] = b[i];
}

function moveHalves(n: number, a: Int32Array, b: Int32Array, index: Int32Array, gathering: boolean): void {
  for (let i = 0; i < n; i++) {
    const to = 2 * (gathering ? i : index[i] - 1);
    const from = 2 * (gathering ? index[i] - 1 : i);
    a[to] = b[from];
    a[to + 1] = b[from + 1];
  }
}

function move(routine: string, n: number, a: Words, b: Words, index: Int32Array, gathering: boolean): void {
  checkInteger(routine, 'n', n);
  const type = checkWords(routine, 'a', a, WORD_TYPES, gathering ? n : 0);
  checkWords(routine, 'b', b, [type], gathering ? 0 : n);
  checkIndexes(routine, n, index, gathering ? 'b' : 'a', (gathering ? b : a).length);
  if (type === 'Float64Array') moveReals(n, a as Float64Array, b as Float64Array, index, gathering);
  else if (type !== 'Int32Array') moveHalves(n, signedHalvesOf(a), signedHalvesOf(b), index, gathering);
  // Stores into the indexes themselves would undo their check.
  else
    moveIntegers(n, a as Int32Array, b as Int32Array, a.buffer === index.buffer ? index.slice(0, n) : index, gathering);
}

/**
 * Collects chosen elements of one array at the start of another: a(i) = b(index(i)), for i = 1..n. Elements move one by
 * one, so arrays that overlap behave as in a FORTRAN loop.
 *
 * @param n How many elements to move. With 0 or less, nothing is done.
 * @param a Receives the n elements.
 * @param b The array to take them from, of the same type as `a`.
 * @param index The n positions in `b`, from 1.
 * @throws `BAD_ARGUMENT` if an index is outside `b`, an argument is of the wrong type, or an array is too short.
 */
export function gather<T extends Words>(n: number, a: T, b: T, index: Int32Array): void {
  move('gather', n, a, b, index, true);
}

/**
 * Spreads the first elements of one array over chosen places in another: a(index(i)) = b(i), for i = 1..n. Elements
 * move one by one, so arrays that overlap behave as in a FORTRAN loop.
 *
 * @param n How many elements to move. With 0 or less, nothing is done.
 * @param a Receives the elements; its other places are kept.
 * @param index The n positions in `a`, from 1. Where one is repeated, the last store wins.
 * @param b The n elements, in an array of the same type as `a`.
 * @throws `BAD_ARGUMENT` if an index is outside `a`, an argument is of the wrong type, or an array is too short.
 */
export function scatter<T extends Words>(n: number, a: T, index: Int32Array, b: T): void {
  move('scatter', n, a, b, index, false);
}
