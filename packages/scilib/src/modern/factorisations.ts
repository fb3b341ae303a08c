import { CosError } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import type { Field } from '../algorithms/dense/field.ts';
import {
  adjointCopy,
  clearBelowDiagonal,
  indexOf,
  scratchCopyOver,
  scratchOver,
} from '../algorithms/dense/field-matrix.ts';
import { accumulateReflectors } from '../algorithms/dense/householder.ts';
import { block, type Matrix, transposed } from '../algorithms/dense/matrix.ts';
import { factorInPlace } from '../algorithms/factor/cholesky.ts';
import { factorBlocked, toUnitLower } from '../algorithms/factor/lu.ts';
import { factorPivotedQr } from '../algorithms/factor/pivoted-qr.ts';
import { factorQr } from '../algorithms/factor/qr.ts';
import { checkFlags } from '../arguments/options.ts';
import { fieldOf, type Given, given, readMatrix, readSelfAdjoint } from './input.ts';
import { writeMatrix } from './output.ts';
import type { MatrixLike, MatrixResult } from './types.ts';

/** The factors P A = L U. */
export interface LuResult<M> {
  /** Lower triangular, with ones on its diagonal. */
  l: MatrixResult<M>;
  /** Upper triangular, with min(rows, cols) rows. */
  u: MatrixResult<M>;
  /** Row i of L U is row `permutation[i]` of A, counted from 0. */
  permutation: number[];
}

/** The options of `qr`. */
export interface QrOptions {
  /** Make Q square. By default it has min(rows, cols) columns. */
  readonly full?: boolean;
  /** Reorder the columns so that the diagonal of R falls in magnitude, which shows the rank. */
  readonly pivot?: boolean;
}

/** The factors A P = Q R. */
export interface QrResult<M> {
  /** Has orthonormal columns: min(rows, cols) of them, or with `full` one for each row. */
  q: MatrixResult<M>;
  /** Upper triangular, with a row for each column of `q`. */
  r: MatrixResult<M>;
  /** Column j of Q R is column `permutation[j]` of A, counted from 0. */
  permutation: number[];
}

/** The factor of A = L Lᴴ. */
export interface CholeskyResult<M> {
  /** Lower triangular, with a real and positive diagonal. */
  l: MatrixResult<M>;
}

/**
 * Factors a matrix as P A = L U, with partial pivoting. To solve with the factors, use `factorize`.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank.
 * @returns `l`, of min(rows, cols) columns, and `u`, of as many rows, in the form of `a`; and P as `permutation`: row i
 *   of L U is row `permutation[i]` of A.
 * @throws `BAD_ARGUMENT` for a wrong type or shape, or an element that is not finite.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function lu<M extends MatrixLike>(a: M): LuResult<M> {
  const input = given('lu', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const factors = readMatrix(scratch, field, input);
    const steps = Math.min(factors.rows, factors.cols);
    const ipvt = new Int32Array(steps);
    factorBlocked(field, factors, ipvt);
    const u = scratchCopyOver(field, scratch, block(factors, 0, 0, steps));
    clearBelowDiagonal(field, u);
    const l = block(factors, 0, 0, factors.rows, steps);
    toUnitLower(field, l, ipvt, 0);
    clearBelowDiagonal(field, transposed(l));
    const permutation = Array.from({ length: l.rows }, (_, i) => i);
    for (const [k, row] of ipvt.entries()) {
      field.set(l.data, indexOf(l, k, k), field.fromReal(1));
      [permutation[k], permutation[row - 1]] = [permutation[row - 1], permutation[k]];
    }
    return { l: writeMatrix(field, input, l), u: writeMatrix(field, input, u), permutation };
  });
}

/**
 * Factors a matrix as A P = Q R, where Q has orthonormal columns and R is upper triangular.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank.
 * @param options `full: true` for a square Q, and `pivot: true` for a P other than the identity.
 * @returns `q` and `r` in the form of `a`, and P as `permutation`: column j of Q R is column `permutation[j]` of A. R's
 *   diagonal may have any sign or phase.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function qr<M extends MatrixLike>(a: M, options: QrOptions = {}): QrResult<M> {
  checkFlags('qr', options, ['full', 'pivot']);
  const input = given('qr', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const factors = readMatrix(scratch, field, input);
    const { rows, cols } = factors;
    const tau = scratch.array(Float64Array, Math.min(rows, cols));
    const jpvt = options.pivot ? new Int32Array(cols) : undefined;
    if (jpvt) factorPivotedQr(field, factors, tau, jpvt);
    else factorQr(field, factors, tau);
    const q = scratchOver(field, scratch, rows, options.full ? rows : tau.length);
    accumulateReflectors(field, block(factors, 0, 0, rows, tau.length), tau, q);
    clearBelowDiagonal(field, factors);
    const permutation: number[] = [];
    for (let j = 0; j < cols; j++) permutation.push(jpvt ? jpvt[j] - 1 : j);
    return {
      q: writeMatrix(field, input, q),
      r: writeMatrix(field, input, block(factors, 0, 0, q.cols)),
      permutation,
    };
  });
}

/** Replaces the upper triangle of a matrix that was read from `input` by the R with Rᴴ R = A. */
export function factorDefinite<T>(field: Field<T>, input: Given, a: Matrix): void {
  const info = factorInPlace(field, a);
  if (info === 0) return;
  const problem = `${input.name} must be positive definite, but its leading ${info} by ${info} block is not`;
  throw new CosError('NOT_POSITIVE_DEFINITE', `${input.routine}: ${problem}`);
}

/**
 * Factors a positive definite matrix as A = L Lᴴ.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, symmetric or Hermitian to 1e-10 of its largest element.
 * @returns `l`, the lower triangular L, in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type or shape, an element that is not finite, or a lack of symmetry.
 * @throws `NOT_POSITIVE_DEFINITE`, naming the first leading block that is not.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cholesky<M extends MatrixLike>(a: M): CholeskyResult<M> {
  const input = given('cholesky', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const r = readSelfAdjoint(scratch, field, input);
    factorDefinite(field, input, r);
    clearBelowDiagonal(field, r);
    return { l: writeMatrix(field, input, field.width === 1 ? transposed(r) : adjointCopy(field, scratch, r)) };
  });
}
