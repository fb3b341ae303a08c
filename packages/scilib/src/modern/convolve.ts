import { badArgument } from '@coslib/word/library';
import { convolveByTransforms, convolveDirectly } from '../algorithms/transform/convolution.ts';
import { checkChoice, checkOptions } from '../arguments/options.ts';
import { given, readSignal } from './input.ts';
import { writeVector } from './output.ts';
import type { InFieldOf, ListResult, Typed, VectorLike } from './types.ts';

/** The options of `convolve` and `correlate`. */
export interface ConvolveOptions {
  /**
   * For lengths n >= m: all n + m - 1 sums (`full`), the middle n (`same`), or the n - m + 1 in which the signals
   * overlap wholly (`valid`).
   */
  readonly mode?: 'full' | 'same' | 'valid';
  /**
   * `direct` takes n m steps, and each sum is accurate beside its own terms. `fft` takes n log m, and each is accurate
   * beside the largest. `auto`, the default, takes `fft` only for finite signals of over 10^8 steps with m > 512.
   */
  readonly method?: 'auto' | 'direct' | 'fft';
}

const [MOST_DIRECT_STEPS, LONGEST_DIRECT_FILTER] = [1e8, 512];

function backwards(x: Float64Array, sign: 1 | -1): Float64Array {
  const reversed = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) reversed[i] = sign * x[x.length - 1 - i];
  return reversed;
}

function slide<Result>(
  routine: 'convolve' | 'correlate',
  a: VectorLike,
  v: VectorLike,
  options: ConvolveOptions,
): Result {
  checkOptions(routine, options, ['mode', 'method']);
  const { mode = routine === 'convolve' ? 'full' : 'valid', method = 'auto' } = options;
  checkChoice(routine, 'mode', mode, ['full', 'same', 'valid']);
  checkChoice(routine, 'method', method, ['auto', 'direct', 'fft']);
  const inputs = [given(routine, 'a', a), given(routine, 'v', v)];
  const x = readSignal(inputs[0]);
  const filter = readSignal(inputs[1]);
  const y = routine === 'convolve' ? filter : filter.map((part, k) => backwards(part, k === 0 ? 1 : -1));
  const [n, m] = [Math.max(x[0].length, y[0].length), Math.min(x[0].length, y[0].length)];
  if (m === 0) throw badArgument(routine, `${x[0].length === 0 ? 'a' : 'v'} must not be empty`);
  const isSwapped = y[0].length > x[0].length;
  // NumPy correlates with a longer v by exchanging the signals and reversing the result, which moves the middle.
  const middle = routine === 'correlate' && isSwapped ? m >> 1 : (m - 1) >> 1;
  const [first, count] = mode === 'full' ? [0, n + m - 1] : mode === 'same' ? [middle, n] : [m - 1, n - m + 1];
  const isLong = m > LONGEST_DIRECT_FILTER && count > LONGEST_DIRECT_FILTER && count * m > MOST_DIRECT_STEPS;
  const allFinite = (): boolean => [...x, ...y].every((part) => part.every(Number.isFinite));
  if (method === 'fft' && !allFinite())
    throw badArgument(routine, 'the method "fft" needs finite signals; "direct" carries NaN through');
  const run =
    method === 'fft' || (method === 'auto' && isLong && allFinite()) ? convolveByTransforms : convolveDirectly;
  const product = (p?: Float64Array, q?: Float64Array): Float64Array =>
    p && q ? run(isSwapped ? q : p, isSwapped ? p : q, first, count) : new Float64Array(count);
  if (!inputs.some((input) => input.isComplex)) return writeVector(inputs[0], product(x[0], y[0]));
  const [both, crossed] = [product(x[1], y[1]), product(x[1], y[0])];
  return {
    re: writeVector(
      inputs[0],
      product(x[0], y[0]).map((value, k) => value - both[k]),
    ),
    im: writeVector(
      inputs[0],
      product(x[0], y[1]).map((value, k) => value + crossed[k]),
    ),
  } as Result;
}

/**
 * Finds the convolution c(k) = the sum of a(j) v(k - j), which filters a signal or multiplies two polynomials.
 * A vector is an array or typed array; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex signal, not empty. NaN and infinities are carried through.
 * @param v Another, of any length but 0.
 * @param options `mode`: `'full'` for every sum, `'same'` for as many as the longer signal has, or `'valid'` for those
 *   where the two overlap wholly. The default is `'full'`. `method`: `'direct'`, `'fft'` or by default `'auto'`.
 * @returns The sums in the form of `a`; complex if either signal is.
 * @throws `BAD_ARGUMENT` for a wrong type or option, an empty signal, or the method `'fft'` on one that is not finite.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function convolve<A extends VectorLike, V extends VectorLike>(
  a: A,
  v: V,
  options: ConvolveOptions = {},
): InFieldOf<Typed<A> | Typed<V>, ListResult<A>> {
  return slide('convolve', a, v, options);
}

/**
 * Finds the cross-correlation c(k) = the sum of a(j + k) conj(v(j)), in ascending order of the lag k. With the mode
 * `'full'`, the first lag is 1 minus the length of `v`.
 * A vector is an array or typed array; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex signal, not empty. NaN and infinities are carried through.
 * @param v Another, of any length but 0.
 * @param options `mode`: `'full'` for every sum, `'same'` for as many as the longer signal has, or `'valid'` for those
 *   where the two overlap wholly. The default is `'valid'`, as in NumPy. `method`: `'direct'`, `'fft'` or by default
 *   `'auto'`.
 * @returns The sums in the form of `a`; complex if either signal is.
 * @throws `BAD_ARGUMENT` for a wrong type or option, an empty signal, or the method `'fft'` on one that is not finite.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function correlate<A extends VectorLike, V extends VectorLike>(
  a: A,
  v: V,
  options: ConvolveOptions = {},
): InFieldOf<Typed<A> | Typed<V>, ListResult<A>> {
  return slide('correlate', a, v, options);
}
