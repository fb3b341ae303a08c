import { checkNumber } from '@coslib/word/library';
import { realGivens } from '../../algorithms/dense/rotation.ts';
import { rotate } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * The rotation that takes (a, b) to (r, 0), with r signed like the input of larger magnitude.
 * The returned `a` is r. The returned `b` encodes the rotation: s if |s| < |c|, otherwise 1/c, or 1 if c = 0.
 */
export function srotg(a: number, b: number): { a: number; b: number; c: number; s: number } {
  checkNumber('srotg', 'a', a);
  checkNumber('srotg', 'b', b);
  const { r, c, s } = realGivens(a, b);
  return { a: r, b: b === 0 || Math.abs(a) > Math.abs(b) ? s : c === 0 ? 1 : 1 / c, c, s };
}

/** (x, y) = (c x + s y, c y - s x) */
export function srot(
  n: number,
  sx: Float64Array,
  incx: number,
  sy: Float64Array,
  incy: number,
  c: number,
  s: number,
): void {
  checkVector('srot', n, 'sx', sx, 'incx', incx);
  checkVector('srot', n, 'sy', sy, 'incy', incy);
  checkNumber('srot', 'c', c);
  checkNumber('srot', 's', s);
  rotate(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy, c, s, -s, c);
}
