import { badArgument, checkRange, describeValue, type Scratch, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../algorithms/dense/complex-field.ts';
import { asReal, clearOver, copyOver, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { block, type Matrix } from '../algorithms/dense/matrix.ts';
import { scaleQuickly } from '../algorithms/dense/scaling.ts';
import { LONGEST_TRANSFORM } from '../algorithms/transform/transforms.ts';
import { transformMatrix } from '../algorithms/transform/two-dimensional.ts';
import { checkOptions } from '../arguments/options.ts';
import { type FftOptions, readOptions } from './fft.ts';
import { given, readMatrix } from './input.ts';
import { writeMatrix } from './output.ts';
import type { ComplexResult, MatrixLike, MatrixResult, RealPart } from './types.ts';

/** The options of `fft2` and `ifft2`. */
export interface Fft2Options extends Pick<FftOptions, 'norm'> {
  /** The rows and columns of the transform. The input is cut, or padded with zeros, to suit. */
  readonly shape?: readonly [number, number];
}

/** `signal` cut or padded with zeros. */
function reshaped(scratch: Scratch, signal: Matrix, rows: number, cols: number): Matrix {
  if (rows === signal.rows && cols === signal.cols) return signal;
  const x = scratchOver(COMPLEX, scratch, rows, cols);
  clearOver(COMPLEX, x);
  copyOver(COMPLEX, block(signal, 0, 0, Math.min(rows, signal.rows), Math.min(cols, signal.cols)), x);
  return x;
}

function transformBothWays<Result>(routine: string, sign: number, a: MatrixLike, options: Fft2Options): Result {
  checkOptions(routine, options, ['shape', 'norm']);
  const input = given(routine, 'a', a);
  return withScratch((scratch) => {
    const signal = readMatrix(scratch, COMPLEX, input, 'any');
    const { shape = [signal.rows, signal.cols], norm } = options;
    if (!Array.isArray(shape) || shape.length !== 2)
      throw badArgument(routine, `shape must be [rows, cols], not ${describeValue(shape)}`);
    const [rows, cols] = shape;
    if (options.shape === undefined && rows * cols === 0)
      throw badArgument(routine, 'a is empty: fill it or give a shape');
    checkRange(routine, 'shape[0]', rows, 1, LONGEST_TRANSFORM);
    checkRange(routine, 'shape[1]', cols, 1, Math.floor(LONGEST_TRANSFORM / rows));
    const [, divisor] = readOptions(routine, { norm }, rows * cols, sign);
    const x = reshaped(scratch, signal, rows, cols);
    transformMatrix(x, sign);
    scaleQuickly(asReal(COMPLEX, x), 1 / divisor);
    return writeMatrix(COMPLEX, input, x);
  });
}

/**
 * Finds the two-dimensional Fourier transform: `fft` of each column, and then of each row.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex matrix of any shape. Its rows are never read as interleaved. NaN is carried through.
 * @param options `shape`: the `[rows, cols]` to which `a` is cut or padded with zeros. `norm`: which of the transform
 *   and its inverse is divided by n = rows × cols, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by
 *   √n.
 * @returns `{ re, im }`, each in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or a transform of no elements or more than 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function fft2<M extends MatrixLike>(a: M, options: Fft2Options = {}): ComplexResult<MatrixResult<RealPart<M>>> {
  return transformBothWays('fft2', -1, a, options);
}

/**
 * Finds the inverse two-dimensional Fourier transform, which by default divides by the number of elements.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex matrix of any shape. Its rows are never read as interleaved. NaN is carried through.
 * @param options `shape`: the `[rows, cols]` to which `a` is cut or padded with zeros. `norm`: which of the transform
 *   and its inverse is divided by n = rows × cols, `'backward'` (the default) or `'forward'`; `'ortho'` divides both by
 *   √n.
 * @returns `{ re, im }`, each in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or a transform of no elements or more than 2^26.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ifft2<M extends MatrixLike>(a: M, options: Fft2Options = {}): ComplexResult<MatrixResult<RealPart<M>>> {
  return transformBothWays('ifft2', 1, a, options);
}
