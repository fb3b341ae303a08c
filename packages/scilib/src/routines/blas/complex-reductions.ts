// Level-1 BLAS that reduce complex vectors to one number (Lawson, Hanson, Kincaid and Krogh, 1979).
import type { Complex } from '@coslib/word';
import { complexDot, complexLargestAt, complexNorm } from '../../algorithms/vector/complex-strided.ts';
import { sum } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/**
 * Finds the element of a complex vector x with the largest |re| + |im|. A complex element is two numbers, the real part
 * first; sizes and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @returns Its position among the n, from 1, in the order taken. The first wins a tie.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function icamax(n: number, cx: Float64Array, incx: number): number {
  checkVector('icamax', n, 'cx', cx, 'incx', incx, 2);
  return n > 0 ? 1 + complexLargestAt(n, cx, vectorStart(n, incx), incx) : 0;
}

/**
 * Adds up the magnitudes of the real and imaginary parts of a complex vector x. A complex element is two numbers, the
 * real part first; sizes and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of |re x(i)| + |im x(i)|, which is not the sum of the moduli.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function scasum(n: number, cx: Float64Array, incx: number): number {
  checkVector('scasum', n, 'cx', cx, 'incx', incx, 2);
  if (incx === 1) return sum(2 * n, cx, 0, 1, true);
  const at = 2 * vectorStart(n, incx);
  return sum(n, cx, at, 2 * incx, true) + sum(n, cx, at + 1, 2 * incx, true);
}

/**
 * Adds up the elements of a complex vector x. A complex element is two numbers, the real part first; sizes and steps
 * count elements.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of x(i), as `{ re, im }`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function csum(n: number, cx: Float64Array, incx: number): Complex {
  checkVector('csum', n, 'cx', cx, 'incx', incx, 2);
  const at = 2 * vectorStart(n, incx);
  return { re: sum(n, cx, at, 2 * incx, false), im: sum(n, cx, at + 1, 2 * incx, false) };
}

/**
 * Forms the inner product of two complex vectors, with the first conjugated: xᴴ y. A complex element is two numbers,
 * the real part first; sizes and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @param cy y, in an array of at least 1 + (n - 1) |incy| elements.
 * @param incy The step between elements of `cy`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of conj(x(i)) y(i), as `{ re, im }`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cdotc(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): Complex {
  checkVector('cdotc', n, 'cx', cx, 'incx', incx, 2);
  checkVector('cdotc', n, 'cy', cy, 'incy', incy, 2);
  return complexDot(n, -1, cx, vectorStart(n, incx), incx, cy, vectorStart(n, incy), incy);
}

/**
 * Forms the product of two complex vectors, with neither conjugated: xᵀ y. A complex element is two numbers, the real
 * part first; sizes and steps count elements.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @param cy y, in an array of at least 1 + (n - 1) |incy| elements.
 * @param incy The step between elements of `cy`. If it is negative, they are taken from the far end backwards.
 * @returns The sum of x(i) y(i), as `{ re, im }`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cdotu(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): Complex {
  checkVector('cdotu', n, 'cx', cx, 'incx', incx, 2);
  checkVector('cdotu', n, 'cy', cy, 'incy', incy, 2);
  return complexDot(n, 1, cx, vectorStart(n, incx), incx, cy, vectorStart(n, incy), incy);
}

/**
 * Finds the Euclidean length of a complex vector x. A complex element is two numbers, the real part first; sizes and
 * steps count elements.
 *
 * @param n How many elements to take. With 0 or less, the result is 0.
 * @param cx x, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `cx`. If it is negative, they are taken from the far end backwards.
 * @returns The square root of the sum of |x(i)|². It overflows only if the length itself does.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function scnrm2(n: number, cx: Float64Array, incx: number): number {
  checkVector('scnrm2', n, 'cx', cx, 'incx', incx, 2);
  return complexNorm(n, cx, vectorStart(n, incx), incx);
}
