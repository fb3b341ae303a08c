// x is packed: its element i belongs with element index(i) of y.
import { checkArray, checkInteger, checkNumber } from '@coslib/word/library';
import { checkIndexes } from '../../arguments/checks.ts';

function checkSparse(routine: string, n: number, sx: Float64Array, sy: Float64Array, index: Int32Array): void {
  checkInteger(routine, 'n', n);
  checkArray(routine, 'sx', sx, Float64Array, n);
  checkArray(routine, 'sy', sy, Float64Array, 0);
  checkIndexes(routine, n, index, 'sy', sy.length);
}

/** y(index(i)) += sa x(i). A repeated index receives each of its terms. With sa = 0, x is not read. */
export function spaxpy(n: number, sa: number, sx: Float64Array, sy: Float64Array, index: Int32Array): void {
  checkNumber('spaxpy', 'sa', sa);
  checkSparse('spaxpy', n, sx, sy, index);
  if (sa !== 0) for (let i = 0; i < n; i++) sy[index[i] - 1] += sa * sx[i];
}

/** The sum of y(index(i)) x(i). The arguments come in another order than those of `spaxpy`. */
export function spdot(n: number, sy: Float64Array, index: Int32Array, sx: Float64Array): number {
  checkSparse('spdot', n, sx, sy, index);
  let total = 0;
  for (let i = 0; i < n; i++) total += sy[index[i] - 1] * sx[i];
  return total;
}
