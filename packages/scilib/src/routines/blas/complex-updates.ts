// Level-1 BLAS that change a complex vector (Lawson, Hanson, Kincaid and Krogh, 1979).
import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { complexAxpy, complexScale } from '../../algorithms/vector/complex-strided.ts';
import { overlap } from '../../algorithms/vector/overlap.ts';
import { scale, swap } from '../../algorithms/vector/strided.ts';
import { checkComplex, checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * Adds a multiple of one complex vector to another: y = y + ca x. A complex element is two numbers, the real part
 * first; sizes and steps count elements. Elements are stored one by one, so vectors that overlap behave as in a FORTRAN
 * loop.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param ca The multiplier, as `{ re, im }`. If it is 0, x is not read.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @param cy y, in an array of at least 1 + (n - 1) |incy| elements. Receives the sum.
 * @param incy The step between elements of `cy`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function caxpy(n: number, ca: Complex, cx: Float64Array, incx: number, cy: Float64Array, incy: number): void {
  checkComplex('caxpy', 'ca', ca);
  checkVector('caxpy', n, 'cx', cx, 'incx', incx, 2);
  checkVector('caxpy', n, 'cy', cy, 'incy', incy, 2);
  if (ca.re !== 0 || ca.im !== 0) complexAxpy(n, ca, cx, vectorStart(n, incx), incx, cy, vectorStart(n, incy), incy);
}

/**
 * Multiplies a complex vector by a complex number: x = ca x. A complex element is two numbers, the real part first;
 * sizes and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param ca The multiplier, as `{ re, im }`.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements. Receives the product.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cscal(n: number, ca: Complex, cx: Float64Array, incx: number): void {
  checkComplex('cscal', 'ca', ca);
  checkVector('cscal', n, 'cx', cx, 'incx', incx, 2);
  complexScale(n, ca, cx, vectorStart(n, incx), incx);
}

/**
 * Multiplies a complex vector by a real number: x = sa x. A complex element is two numbers, the real part first; sizes
 * and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sa The multiplier.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements. Receives the product.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function csscal(n: number, sa: number, cx: Float64Array, incx: number): void {
  checkNumber('csscal', 'sa', sa);
  checkVector('csscal', n, 'cx', cx, 'incx', incx, 2);
  if (incx === 1) scale(2 * n, sa, cx, 0, 1);
  else for (const part of [0, 1]) scale(n, sa, cx, 2 * vectorStart(n, incx) + part, 2 * incx);
}

/**
 * Copies one complex vector to another: y = x. A complex element is two numbers, the real part first; sizes and steps
 * count elements. Elements are stored one by one, so vectors that overlap behave as in a FORTRAN loop.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @param cy Receives the copy. It has at least 1 + (n - 1) |incy| elements.
 * @param incy The step between elements of `cy`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function ccopy(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): void {
  checkVector('ccopy', n, 'cx', cx, 'incx', incx, 2);
  checkVector('ccopy', n, 'cy', cy, 'incy', incy, 2);
  if (n > 32 && incx === 1 && incy === 1 && !overlap(cx, 2 * n, cy, 2 * n)) {
    cy.set(cx.subarray(0, 2 * n));
    return;
  }
  for (let p = 2 * vectorStart(n, incx), q = 2 * vectorStart(n, incy); n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const im = cx[p + 1];
    cy[q] = cx[p];
    cy[q + 1] = im;
  }
}

/**
 * Exchanges two complex vectors x and y. A complex element is two numbers, the real part first; sizes and steps count
 * elements.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements. Receives y.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @param cy y, in an array of at least 1 + (n - 1) |incy| elements. Receives x.
 * @param incy The step between elements of `cy`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cswap(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): void {
  checkVector('cswap', n, 'cx', cx, 'incx', incx, 2);
  checkVector('cswap', n, 'cy', cy, 'incy', incy, 2);
  for (const part of [0, 1]) {
    swap(n, cx, 2 * vectorStart(n, incx) + part, 2 * incx, cy, 2 * vectorStart(n, incy) + part, 2 * incy);
  }
}
