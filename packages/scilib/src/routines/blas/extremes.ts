// Positions count in scan order, the first wins a tie, and n <= 0 gives 0. A NaN wins only in first place.
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/** The position of the largest of sign x, or of sign |x|. */
function positionOfLargest(n: number, x: Float64Array, inc: number, sign: 1 | -1, magnitudes: boolean): number {
  let best = 0;
  let largest = 0;
  for (let i = 1, at = vectorStart(n, inc); i <= n; i++, at += inc) {
    const value = sign * (magnitudes ? Math.abs(x[at]) : x[at]);
    if (value > largest || i === 1) {
      largest = value;
      best = i;
    }
  }
  return best;
}

/** The position of the largest element. */
export function ismax(n: number, sx: Float64Array, incx: number): number {
  checkVector('ismax', n, 'sx', sx, 'incx', incx);
  return positionOfLargest(n, sx, incx, 1, false);
}

/** The position of the smallest element. */
export function ismin(n: number, sx: Float64Array, incx: number): number {
  checkVector('ismin', n, 'sx', sx, 'incx', incx);
  return positionOfLargest(n, sx, incx, -1, false);
}

/** The position of the element of smallest magnitude. */
export function isamin(n: number, sx: Float64Array, incx: number): number {
  checkVector('isamin', n, 'sx', sx, 'incx', incx);
  return positionOfLargest(n, sx, incx, -1, true);
}
