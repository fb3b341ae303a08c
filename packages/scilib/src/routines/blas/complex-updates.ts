// Increments count whole complex elements, which are stored one by one in scan order.
import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { complexAxpy, complexScale } from '../../algorithms/vector/complex-strided.ts';
import { overlap } from '../../algorithms/vector/overlap.ts';
import { scale, swap } from '../../algorithms/vector/strided.ts';
import { checkComplex, checkVector, vectorStart } from '../../arguments/checks.ts';

/** y += ca x. With ca = 0, x is not read. */
export function caxpy(n: number, ca: Complex, cx: Float64Array, incx: number, cy: Float64Array, incy: number): void {
  checkComplex('caxpy', 'ca', ca);
  checkVector('caxpy', n, 'cx', cx, 'incx', incx, 2);
  checkVector('caxpy', n, 'cy', cy, 'incy', incy, 2);
  if (ca.re !== 0 || ca.im !== 0) complexAxpy(n, ca, cx, vectorStart(n, incx), incx, cy, vectorStart(n, incy), incy);
}

/** x *= ca */
export function cscal(n: number, ca: Complex, cx: Float64Array, incx: number): void {
  checkComplex('cscal', 'ca', ca);
  checkVector('cscal', n, 'cx', cx, 'incx', incx, 2);
  complexScale(n, ca, cx, vectorStart(n, incx), incx);
}

/** x *= sa, for a real sa. */
export function csscal(n: number, sa: number, cx: Float64Array, incx: number): void {
  checkNumber('csscal', 'sa', sa);
  checkVector('csscal', n, 'cx', cx, 'incx', incx, 2);
  if (incx === 1) scale(2 * n, sa, cx, 0, 1);
  else for (const part of [0, 1]) scale(n, sa, cx, 2 * vectorStart(n, incx) + part, 2 * incx);
}

/** y = x */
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

/** Exchanges x and y. */
export function cswap(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): void {
  checkVector('cswap', n, 'cx', cx, 'incx', incx, 2);
  checkVector('cswap', n, 'cy', cy, 'incy', incy, 2);
  for (const part of [0, 1]) {
    swap(n, cx, 2 * vectorStart(n, incx) + part, 2 * incx, cy, 2 * vectorStart(n, incy) + part, 2 * incy);
  }
}
