import { checkNumber } from '@coslib/word/library';
import { realGivens } from '../../algorithms/dense/rotation.ts';
import { rotate } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * Finds the plane rotation that takes (a, b) to (r, 0): c a + s b = r and c b - s a = 0.
 *
 * @param a The component that becomes r.
 * @param b The component to be zeroed.
 * @returns The rotation:
 * - `a`: r, signed like the input of larger magnitude, or like b on a tie.
 * - `b`: one number from which c and s can be rebuilt: s if |s| < |c|, otherwise 1 / c, or 1 if c = 0.
 * - `c`, `s`: the cosine and the sine, for `srot`.
 * @throws `BAD_ARGUMENT` if `a` or `b` is not a number.
 */
export function srotg(a: number, b: number): { a: number; b: number; c: number; s: number } {
  checkNumber('srotg', 'a', a);
  checkNumber('srotg', 'b', b);
  const { r, c, s } = realGivens(a, b);
  return { a: r, b: b === 0 || Math.abs(a) > Math.abs(b) ? s : c === 0 ? 1 : 1 / c, c, s };
}

/**
 * Applies a plane rotation, such as `srotg` finds, to two real vectors x and y.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements. Receives c x + s y.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @param sy y, in an array of at least 1 + (n - 1) |incy| elements. Receives c y - s x.
 * @param incy The step between elements of `sy`. If it is negative, they are taken from the far end backwards.
 * @param c The cosine of the angle.
 * @param s The sine of the angle.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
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
