import { checkNumber } from '@coslib/word/library';
import { rotate } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * The rotation that takes (a, b) to (r, 0), with r signed like the input of larger magnitude.
 * The returned `a` is r. The returned `b` encodes the rotation: s if |s| < |c|, otherwise 1/c, or 1 if c = 0.
 */
export function srotg(a: number, b: number): { a: number; b: number; c: number; s: number } {
  checkNumber('srotg', 'a', a);
  checkNumber('srotg', 'b', b);
  if (b === 0) return { a, b: 0, c: 1, s: 0 };
  const aIsLarger = Math.abs(a) > Math.abs(b);
  // Dividing by the larger keeps c and s accurate where r overflows or is subnormal.
  const larger = aIsLarger ? a : b;
  const length = Math.sqrt((a / larger) ** 2 + (b / larger) ** 2);
  const c = a / larger / length;
  const s = b / larger / length;
  return { a: larger * length, b: aIsLarger ? s : c === 0 ? 1 : 1 / c, c, s };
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
