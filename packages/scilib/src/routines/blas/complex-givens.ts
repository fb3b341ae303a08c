import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { complexGivens } from '../../algorithms/dense/rotation.ts';
import { checkComplex, checkVector, vectorStart } from '../../arguments/checks.ts';

/** The rotation that takes (ca, cb) to (r, 0). The returned `ca` is r, with the phase of ca; if ca = 0 it is cb. */
export function crotg(ca: Complex, cb: Complex): { ca: Complex; cc: number; cs: Complex } {
  checkComplex('crotg', 'ca', ca);
  checkComplex('crotg', 'cb', cb);
  const { r, c, s } = complexGivens(ca, cb);
  return { ca: r, cc: c, cs: s };
}

/** (x, y) = (cc x + cs y, cc y - conj(cs) x), for a real cc. */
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
