import { CosError } from '@coslib/word';
import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { clearBelowDiagonal, indexOf } from '../algorithms/dense/field-matrix.ts';
import { accumulateReflectors } from '../algorithms/dense/householder.ts';
import { block, type Matrix, transposed } from '../algorithms/dense/matrix.ts';
import { scratchCopy, scratchMatrix } from '../algorithms/dense/staging.ts';
import { factorTriangle } from '../algorithms/factor/cholesky.ts';
import { columnsOf } from '../algorithms/factor/columns.ts';
import { factorBlocked, toUnitLower } from '../algorithms/factor/lu.ts';
import { factorPivotedQr } from '../algorithms/factor/pivoted-qr.ts';
import { factorQr } from '../algorithms/factor/qr.ts';
import { checkFlags } from '../arguments/options.ts';
import { readMatrix, readSymmetric } from './input.ts';
import { writeMatrix } from './output.ts';
import type { MatrixInput, MatrixResult } from './types.ts';

export interface LuResult<M> {
  /** Lower triangular, with ones on its diagonal. */
  l: MatrixResult<M>;
  u: MatrixResult<M>;
  /** Row i of L U is row `permutation[i]` of A, counted from 0. */
  permutation: number[];
}

export interface QrOptions {
  /** Make Q square. By default it has min(rows, cols) columns. */
  readonly full?: boolean;
  /** Reorder the columns so that the diagonal of R falls in magnitude, which shows the rank. */
  readonly pivot?: boolean;
}

export interface QrResult<M> {
  q: MatrixResult<M>;
  r: MatrixResult<M>;
  /** Column j of Q R is column `permutation[j]` of A, counted from 0. */
  permutation: number[];
}

export interface CholeskyResult<M> {
  /** Lower triangular, with a positive diagonal. */
  l: MatrixResult<M>;
}

/** A copy of `a` with zeros below the diagonal. */
function upperPart(scratch: Scratch, a: Matrix): Matrix {
  const upper = scratchCopy(scratch, a);
  clearBelowDiagonal(REAL, upper);
  return upper;
}

/** L U with partial pivoting, of a matrix of any shape and rank. */
export function lu<M extends MatrixInput>(a: M): LuResult<M> {
  return withScratch((scratch) => {
    const factors = readMatrix(scratch, 'lu', 'a', a);
    const steps = Math.min(factors.rows, factors.cols);
    const ipvt = new Int32Array(steps);
    factorBlocked(REAL, factors, ipvt);
    const u = upperPart(scratch, block(factors, 0, 0, steps));
    const l = block(factors, 0, 0, factors.rows, steps);
    toUnitLower(REAL, l, ipvt, 0);
    clearBelowDiagonal(REAL, transposed(l));
    const permutation = Array.from({ length: l.rows }, (_, i) => i);
    for (const [k, row] of ipvt.entries()) {
      l.data[indexOf(l, k, k)] = 1;
      [permutation[k], permutation[row - 1]] = [permutation[row - 1], permutation[k]];
    }
    return { l: writeMatrix(a, l), u: writeMatrix(a, u), permutation };
  });
}

/** Q R of a matrix of any shape and rank: Q has orthonormal columns and R is upper triangular. */
export function qr<M extends MatrixInput>(a: M, options: QrOptions = {}): QrResult<M> {
  checkFlags('qr', options, ['full', 'pivot']);
  return withScratch((scratch) => {
    const factors = readMatrix(scratch, 'qr', 'a', a);
    const { rows, cols } = factors;
    const tau = new Float64Array(Math.min(rows, cols));
    const jpvt = new Int32Array(cols);
    if (options.pivot) factorPivotedQr(REAL, factors, tau, jpvt);
    else factorQr(REAL, factors, tau);
    const q = scratchMatrix(scratch, rows, options.full ? rows : tau.length);
    accumulateReflectors(REAL, block(factors, 0, 0, rows, tau.length), tau, q);
    clearBelowDiagonal(REAL, factors);
    return {
      q: writeMatrix(a, q),
      r: writeMatrix(a, block(factors, 0, 0, q.cols)),
      permutation: Array.from(jpvt, (column, j) => (options.pivot ? column - 1 : j)),
    };
  });
}

/**
 * The L with L Lᵀ = A, for a symmetric positive definite A.
 * @throws `NOT_POSITIVE_DEFINITE`
 */
export function cholesky<M extends MatrixInput>(a: M): CholeskyResult<M> {
  return withScratch((scratch) => {
    const r = readSymmetric(scratch, 'cholesky', 'a', a);
    const info = factorTriangle(columnsOf(REAL, r));
    if (info !== 0) {
      const problem = `a must be positive definite, but its leading ${info} by ${info} block is not`;
      throw new CosError('NOT_POSITIVE_DEFINITE', `cholesky: ${problem}`);
    }
    clearBelowDiagonal(REAL, r);
    return { l: writeMatrix(a, transposed(r)) };
  });
}
