// Level-1 BLAS that reduce real vectors to one number (Lawson, Hanson, Kincaid and Krogh, 1979).
import { areAdjacentAndOrdinary, dotAdjacent } from '../../algorithms/vector/adjacent.ts';
import { dot, largestMagnitudeAt, norm, sum } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * Finds the element of largest magnitude in a real vector x.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns Its position among the n, from 1, in the order taken. The first wins a tie.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function isamax(n: number, sx: Float64Array, incx: number): number {
  checkVector('isamax', n, 'sx', sx, 'incx', incx);
  return n > 0 ? 1 + largestMagnitudeAt(n, sx, vectorStart(n, incx), incx) : 0;
}

/**
 * Adds up the magnitudes of the elements of a real vector x.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of |x(i)|.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function sasum(n: number, sx: Float64Array, incx: number): number {
  checkVector('sasum', n, 'sx', sx, 'incx', incx);
  return sum(n, sx, vectorStart(n, incx), incx, true);
}

/**
 * Adds up the elements of a real vector x.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of x(i).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function ssum(n: number, sx: Float64Array, incx: number): number {
  checkVector('ssum', n, 'sx', sx, 'incx', incx);
  return sum(n, sx, vectorStart(n, incx), incx, false);
}

/**
 * Forms the inner product of two real vectors x and y.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @param sy y, in an array of at least 1 + (n - 1) |incy| elements.
 * @param incy The step between elements of `sy`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of x(i) y(i).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function sdot(n: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): number {
  checkVector('sdot', n, 'sx', sx, 'incx', incx);
  checkVector('sdot', n, 'sy', sy, 'incy', incy);
  if (areAdjacentAndOrdinary(n, sx, incx, incy)) return dotAdjacent(n, sx, sy);
  return dot(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}

/**
 * Finds the Euclidean length of a real vector x.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @returns The square root of the sum of x(i)². It overflows only if the length itself does.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function snrm2(n: number, sx: Float64Array, incx: number): number {
  checkVector('snrm2', n, 'sx', sx, 'incx', incx);
  return norm(n, sx, vectorStart(n, incx), incx);
}
