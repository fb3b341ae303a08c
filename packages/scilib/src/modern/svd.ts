import { badArgument, withScratch } from '@coslib/word/library';
import type { Field } from '../algorithms/dense/field.ts';
import { asReal, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { block, type Matrix } from '../algorithms/dense/matrix.ts';
import { largestQuickly, scaleMatrix } from '../algorithms/dense/scaling.ts';
import { decomposeSingular } from '../algorithms/eigen/singular.ts';
import { pseudoInverse, rankOf } from '../algorithms/solve/least-squares.ts';
import { checkFlags, readTolerance, type ToleranceOptions } from '../arguments/options.ts';
import { fieldOf, given, readMatrix } from './input.ts';
import { checkConverged, type VectorOptions } from './iteration.ts';
import { writeMatrix, writeVector } from './output.ts';
import type { MatrixLike, MatrixResult, VectorResult } from './types.ts';

/** A larger square basis would take half of the kernels' memory. */
const LARGEST_BASIS = 16_000;

/** The options of `svd`. */
export interface SvdOptions extends VectorOptions {
  /** With `false`, U and V have min(rows, cols) columns. By default both are square. */
  readonly full?: boolean;
}

/** The decomposition A = U S Vᴴ. */
export interface SvdResult<M> {
  /** The left singular vectors, as orthonormal columns. */
  u: MatrixResult<M>;
  /** The min(rows, cols) singular values, in descending order. */
  s: VectorResult<M>;
  /** V itself, not its transpose. */
  v: MatrixResult<M>;
}

/** The singular values of `a`, which is destroyed, and its vectors in `u` and `v` if they are given. */
export function singularValues<T>(routine: string, field: Field<T>, a: Matrix, u?: Matrix, v?: Matrix): Float64Array {
  const values = new Float64Array(Math.min(a.rows, a.cols));
  checkConverged(routine, decomposeSingular(field, a, values, u, v));
  return values;
}

/** Scales down a matrix whose largest singular value could overflow, and returns the factor. */
export function makeHeadroom<T>(field: Field<T>, a: Matrix): number {
  const factor = largestQuickly(asReal(field, a)) > 1e298 ? 2 ** -32 : 1;
  scaleMatrix(asReal(field, a), factor);
  return factor;
}

function rankTolerance(routine: string, options: ToleranceOptions, a: Matrix): number {
  return readTolerance(routine, options, Number.EPSILON * Math.max(a.rows, a.cols));
}

/**
 * Finds the singular value decomposition A = U S Vᴴ, where U and V have orthonormal columns.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank.
 * @param options `full: false` for only min(rows, cols) columns of U and V, and `vectors: false` for none.
 * @returns `u` and `v` (not its transpose) in the form of `a`, and the diagonal of S as the real vector `s`,
 *   descending.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, an element that is not finite, or a square U or V of order
 *   above 16,000.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function svd<M extends MatrixLike>(a: M, options?: SvdOptions & { readonly vectors?: true }): SvdResult<M>;
/**
 * Finds the singular value decomposition A = U S Vᴴ, where U and V have orthonormal columns.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank.
 * @param options `full: false` for only min(rows, cols) columns of U and V, and `vectors: false` for none.
 * @returns `u` and `v` (not its transpose) in the form of `a`, and the diagonal of S as the real vector `s`,
 *   descending. With `vectors: false` there is only `s`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, an element that is not finite, or a square U or V of order
 *   above 16,000.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function svd<M extends MatrixLike>(a: M, options: SvdOptions): Pick<SvdResult<M>, 's'> & Partial<SvdResult<M>>;
export function svd<M extends MatrixLike>(a: M, options: SvdOptions = {}): Partial<SvdResult<M>> {
  checkFlags('svd', options, ['full', 'vectors']);
  const { full = true, vectors = true } = options;
  const input = given('svd', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch): Partial<SvdResult<M>> => {
    const copy = readMatrix(scratch, field, input);
    const { rows, cols } = copy;
    if (vectors && full && Math.max(rows, cols) > LARGEST_BASIS) {
      throw badArgument('svd', `square U and V for ${rows} by ${cols} are too large: pass { full: false }`);
    }
    if (!vectors) return { s: writeVector<VectorResult<M>>(input, singularValues('svd', field, copy)) };
    const u = scratchOver(field, scratch, rows, full ? rows : Math.min(rows, cols));
    const v = scratchOver(field, scratch, cols, full ? cols : Math.min(rows, cols));
    const s = writeVector<VectorResult<M>>(input, singularValues('svd', field, copy, u, v));
    return { u: writeMatrix(field, input, u), s, v: writeMatrix(field, input, v) };
  });
}

/**
 * Finds the Moore-Penrose pseudo-inverse V S⁻¹ Uᴴ of a matrix A = U S Vᴴ.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank. As in NumPy, its columns are taken in the units given.
 * @param options Singular values up to `tolerance` times the largest count as 0. The default is 2.2e-16 times the
 *   larger of A's two sizes.
 * @returns A matrix of the shape of A's transpose, in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function pinv<M extends MatrixLike>(a: M, options: ToleranceOptions = {}): MatrixResult<M> {
  const input = given('pinv', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const copy = readMatrix(scratch, field, input);
    const [x, factor] = [scratchOver(field, scratch, copy.cols, copy.rows), makeHeadroom(field, copy)];
    checkConverged('pinv', pseudoInverse(field, copy, rankTolerance('pinv', options, copy), x));
    scaleMatrix(asReal(field, x), factor);
    return writeMatrix(field, input, x);
  });
}

/**
 * Finds the numerical rank of a matrix.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank. As in NumPy, its columns are taken in the units given.
 * @param options Singular values up to `tolerance` times the largest count as 0. The default is 2.2e-16 times the
 *   larger of A's two sizes.
 * @returns How many singular values are above `tolerance` times the largest.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function matrixRank(a: MatrixLike, options: ToleranceOptions = {}): number {
  const input = given('matrixRank', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const copy = readMatrix(scratch, field, input);
    const tolerance = rankTolerance('matrixRank', options, copy);
    makeHeadroom(field, copy);
    return rankOf(singularValues('matrixRank', field, copy), tolerance);
  });
}

/**
 * Finds an orthonormal basis of the vectors x with A x = 0.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape, with at most 16,000 columns.
 * @param options Singular values up to `tolerance` times the largest count as 0. The default is 2.2e-16 times the
 *   larger of A's two sizes.
 * @returns The basis as columns, in the form of `a`. If A's columns are independent, its rows are empty.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function nullSpace<M extends MatrixLike>(a: M, options: ToleranceOptions = {}): MatrixResult<M> {
  const input = given('nullSpace', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const copy = readMatrix(scratch, field, input);
    const tolerance = rankTolerance('nullSpace', options, copy);
    if (copy.cols > LARGEST_BASIS)
      throw badArgument('nullSpace', `a has ${copy.cols} columns, but the most is ${LARGEST_BASIS}`);
    makeHeadroom(field, copy);
    const v = scratchOver(field, scratch, copy.cols, copy.cols);
    const rank = rankOf(singularValues('nullSpace', field, copy, undefined, v), tolerance);
    return writeMatrix(field, input, block(v, 0, rank));
  });
}
