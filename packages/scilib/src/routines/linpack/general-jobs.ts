// What the general and general band routines do once their storage is known.
import { checkArray, checkInteger, withScratch } from '@coslib/word/library';
import { withStaged } from '../../algorithms/dense/field-matrix.ts';
import { type Columns, matrixOf, zeroOnDiagonal } from '../../algorithms/factor/columns.ts';
import { oneNorm } from '../../algorithms/factor/condition.ts';
import { storeDiagonalProduct } from '../../algorithms/factor/decimal-determinant.ts';
import { factorBandBlocked, factorBlocked, invertFactored } from '../../algorithms/factor/lu.ts';
import { checkPivots, eliminate, estimateFactored, solveFactored } from '../../algorithms/factor/lu-solve.ts';
import { checkVectorFor, jobDigits, required } from './arguments.ts';

/** A band with fewer diagonals below the main one is factored faster column by column. */
const LEAST_BLOCKED_BAND = 32;

export function factorGeneral<T>(a: Columns<T>, ipvt: Int32Array): number {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  withScratch((scratch) => withStaged(a.field, scratch, matrixOf(a), (staged) => factorBlocked(a.field, staged, ipvt)));
  return zeroOnDiagonal(a, -1);
}

/** Zeroes the diagonals that are there for the fill-in, which callers need not set. */
function clearFillIn<T>(a: Columns<T>): void {
  const { above, below } = a.layout;
  const zero = a.field.fromReal(0);
  for (let j = 0; j < a.n; j++) for (let i = a.top(j); i < j - above + below; i++) a.set(i, j, zero);
}

export function factorBand<T>(a: Columns<T>, ipvt: Int32Array): number {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  clearFillIn(a);
  const { above, below } = a.layout;
  if (Math.min(a.n, below) < LEAST_BLOCKED_BAND) eliminate(a, ipvt, 0, a.n, above - below);
  else factorBandBlocked(a, ipvt);
  return zeroOnDiagonal(a, -1);
}

export function estimateGeneral<T>(a: Columns<T>, ipvt: Int32Array, z: Float64Array): number {
  checkVectorFor(a, 'z', z);
  const norm = oneNorm(a);
  factorGeneral(a, ipvt);
  return estimateFactored(a, ipvt, norm, z);
}

export function estimateBand<T>(a: Columns<T>, ipvt: Int32Array, z: Float64Array): number {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  checkVectorFor(a, 'z', z);
  clearFillIn(a);
  const norm = oneNorm(a);
  factorBand(a, ipvt);
  return estimateFactored(a, ipvt, norm, z);
}

export function solveGeneral<T>(a: Columns<T>, ipvt: Int32Array, b: Float64Array, job: number): void {
  checkPivots(a, ipvt);
  checkVectorFor(a, 'b', b);
  checkInteger(a.routine, 'job', job);
  solveFactored(a, ipvt, job !== 0, b);
}

export function generalDeterminant<T>(a: Columns<T>, ipvt: Int32Array, det: Float64Array | undefined): void {
  checkPivots(a, ipvt);
  storeDiagonalProduct(a, required(a.routine, 'det', det, 2 * a.field.width), ipvt);
}

export function finishGeneral<T>(a: Columns<T>, ipvt: Int32Array, det: Float64Array | undefined, job: number): void {
  checkPivots(a, ipvt);
  const [wantsDeterminant, wantsInverse] = jobDigits(a.routine, job, 2);
  if (wantsDeterminant) generalDeterminant(a, ipvt, det);
  if (!wantsInverse) return;
  withScratch((scratch) =>
    withStaged(a.field, scratch, matrixOf(a), (staged) => invertFactored(a.field, staged, ipvt)),
  );
}
