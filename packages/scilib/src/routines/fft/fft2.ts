// The Cray kept its sines and cosines in the caller's `work`. The engine keeps its own, so `work` is never touched.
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

/**
 * Finds the discrete Fourier transform of a complex vector: y(k) = the sum of x(j) exp(±2πi jk / n). Here j and k count
 * from 0, and nothing is divided by n.
 *
 * @param init 0 to transform. Anything else is the Cray's set-up call, which is not needed and stores nothing.
 * @param ix The sign of the exponent: + if it is positive, otherwise -.
 * @param n The length: a power of 2, from 4 to 2^26.
 * @param x The n complex elements, as 2 n numbers with each real part first. They are kept.
 * @param _work The Cray's work array, which is not used and may be `undefined`.
 * @param y Receives the n complex results, as 2 n numbers. It may be `x`.
 * @throws `BAD_ARGUMENT` if `n` is not such a power of 2, an argument is of the wrong type, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cfft2(init: number, ix: number, n: number, x: Float64Array, _work: Work, y: Float64Array): void {
  checkSetUp('cfft2', init, ix, n, false);
  if (init !== 0) return;
  checkArray('cfft2', 'x', x, Float64Array, 2 * n);
  checkArray('cfft2', 'y', y, Float64Array, 2 * n);
  complexToComplex(n, ix > 0 ? 1 : -1, x, y);
}

/**
 * Finds twice the discrete Fourier transform of a real vector: y(k) = 2 × the sum of x(j) exp(±2πi jk / n). Here j and
 * k count from 0, and nothing is divided by n. `crfft2` with the other sign then gives 2 n times x.
 *
 * @param init 0 to transform. Anything else is the Cray's set-up call, which is not needed and stores nothing.
 * @param ix The sign of the exponent: + if it is positive, otherwise -.
 * @param n The length: a power of 2, from 8 to 2^26.
 * @param x The n reals, which are kept.
 * @param _work The Cray's work array, which is not used and may be `undefined`.
 * @param y Receives the complex y(0) to y(n/2), as n + 2 numbers with each real part first. It may be `x`.
 * @throws `BAD_ARGUMENT` if `n` is not such a power of 2, an argument is of the wrong type, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rcfft2(init: number, ix: number, n: number, x: Float64Array, _work: Work, y: Float64Array): void {
  checkSetUp('rcfft2', init, ix, n, true);
  if (init !== 0) return;
  checkArray('rcfft2', 'x', x, Float64Array, n);
  checkArray('rcfft2', 'y', y, Float64Array, n + 2);
  realToComplex(n, ix > 0 ? 1 : -1, 2, x, y);
}

/**
 * Finds the real Fourier transform of a complex vector with x(n-j) = conj(x(j)): y(k) = the sum over all n elements of
 * x(j) exp(±2πi jk / n). Here j and k count from 0, and nothing is divided by n.
 *
 * @param init 0 to transform. Anything else is the Cray's set-up call, which is not needed and stores nothing.
 * @param ix The sign of the exponent: + if it is positive, otherwise -.
 * @param n The length of the result: a power of 2, from 8 to 2^26.
 * @param x x(0) to x(n/2), as n + 2 numbers with each real part first. The first and last should be real. They are
 *   kept.
 * @param _work The Cray's work array, which is not used and may be `undefined`.
 * @param y Receives the n reals. It may be `x`.
 * @throws `BAD_ARGUMENT` if `n` is not such a power of 2, an argument is of the wrong type, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function crfft2(init: number, ix: number, n: number, x: Float64Array, _work: Work, y: Float64Array): void {
  checkSetUp('crfft2', init, ix, n, true);
  if (init !== 0) return;
  checkArray('crfft2', 'x', x, Float64Array, n + 2);
  checkArray('crfft2', 'y', y, Float64Array, n);
  complexToReal(n, ix > 0 ? 1 : -1, x, y);
}
