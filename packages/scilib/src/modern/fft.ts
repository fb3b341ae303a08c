// Transforms of any length with NumPy's signs, scaling and padding. Complex arrays interleave their two parts.
import { badArgument, checkArray, checkRange, describeValue } from '@coslib/word/library';
import {
  complexToComplex,
  complexToReal,
  LONGEST_TRANSFORM,
  realToComplex,
} from '../algorithms/transform/transforms.ts';
import { checkOptions } from '../arguments/options.ts';

export interface FftOptions {
  /** The length of the transform. The input is cut, or padded with zeros, to suit. */
  readonly n?: number;
  /** Which direction is divided by n; `ortho` divides both by its square root. Default `backward`. */
  readonly norm?: 'backward' | 'ortho' | 'forward';
  /** Where the result goes, in place of a new array. It may be the input; if it is longer, its start is returned. */
  readonly into?: Float64Array;
}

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
function readOptions(routine: string, options: FftOptions, usualLength: number, sign: number): [number, number] {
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

/** y(k) = sum of x(j) exp(-2 pi i jk / n), for complex x. */
export function fft(x: ArrayLike<number>, options: FftOptions = {}): Float64Array {
  return complexTransform('fft', -1, x, options);
}

/** The inverse of `fft`. */
export function ifft(x: ArrayLike<number>, options: FftOptions = {}): Float64Array {
  return complexTransform('ifft', 1, x, options);
}

/** Complex elements 0 to floor(n/2) of the `fft` of n reals; the others are their conjugates. */
export function rfft(x: ArrayLike<number>, options: FftOptions = {}): Float64Array {
  const [n, divisor] = readOptions('rfft', options, countElements('rfft', x, 1), -1);
  const y = resultArray('rfft', options, n + 2 - (n % 2));
  realToComplex(n, -1, 1, padded(x, n), y);
  return divided(y, divisor);
}

/** The inverse of `rfft`. From m complex elements it gives 2 (m - 1) reals, so an odd length needs `n`. */
export function irfft(x: ArrayLike<number>, options: FftOptions = {}): Float64Array {
  const [n, divisor] = readOptions('irfft', options, 2 * (countElements('irfft', x, 2) - 1), 1);
  const y = resultArray('irfft', options, n);
  complexToReal(n, 1, padded(x, n + 2 - (n % 2)), y);
  return divided(y, divisor);
}
