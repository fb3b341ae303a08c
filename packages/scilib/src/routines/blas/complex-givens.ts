import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { complexGivens } from '../../algorithms/dense/rotation.ts';
import { checkComplex, checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * Finds the complex plane rotation that takes (ca, cb) to (r, 0): cc ca + cs cb = r and cc cb - conj(cs) ca = 0.
 *
 * @param ca The component that becomes r, as `{ re, im }`.
 * @param cb The component to be zeroed, as `{ re, im }`.
 * @returns The rotation:
 * - `ca`: r, which has the phase of the given ca. If that was 0, r is cb.
 * - `cc`, `cs`: the real cosine and the complex sine, for `crot`.
 * @throws `BAD_ARGUMENT` if `ca` or `cb` is not two numbers `{ re, im }`.
 */
export function crotg(ca: Complex, cb: Complex): { ca: Complex; cc: number; cs: Complex } {
  checkComplex('crotg', 'ca', ca);
  checkComplex('crotg', 'cb', cb);
  const { r, c, s } = complexGivens(ca, cb);
  return { ca: r, cc: c, cs: s };
}

/**
 * Applies a plane rotation, such as `crotg` finds, to two complex vectors x and y. A complex element is two numbers,
 * the real part first; sizes and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements. Receives cc x + cs y.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @param cy y, in an array of at least 1 + (n - 1) |incy| elements. Receives cc y - conj(cs) x.
 * @param incy The step between elements of `cy`. If it is negative, they are taken from the far end backwards.
 * @param cc The cosine, which is real.
 * @param cs The sine, as `{ re, im }`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function crot(
  n: number,
  cx: Float64Array,
  incx: number,
  cy: Float64Array,
  incy: number,
  cc: number,
  cs: Complex,
): void {
  checkVector('crot', n, 'cx', cx, 'incx', incx, 2);
  checkVector('crot', n, 'cy', cy, 'incy', incy, 2);
  checkNumber('crot', 'cc', cc);
  checkComplex('crot', 'cs', cs);
  const { re, im } = cs;
  for (let p = 2 * vectorStart(n, incx), q = 2 * vectorStart(n, incy); n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const xRe = cx[p];
    const xIm = cx[p + 1];
    const yRe = cy[q];
    const yIm = cy[q + 1];
    cx[p] = cc * xRe + (re * yRe - im * yIm);
    cx[p + 1] = cc * xIm + (re * yIm + im * yRe);
    cy[q] = cc * yRe - (re * xRe + im * xIm);
    cy[q + 1] = cc * yIm - (re * xIm - im * xRe);
  }
}
