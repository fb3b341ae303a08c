// As on the Cray, a negative increment scans backwards even where there is one vector, and n <= 0 gives 0.

import { areAdjacentAndOrdinary, dotAdjacent } from '../../algorithms/vector/adjacent.ts';
import { dot, largestMagnitudeAt, norm, sum } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

/** The position, in scan order, of the first element of largest magnitude. */
export function isamax(n: number, sx: Float64Array, incx: number): number {
  checkVector('isamax', n, 'sx', sx, 'incx', incx);
  return n > 0 ? 1 + largestMagnitudeAt(n, sx, vectorStart(n, incx), incx) : 0;
}

/** The sum of magnitudes. */
export function sasum(n: number, sx: Float64Array, incx: number): number {
  checkVector('sasum', n, 'sx', sx, 'incx', incx);
  return sum(n, sx, vectorStart(n, incx), incx, true);
}

/** The sum of the elements. */
export function ssum(n: number, sx: Float64Array, incx: number): number {
  checkVector('ssum', n, 'sx', sx, 'incx', incx);
  return sum(n, sx, vectorStart(n, incx), incx, false);
}

/** The inner product. */
export function sdot(n: number, sx: Float64Array, incx: number, sy: Float64Array, incy: number): number {
  checkVector('sdot', n, 'sx', sx, 'incx', incx);
  checkVector('sdot', n, 'sy', sy, 'incy', incy);
  if (areAdjacentAndOrdinary(n, sx, incx, incy)) return dotAdjacent(n, sx, sy);
  return dot(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy);
}

/** The Euclidean length. It overflows only if the length itself does. */
export function snrm2(n: number, sx: Float64Array, incx: number): number {
  checkVector('snrm2', n, 'sx', sx, 'incx', incx);
  return norm(n, sx, vectorStart(n, incx), incx);
}
