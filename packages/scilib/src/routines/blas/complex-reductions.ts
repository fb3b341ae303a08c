// Increments count whole complex elements. As for reals, a negative one scans backwards and n <= 0 gives 0.
import type { Complex } from '@coslib/word';
import { complexDot, complexLargestAt, complexNorm } from '../../algorithms/vector/complex-strided.ts';
import { sum } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/** The position, in scan order, of the first element of largest |re| + |im|. */
export function icamax(n: number, cx: Float64Array, incx: number): number {
  checkVector('icamax', n, 'cx', cx, 'incx', incx, 2);
  return n > 0 ? 1 + complexLargestAt(n, cx, vectorStart(n, incx), incx) : 0;
}

/** The sum of |re| + |im|. */
export function scasum(n: number, cx: Float64Array, incx: number): number {
  checkVector('scasum', n, 'cx', cx, 'incx', incx, 2);
  if (incx === 1) return sum(2 * n, cx, 0, 1, true);
  const at = 2 * vectorStart(n, incx);
  return sum(n, cx, at, 2 * incx, true) + sum(n, cx, at + 1, 2 * incx, true);
}

/** The sum of the elements. */
export function csum(n: number, cx: Float64Array, incx: number): Complex {
  checkVector('csum', n, 'cx', cx, 'incx', incx, 2);
  const at = 2 * vectorStart(n, incx);
  return { re: sum(n, cx, at, 2 * incx, false), im: sum(n, cx, at + 1, 2 * incx, false) };
}

/** The inner product, with x conjugated. */
export function cdotc(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): Complex {
  checkVector('cdotc', n, 'cx', cx, 'incx', incx, 2);
  checkVector('cdotc', n, 'cy', cy, 'incy', incy, 2);
  return complexDot(n, -1, cx, vectorStart(n, incx), incx, cy, vectorStart(n, incy), incy);
}

/** The inner product, with nothing conjugated. */
export function cdotu(n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number): Complex {
  checkVector('cdotu', n, 'cx', cx, 'incx', incx, 2);
  checkVector('cdotu', n, 'cy', cy, 'incy', incy, 2);
  return complexDot(n, 1, cx, vectorStart(n, incx), incx, cy, vectorStart(n, incy), incy);
}

/** The Euclidean length. It overflows only if the length itself does. */
export function scnrm2(n: number, cx: Float64Array, incx: number): number {
  checkVector('scnrm2', n, 'cx', cx, 'incx', incx, 2);
  return complexNorm(n, cx, vectorStart(n, incx), incx);
}
