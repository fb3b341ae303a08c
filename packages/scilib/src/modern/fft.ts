// Transforms of any length with NumPy's signs, scaling and padding. A flat complex array interleaves its two parts.
import { badArgument, checkArray, checkRange, describeValue } from '@coslib/word/library';
import {
  complexToComplex,
  complexToReal,
  LONGEST_TRANSFORM,
  realToComplex,
} from '../algorithms/transform/transforms.ts';
import { checkOptions } from '../arguments/options.ts';
import { isList } from './foreign.ts';
import { given, readSignal } from './input.ts';
import type { ComplexInput, ComplexResult, ForeignArray } from './types.ts';

/** The options of `fft`, `ifft`, `rfft` and `irfft`. */
export interface FftOptions {
  /** The length of the transform. The input is cut, or padded with zeros, to suit. */
  readonly n?: number;
  /** Which direction is divided by n; `ortho` divides both by its square root. Default `backward`. */
  readonly norm?: 'backward' | 'ortho' | 'forward';
  /** Where the result goes, in place of a new array. It may be the input; if it is longer, its start is returned.
   * A result that is `{ re, im }` cannot have one. */
  readonly into?: Float64Array;
}

/** A signal by its real and imaginary parts, or another library's vector, which is never read as interleaved. */
export type SplitSignal = ComplexInput<ArrayLike<number> | ForeignArray> | ForeignArray;

type Signal = ArrayLike<number> | SplitSignal;
type Split = ComplexResult<Float64Array>;

const OPTIONS: readonly string[] = ['n', 'norm', 'into'];

/** The number of elements in x, each of `width` numbers. */
function countElements(routine: string, x: ArrayLike<number>, width: number): number {
  if (Array.isArray(x)) {
    const at = x.findIndex((value) => typeof value !== 'number');
    if (at >= 0) throw badArgument(routine, `x[${at}] must be a number, not ${describeValue(x[at])}`);
  } else if (!ArrayBuffer.isView(x) || x.length === undefined || typeof x[0] === 'bigint') {
    throw badArgument(routine, `x must be an array or typed array of numbers, not ${describeValue(x)}`);
  }
  if (x.length % width !== 0) {
    const mend = routine === 'fft' ? '; rfft takes a real signal' : '';
    throw badArgument(routine, `x must hold real and imaginary parts in turn, but has ${x.length} numbers${mend}`);
  }
  return x.length / width;
}

/** The transform's length, and what its result is divided by. */
export function readOptions(routine: string, options: FftOptions, usualLength: number, sign: number): [number, number] {
  checkOptions(routine, options, OPTIONS);
  const { n = usualLength, norm = 'backward' } = options;
  if (options.n === undefined && n < 1)
    throw badArgument(routine, 'x is too short to transform: lengthen it or give n');
  checkRange(routine, 'n', n, 1, LONGEST_TRANSFORM);
  if (norm === 'ortho') return [n, Math.sqrt(n)];
  if (norm === 'backward' || norm === 'forward') return [n, (norm === 'backward') === sign > 0 ? n : 1];
  throw badArgument(routine, `norm must be "backward", "ortho" or "forward", not ${describeValue(norm)}`);
}

/** x as a `Float64Array` of at least `length` numbers. */
function padded(x: ArrayLike<number>, length: number): Float64Array {
  if (x instanceof Float64Array && x.length >= length) return x;
  const copy = new Float64Array(Math.max(length, x.length));
  copy.set(x);
  return copy;
}

function resultArray(routine: string, { into }: FftOptions, length: number): Float64Array {
  if (into === undefined) return new Float64Array(length);
  checkArray(routine, 'into', into, Float64Array, length);
  return into.length === length ? into : into.subarray(0, length);
}

function divided(y: Float64Array, divisor: number): Float64Array {
  if (divisor !== 1) for (let i = 0; i < y.length; i++) y[i] /= divisor;
  return y;
}

function complexTransform(routine: string, sign: number, x: ArrayLike<number>, options: FftOptions): Float64Array {
  const [n, divisor] = readOptions(routine, options, countElements(routine, x, 2), sign);
  const y = resultArray(routine, options, 2 * n);
  complexToComplex(n, sign, padded(x, 2 * n), y);
  return divided(y, divisor);
}

function realTransform(x: ArrayLike<number>, options: FftOptions): Float64Array {
  const [n, divisor] = readOptions('rfft', options, countElements('rfft', x, 1), -1);
  const y = resultArray('rfft', options, n + 2 - (n % 2));
  realToComplex(n, -1, 1, padded(x, n), y);
  return divided(y, divisor);
}

function isFlat(x: Signal): x is ArrayLike<number> {
  return isList(x) || typeof x !== 'object' || x === null;
}

function interleaved(routine: string, x: SplitSignal): Float64Array {
  const parts = readSignal(given(routine, 'x', x));
  const pairs = new Float64Array(2 * parts[0].length);
  for (const [at, part] of parts.entries()) for (let i = 0; i < part.length; i++) pairs[2 * i + at] = part[i];
  return pairs;
}

function split(routine: string, options: FftOptions, transform: () => Float64Array): Split {
  if (options?.into !== undefined)
    throw badArgument(routine, 'into takes only a flat result: leave it out, or pass x as a flat array');
  const pairs = transform();
  const [re, im] = [new Float64Array(pairs.length / 2), new Float64Array(pairs.length / 2)];
  for (let i = 0; i < re.length; i++) {
    re[i] = pairs[2 * i];
    im[i] = pairs[2 * i + 1];
  }
  return { re, im };
}

/**
 * Finds the discrete Fourier transform, of any length: y(k) = the sum of x(j) exp(-2πi jk / n).
 *
 * @param x A complex signal as `{ re, im }`, a real one as `{ re }`, or another library's vector.
 * @param options `n`: the length, to which `x` is cut or padded with zeros. `norm`: which of the transform and its
 *   inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n.
 * @returns The n complex elements, as `{ re, im }`.
 * @throws `BAD_ARGUMENT` for a wrong type or option, or a length that is not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function fft(x: SplitSignal, options?: FftOptions): ComplexResult<Float64Array>;
/**
 * Finds the discrete Fourier transform, of any length: y(k) = the sum of x(j) exp(-2πi jk / n).
 *
 * @param x A complex signal as a flat array of real and imaginary parts in turn. Pass a real one as `{ re }`.
 * @param options `n`: the length, to which `x` is cut or padded with zeros. `norm`: which of the transform and its
 *   inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n. `into`: an array
 *   for the result, which may be `x`.
 * @returns The n complex elements, as 2 n real and imaginary parts in turn.
 * @throws `BAD_ARGUMENT` for a wrong type or option, or a length that is not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function fft(x: ArrayLike<number>, options?: FftOptions): Float64Array;
export function fft(x: Signal, options: FftOptions = {}): Float64Array | Split {
  if (isFlat(x)) return complexTransform('fft', -1, x, options);
  return split('fft', options, () => complexTransform('fft', -1, interleaved('fft', x), options));
}

/**
 * Finds the inverse discrete Fourier transform, of any length: y(j) = the sum of x(k) exp(2πi jk / n), divided by n.
 *
 * @param x A complex spectrum as `{ re, im }`, a real one as `{ re }`, or another library's vector.
 * @param options `n`: the length, to which `x` is cut or padded with zeros. `norm`: which of the transform and its
 *   inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n.
 * @returns The n complex elements, as `{ re, im }`.
 * @throws `BAD_ARGUMENT` for a wrong type or option, or a length that is not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ifft(x: SplitSignal, options?: FftOptions): ComplexResult<Float64Array>;
/**
 * Finds the inverse discrete Fourier transform, of any length: y(j) = the sum of x(k) exp(2πi jk / n), divided by n.
 *
 * @param x A complex spectrum as a flat array of real and imaginary parts in turn. Pass a real one as `{ re }`.
 * @param options `n`: the length, to which `x` is cut or padded with zeros. `norm`: which of the transform and its
 *   inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n. `into`: an array
 *   for the result, which may be `x`.
 * @returns The n complex elements, as 2 n real and imaginary parts in turn.
 * @throws `BAD_ARGUMENT` for a wrong type or option, or a length that is not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ifft(x: ArrayLike<number>, options?: FftOptions): Float64Array;
export function ifft(x: Signal, options: FftOptions = {}): Float64Array | Split {
  if (isFlat(x)) return complexTransform('ifft', 1, x, options);
  return split('ifft', options, () => complexTransform('ifft', 1, interleaved('ifft', x), options));
}

/**
 * Finds elements 0 to floor(n/2) of the Fourier transform of n reals: y(k) = the sum of x(j) exp(-2πi jk / n). The
 * others are their conjugates.
 *
 * @param x The real signal, as `{ re }` or another library's vector. An `im` must be all zeros.
 * @param options `n`: the length, to which `x` is cut or padded with zeros. `norm`: which of the transform and its
 *   inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n.
 * @returns The floor(n/2) + 1 complex elements, as `{ re, im }`.
 * @throws `BAD_ARGUMENT` for a wrong type or option, a signal that is not real, or a length not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rfft(x: SplitSignal, options?: FftOptions): ComplexResult<Float64Array>;
/**
 * Finds elements 0 to floor(n/2) of the Fourier transform of n reals: y(k) = the sum of x(j) exp(-2πi jk / n). The
 * others are their conjugates.
 *
 * @param x The real signal, as an array or typed array.
 * @param options `n`: the length, to which `x` is cut or padded with zeros. `norm`: which of the transform and its
 *   inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n. `into`: an array
 *   for the result, which may be `x`.
 * @returns The floor(n/2) + 1 complex elements, as real and imaginary parts in turn.
 * @throws `BAD_ARGUMENT` for a wrong type or option, or a length that is not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rfft(x: ArrayLike<number>, options?: FftOptions): Float64Array;
export function rfft(x: Signal, options: FftOptions = {}): Float64Array | Split {
  if (isFlat(x)) return realTransform(x, options);
  const [re, im] = readSignal(given('rfft', 'x', x));
  const at = im?.findIndex((value) => value !== 0) ?? -1;
  if (at >= 0) throw badArgument('rfft', `x must be real, but x.im[${at}] is ${im[at]}; fft takes a complex signal`);
  return split('rfft', options, () => realTransform(re, options));
}

/**
 * Finds the real signal whose spectrum starts with the given elements: the inverse of `rfft`.
 *
 * @param x The m complex elements, as `{ re, im }` or a flat array of real and imaginary parts in turn.
 * @param options `n`: the signal's length, by default 2 (m - 1), so an odd one must be given. `norm`: which of the
 *   transform and its inverse is divided by n, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by √n.
 *   `into`: an array for the result, which may be `x`.
 * @returns The n reals.
 * @throws `BAD_ARGUMENT` for a wrong type or option, or a length that is not from 1 to 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function irfft(x: ArrayLike<number> | SplitSignal, options: FftOptions = {}): Float64Array {
  const pairs = isFlat(x) ? x : interleaved('irfft', x);
  const [n, divisor] = readOptions('irfft', options, 2 * (countElements('irfft', pairs, 2) - 1), 1);
  const y = resultArray('irfft', options, n);
  complexToReal(n, 1, padded(pairs, n + 2 - (n % 2)), y);
  return divided(y, divisor);
}
