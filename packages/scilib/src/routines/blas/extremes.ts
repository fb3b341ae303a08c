// Cray's relatives of ISAMAX. No comparison with NaN holds, so a NaN wins only in first place.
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

/**
 * Finds the largest element of a real vector x, by signed value.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns Its position among the n, from 1, in the order taken. The first wins a tie.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function ismax(n: number, sx: Float64Array, incx: number): number {
  checkVector('ismax', n, 'sx', sx, 'incx', incx);
  return positionOfLargest(n, sx, incx, 1, false);
}

/**
 * Finds the smallest element of a real vector x, by signed value.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns Its position among the n, from 1, in the order taken. The first wins a tie.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function ismin(n: number, sx: Float64Array, incx: number): number {
  checkVector('ismin', n, 'sx', sx, 'incx', incx);
  return positionOfLargest(n, sx, incx, -1, false);
}

/**
 * Finds the element of smallest magnitude in a real vector x.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns Its position among the n, from 1, in the order taken. The first wins a tie.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function isamin(n: number, sx: Float64Array, incx: number): number {
  checkVector('isamin', n, 'sx', sx, 'incx', incx);
  return positionOfLargest(n, sx, incx, -1, true);
}
