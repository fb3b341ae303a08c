// Level-1 BLAS that change a real vector (Lawson, Hanson, Kincaid and Krogh, 1979).
import { checkNumber } from '@coslib/word/library';
import { areAdjacentAndOrdinary, axpyAdjacent } from '../../algorithms/vector/adjacent.ts';
import { overlap } from '../../algorithms/vector/overlap.ts';
import { axpy, copy, scale, swap } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * Adds a multiple of one real vector to another: y = y + sa x. Elements are stored one by one, so vectors that overlap
 * behave as in a FORTRAN loop.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sa The multiplier. If it is 0, x is not read.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @param sy y, in an array of at least 1 + (n - 1) |incy| elements. Receives the sum.
 * @param incy The step between elements of `sy`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function saxpy(n: number, sa: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): void {
  checkNumber('saxpy', 'sa', sa);
  checkVector('saxpy', n, 'sx', sx, 'incx', incx);
  checkVector('saxpy', n, 'sy', sy, 'incy', incy);
  if (sa === 0) return;
  if (areAdjacentAndOrdinary(n, sx, incx, incy)) axpyAdjacent(n, sa, sx, sy);
  else axpy(n, sa, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}

/**
 * Multiplies a real vector by a real number: x = sa x.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sa The multiplier.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements. Receives the product.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function sscal(n: number, sa: number, sx: Float64Array, incx: number): void {
  checkNumber('sscal', 'sa', sa);
  checkVector('sscal', n, 'sx', sx, 'incx', incx);
  scale(n, sa, sx, vectorStart(n, incx), incx);
}

/**
 * Copies one real vector to another: y = x. Elements are stored one by one, so vectors that overlap behave as in a
 * FORTRAN loop.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @param sy Receives the copy. It has at least 1 + (n - 1) |incy| elements.
 * @param incy The step between elements of `sy`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function scopy(n: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): void {
  checkVector('scopy', n, 'sx', sx, 'incx', incx);
  checkVector('scopy', n, 'sy', sy, 'incy', incy);
  if (n > 64 && incx === 1 && incy === 1 && !overlap(sx, n, sy, n)) sy.set(sx.subarray(0, n));
  else copy(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}

/**
 * Exchanges two real vectors x and y.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements. Receives y.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @param sy y, in an array of at least 1 + (n - 1) |incy| elements. Receives x.
 * @param incy The step between elements of `sy`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function sswap(n: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): void {
  checkVector('sswap', n, 'sx', sx, 'incx', incx);
  checkVector('sswap', n, 'sy', sy, 'incy', incy);
  swap(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}
