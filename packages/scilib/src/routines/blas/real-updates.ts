// Elements are stored one by one in scan order, so overlapping vectors behave as in a FORTRAN loop.
import { checkNumber } from '@coslib/word/library';
import { areAdjacentAndOrdinary, axpyAdjacent } from '../../algorithms/vector/adjacent.ts';
import { overlap } from '../../algorithms/vector/overlap.ts';
import { axpy, copy, scale, swap } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/** y += sa x. With sa = 0, x is not read. */
export function saxpy(n: number, sa: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): void {
  checkNumber('saxpy', 'sa', sa);
  checkVector('saxpy', n, 'sx', sx, 'incx', incx);
  checkVector('saxpy', n, 'sy', sy, 'incy', incy);
  if (sa === 0) return;
  if (areAdjacentAndOrdinary(n, sx, incx, incy)) axpyAdjacent(n, sa, sx, sy);
  else axpy(n, sa, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}

/** x *= sa */
export function sscal(n: number, sa: number, sx: Float64Array, incx: number): void {
  checkNumber('sscal', 'sa', sa);
  checkVector('sscal', n, 'sx', sx, 'incx', incx);
  scale(n, sa, sx, vectorStart(n, incx), incx);
}

/** y = x */
export function scopy(n: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): void {
  checkVector('scopy', n, 'sx', sx, 'incx', incx);
  checkVector('scopy', n, 'sy', sy, 'incy', incy);
  if (n > 64 && incx === 1 && incy === 1 && !overlap(sx, n, sy, n)) sy.set(sx.subarray(0, n));
  else copy(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}

/** Exchanges x and y. */
export function sswap(n: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): void {
  checkVector('sswap', n, 'sx', sx, 'incx', incx);
  checkVector('sswap', n, 'sy', sy, 'incy', incy);
  swap(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}
