// The exponent's sign is + for ix > 0, and nothing is divided by n. A call with init other than 0 was for filling
// `work` with tables; the library keeps its own, so such a call only checks its sizes and `work` is never touched.
import { badArgument, checkArray, checkInteger, checkRange } from '@coslib/word/library';
import { isPowerOfTwo } from '../../algorithms/transform/power-of-two.ts';
import {
  complexToComplex,
  complexToReal,
  LONGEST_TRANSFORM,
  realToComplex,
} from '../../algorithms/transform/transforms.ts';

type Work = Float64Array | undefined;

function checkSetUp(routine: string, init: number, ix: number, n: number, real: boolean): void {
  checkInteger(routine, 'init', init);
  checkInteger(routine, 'ix', ix);
  checkRange(routine, 'n', n, real ? 8 : 4, LONGEST_TRANSFORM);
  if (!isPowerOfTwo(n)) {
    throw badArgument(routine, `n must be a power of 2, not ${n}; the transforms of ./modern take any length`);
  }
}

/** y(k) = sum of x(j) exp(±2 pi i jk / n), from n complex elements to n. y may be x. */
export function cfft2(init: number, ix: number, n: number, x: Float64Array, _work: Work, y: Float64Array): void {
  checkSetUp('cfft2', init, ix, n, false);
  if (init !== 0) return;
  checkArray('cfft2', 'x', x, Float64Array, 2 * n);
  checkArray('cfft2', 'y', y, Float64Array, 2 * n);
  complexToComplex(n, ix > 0 ? 1 : -1, x, y);
}

/** **Twice** the transform of n reals, as its first n/2 + 1 complex elements. y may be x. */
export function rcfft2(init: number, ix: number, n: number, x: Float64Array, _work: Work, y: Float64Array): void {
  checkSetUp('rcfft2', init, ix, n, true);
  if (init !== 0) return;
  checkArray('rcfft2', 'x', x, Float64Array, n);
  checkArray('rcfft2', 'y', y, Float64Array, n + 2);
  realToComplex(n, ix > 0 ? 1 : -1, 2, x, y);
}

/** The n reals that are the transform of x, given n/2 + 1 elements of it: x(n-j) = conj x(j). y may be x. */
export function crfft2(init: number, ix: number, n: number, x: Float64Array, _work: Work, y: Float64Array): void {
  checkSetUp('crfft2', init, ix, n, true);
  if (init !== 0) return;
  checkArray('crfft2', 'x', x, Float64Array, n + 2);
  checkArray('crfft2', 'y', y, Float64Array, n);
  complexToReal(n, ix > 0 ? 1 : -1, x, y);
}
