import { checkArray, checkInteger, checkNumber } from '@coslib/word/library';
import { checkIndexes } from '../../arguments/checks.ts';

function checkSparse(routine: string, n: number, sx: Float64Array, sy: Float64Array, index: Int32Array): void {
  checkInteger(routine, 'n', n);
  checkArray(routine, 'sx', sx, Float64Array, n);
  checkArray(routine, 'sy', sy, Float64Array, 0);
  checkIndexes(routine, n, index, 'sy', sy.length);
}

/**
 * Adds a multiple of a sparse vector x to a full vector y: sy(index(i)) = sy(index(i)) + sa sx(i), for i = 1..n.
 *
 * @param n How many elements x has stored. With 0 or less, nothing is done.
 * @param sa The multiplier. If it is 0, `sx` is not read.
 * @param sx The n stored elements of x.
 * @param sy y. Receives the sum; a position that `index` repeats receives each of its terms.
 * @param index For each element of `sx`, its position in y, from 1.
 * @throws `BAD_ARGUMENT` if an index is outside `sy`, an argument is of the wrong type, or an array is too short.
 */
export function spaxpy(n: number, sa: number, sx: Float64Array, sy: Float64Array, index: Int32Array): void {
  checkNumber('spaxpy', 'sa', sa);
  checkSparse('spaxpy', n, sx, sy, index);
  if (sa !== 0) for (let i = 0; i < n; i++) sy[index[i] - 1] += sa * sx[i];
}

/**
 * Forms the inner product of a full vector y and a sparse vector x. The arguments are not in the order of `spaxpy`.
 *
 * @param n How many elements x has stored. With 0 or less, the result is 0.
 * @param sy The full vector y.
 * @param index For each element of `sx`, its position in y, from 1.
 * @param sx The n stored elements of x.
 * @returns The sum of sy(index(i)) sx(i), for i = 1..n.
 * @throws `BAD_ARGUMENT` if an index is outside `sy`, an argument is of the wrong type, or an array is too short.
 */
export function spdot(n: number, sy: Float64Array, index: Int32Array, sx: Float64Array): number {
  checkSparse('spdot', n, sx, sy, index);
  let total = 0;
  for (let i = 0; i < n; i++) total += sy[index[i] - 1] * sx[i];
  return total;
}
