import { badArgument, checkArray, checkInteger, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { withStaged } from '../../algorithms/dense/field-matrix.ts';
import { type Columns, matrixOf, zeroOnDiagonal } from '../../algorithms/factor/columns.ts';
import { oneNorm } from '../../algorithms/factor/condition.ts';
import { storeDiagonalProduct } from '../../algorithms/factor/decimal-determinant.ts';
import { factorBlocked } from '../../algorithms/factor/lu.ts';
import { estimateFactored, invertFactored, solveFactored } from '../../algorithms/factor/lu-solve.ts';
import { checkVectorFor, fullStorage, jobDigits, required } from './arguments.ts';

/**
 * Factors a real n by n matrix by Gaussian elimination with partial pivoting.
 *
 * On return the upper triangle of `a` holds U, and column k below the diagonal holds the negated multipliers of step
 * k, untouched by later row exchanges. Step k exchanged rows k and `ipvt(k)`.
 *
 * @returns `info`: 0, or the last k with U(k,k) = 0, by which `sgesl` would divide.
 */
export function sgefa(a: Float64Array, lda: number, n: number, ipvt: Int32Array): number {
  return factorGeneral(fullStorage('sgefa', REAL, a, lda, n, 'all'), ipvt);
}

/**
 * Factors as `sgefa` does, and estimates the condition.
 *
 * @returns `rcond`, an estimate of the reciprocal condition in the 1-norm. If it is small, z is nearly a null
 * vector.
 */
export function sgeco(a: Float64Array, lda: number, n: number, ipvt: Int32Array, z: Float64Array): number {
  return estimateGeneral(fullStorage('sgeco', REAL, a, lda, n, 'all'), ipvt, z);
}

/**
 * Solves A x = b (`job` 0) or Aᵀ x = b (any other `job`) from the factors and pivots of `sgefa` or `sgeco`. x
 * replaces b. If the factorisation reported a zero pivot, x holds infinities or NaNs.
 */
export function sgesl(a: Float64Array, lda: number, n: number, ipvt: Int32Array, b: Float64Array, job: number): void {
  solveGeneral(fullStorage('sgesl', REAL, a, lda, n, 'all'), ipvt, b, job);
}

/**
 * From the factors of `sgefa` or `sgeco`, finds the determinant det(1) 10^det(2) (`job` 10), the inverse (1) or both
 * (11). The inverse replaces the factors; after a zero pivot it holds infinities or NaNs.
 */
export function sgedi(
  a: Float64Array,
  lda: number,
  n: number,
  ipvt: Int32Array,
  det: Float64Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishGeneral(fullStorage('sgedi', REAL, a, lda, n, 'all'), ipvt, det, job);
}

/** `sgefa` for a complex matrix. */
export function cgefa(a: Float64Array, lda: number, n: number, ipvt: Int32Array): number {
  return factorGeneral(fullStorage('cgefa', COMPLEX, a, lda, n, 'all'), ipvt);
}

/** `sgeco` for a complex matrix. */
export function cgeco(a: Float64Array, lda: number, n: number, ipvt: Int32Array, z: Float64Array): number {
  return estimateGeneral(fullStorage('cgeco', COMPLEX, a, lda, n, 'all'), ipvt, z);
}

/** `sgesl` for a complex matrix. The transpose is the conjugate one. */
export function cgesl(a: Float64Array, lda: number, n: number, ipvt: Int32Array, b: Float64Array, job: number): void {
  solveGeneral(fullStorage('cgesl', COMPLEX, a, lda, n, 'all'), ipvt, b, job);
}

/** `sgedi` for a complex matrix. `det` is complex. */
export function cgedi(
  a: Float64Array,
  lda: number,
  n: number,
  ipvt: Int32Array,
  det: Float64Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishGeneral(fullStorage('cgedi', COMPLEX, a, lda, n, 'all'), ipvt, det, job);
}

/** Requires pivots that a factorisation can have left: each is one of the stored rows from its own down. */
function checkPivots<T>(a: Columns<T>, ipvt: Int32Array): void {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  for (let k = 0; k < a.n; k++) {
    if (ipvt[k] > k && ipvt[k] <= a.end(k)) continue;
    const problem = `ipvt(${k + 1}) is ${ipvt[k]}, outside ${k + 1} to ${a.end(k)}`;
    throw badArgument(a.routine, `${problem}: pass the pivots of the factorisation`);
  }
}

function factorGeneral<T>(a: Columns<T>, ipvt: Int32Array): number {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  withScratch((scratch) => withStaged(a.field, scratch, matrixOf(a), (staged) => factorBlocked(a.field, staged, ipvt)));
  return zeroOnDiagonal(a, -1);
}

function estimateGeneral<T>(a: Columns<T>, ipvt: Int32Array, z: Float64Array): number {
  checkVectorFor(a, 'z', z);
  const norm = oneNorm(a);
  factorGeneral(a, ipvt);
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

function finishGeneral<T>(a: Columns<T>, ipvt: Int32Array, det: Float64Array | undefined, job: number): void {
  checkPivots(a, ipvt);
  const [wantsDeterminant, wantsInverse] = jobDigits(a.routine, job, 2);
  if (wantsDeterminant) generalDeterminant(a, ipvt, det);
  if (!wantsInverse) return;
  withScratch((scratch) =>
    withStaged(a.field, scratch, matrixOf(a), (staged) => invertFactored(a.field, staged, ipvt)),
  );
}
