import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { clearBelowDiagonal, indexOf } from '../algorithms/dense/field-matrix.ts';
import { applyReflectors } from '../algorithms/dense/householder.ts';
import { block, copyMatrix, fillMatrix, type Matrix, transposed } from '../algorithms/dense/matrix.ts';
import { addProduct } from '../algorithms/dense/multiply.ts';
import { largestMagnitude, scaleMatrix } from '../algorithms/dense/scaling.ts';
import { scratchCopy, scratchMatrix } from '../algorithms/dense/staging.ts';
import { solveLower, solveUpper } from '../algorithms/dense/triangular-solve.ts';
import { upperTriangleOf } from '../algorithms/factor/columns.ts';
import { triangularCondition } from '../algorithms/factor/condition.ts';
import { factorPivotedQr } from '../algorithms/factor/pivoted-qr.ts';
import { factorQr } from '../algorithms/factor/qr.ts';
import { norm } from '../algorithms/vector/strided.ts';
import { readTolerance, type ToleranceOptions } from '../arguments/options.ts';
import { isVector, readMatrix, readOperand } from './input.ts';
import { writeOperand } from './output.ts';
import type { MatrixInput, OperandResult } from './types.ts';

export interface LstsqResult<B> {
  x: OperandResult<B>;
  rank: number;
  /** The length of b - A x; for a matrix b, that of each column. */
  residualNorm: B extends MatrixInput ? number[] : number;
}

/** How far the condition estimate is allowed to be out before it could hide a deficient rank. */
const ESTIMATE_MARGIN = 100;

/** Scales down a matrix whose columns' lengths could overflow, and returns the factor. */
function makeHeadroom(a: Matrix): number {
  const factor = largestMagnitude(a) > 1e298 ? 2 ** -32 : 1;
  scaleMatrix(a, factor);
  return factor;
}

interface QrFactors {
  readonly factors: Matrix;
  readonly tau: Float64Array;
}

function factorTransposed(scratch: Scratch, a: Matrix): QrFactors {
  const result = { factors: scratchCopy(scratch, transposed(a)), tau: new Float64Array(a.rows) };
  factorQr(REAL, result.factors, result.tau);
  return result;
}

/** The shortest x with A x = b for independent rows: with Aᵀ = Q R, it is Q (R⁻ᵀ b, 0). */
function solveShortest({ factors, tau }: QrFactors, b: Matrix, x: Matrix): void {
  fillMatrix(x, 0);
  copyMatrix(b, block(x, 0, 0, b.rows));
  solveLower(transposed(factors), block(x, 0, 0, b.rows));
  applyReflectors(REAL, factors, tau, x, false);
}

/** Whether the R of a tall matrix is so well conditioned that pivoting, which cannot be blocked, may be skipped. */
function clearlyFullRank(scratch: Scratch, factors: Matrix, tolerance: number): boolean {
  const r = upperTriangleOf(REAL, factors);
  return triangularCondition(r, 'upper', scratch.array(Float64Array, r.n)) > ESTIMATE_MARGIN * r.n * tolerance;
}

/** A complete orthogonal decomposition: pivoted QR finds the rank, and the rows of R beyond it are dropped. */
function solveAnyRank(scratch: Scratch, a: Matrix, b: Matrix, x: Matrix, tolerance: number): number {
  const tau = new Float64Array(Math.min(a.rows, a.cols));
  const jpvt = new Int32Array(a.cols);
  factorPivotedQr(REAL, a, tau, jpvt);
  applyReflectors(REAL, block(a, 0, 0, a.rows, tau.length), tau, b, true);
  clearBelowDiagonal(REAL, a);
  let rank = 0;
  while (rank < tau.length && Math.abs(a.data[indexOf(a, rank, rank)]) > tolerance * Math.abs(a.data[0])) rank++;

  const permuted = scratchMatrix(scratch, x.rows, x.cols);
  if (rank < a.cols) solveShortest(factorTransposed(scratch, block(a, 0, 0, rank)), block(b, 0, 0, rank), permuted);
  else {
    copyMatrix(block(b, 0, 0, rank), permuted);
    solveUpper(a, permuted);
  }
  for (const [i, row] of jpvt.entries()) copyMatrix(block(permuted, i, 0, 1), block(x, row - 1, 0, 1));
  return rank;
}

/** Fills x and returns the rank. `a` and `b` are destroyed. */
function solveLeastSquares(scratch: Scratch, a: Matrix, b: Matrix, x: Matrix, tolerance: number): number {
  const { rows, cols } = a;
  if (rows < cols) {
    const rowSpace = factorTransposed(scratch, a);
    if (!clearlyFullRank(scratch, rowSpace.factors, tolerance)) return solveAnyRank(scratch, a, b, x, tolerance);
    solveShortest(rowSpace, b, x);
    return rows;
  }
  const tau = new Float64Array(cols);
  factorQr(REAL, a, tau);
  applyReflectors(REAL, a, tau, b, true);
  const [r, rotated] = [block(a, 0, 0, cols), block(b, 0, 0, cols)];
  clearBelowDiagonal(REAL, r);
  if (!clearlyFullRank(scratch, r, tolerance)) return solveAnyRank(scratch, r, rotated, x, tolerance);
  copyMatrix(rotated, x);
  solveUpper(r, x);
  return cols;
}

/**
 * The x that makes b - A x shortest, for A of any shape and rank, in the form of b. Where many do, it is the shortest.
 * A column counts as dependent if its distance from the others is at most `tolerance` times the longest column.
 * The default is epsilon times the larger of A's two sizes.
 */
export function lstsq<B extends MatrixInput | ArrayLike<number>>(
  a: MatrixInput,
  b: B,
  options: ToleranceOptions = {},
): LstsqResult<B> {
  return withScratch((scratch) => {
    const matrix = readMatrix(scratch, 'lstsq', 'a', a);
    const residual = readOperand(scratch, 'lstsq', b, matrix.rows, 'rows');
    const tolerance = readTolerance('lstsq', options, Number.EPSILON * Math.max(matrix.rows, matrix.cols));
    const x = scratchMatrix(scratch, matrix.cols, residual.cols);
    const aFactor = makeHeadroom(matrix);
    const bFactor = makeHeadroom(residual);
    const rank = solveLeastSquares(scratch, scratchCopy(scratch, matrix), scratchCopy(scratch, residual), x, tolerance);
    addProduct(-1, matrix, x, residual);
    scaleMatrix(x, aFactor / bFactor);
    const norms: number[] = [];
    for (let j = 0; j < x.cols; j++) norms.push(norm(residual.rows, residual.data, j * residual.colStep, 1) / bFactor);
    return { x: writeOperand(b, x), rank, residualNorm: isVector(b) ? norms[0] : norms } as LstsqResult<B>;
  });
}
