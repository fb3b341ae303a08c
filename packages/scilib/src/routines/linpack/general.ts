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
 * Factors a real square matrix as L U, by Gaussian elimination with partial pivoting.
 *
 * @param a A. Receives U in the upper triangle, and below it the negated multipliers, to which later row exchanges are
 *   not applied.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @returns `info`: 0, or the last k with U(k,k) = 0. The factors are then complete, but `sgesl` would divide by 0.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sgefa(a: Float64Array, lda: number, n: number, ipvt: Int32Array): number {
  return factorGeneral(fullStorage('sgefa', REAL, a, lda, n, 'all'), ipvt);
}

/**
 * Factors a real square matrix as L U, with partial pivoting, and estimates its condition.
 *
 * @param a A. Receives U in the upper triangle, and below it the negated multipliers, to which later row exchanges are
 *   not applied.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sgeco(a: Float64Array, lda: number, n: number, ipvt: Int32Array, z: Float64Array): number {
  return estimateGeneral(fullStorage('sgeco', REAL, a, lda, n, 'all'), ipvt, z);
}

/**
 * Solves A x = b or Aᵀ x = b for a real square matrix, from its L U factors. A zero pivot leaves infinities or NaNs in
 * x.
 *
 * @param a The factors, as `sgefa` or `sgeco` left them.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @param job 0 to solve A x = b; anything else for Aᵀ x = b.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function sgesl(a: Float64Array, lda: number, n: number, ipvt: Int32Array, b: Float64Array, job: number): void {
  solveGeneral(fullStorage('sgesl', REAL, a, lda, n, 'all'), ipvt, b, job);
}

/**
 * Finds the determinant or the inverse of a real square matrix, from its L U factors. A zero pivot leaves infinities or
 * NaNs in the inverse.
 *
 * @param a The factors, as `sgefa` or `sgeco` left them. Receives the inverse, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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

/**
 * Factors a complex square matrix as L U, by Gaussian elimination with partial pivoting.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A. Receives U in the upper triangle, and below it the negated multipliers, to which later row exchanges are
 *   not applied.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @returns `info`: 0, or the last k with U(k,k) = 0. The factors are then complete, but `cgesl` would divide by 0.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cgefa(a: Float64Array, lda: number, n: number, ipvt: Int32Array): number {
  return factorGeneral(fullStorage('cgefa', COMPLEX, a, lda, n, 'all'), ipvt);
}

/**
 * Factors a complex square matrix as L U, with partial pivoting, and estimates its condition.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A. Receives U in the upper triangle, and below it the negated multipliers, to which later row exchanges are
 *   not applied.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cgeco(a: Float64Array, lda: number, n: number, ipvt: Int32Array, z: Float64Array): number {
  return estimateGeneral(fullStorage('cgeco', COMPLEX, a, lda, n, 'all'), ipvt, z);
}

/**
 * Solves A x = b or Aᴴ x = b for a complex square matrix, from its L U factors. A zero pivot leaves infinities or NaNs
 * in x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factors, as `cgefa` or `cgeco` left them.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @param job 0 to solve A x = b; anything else for Aᴴ x = b.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function cgesl(a: Float64Array, lda: number, n: number, ipvt: Int32Array, b: Float64Array, job: number): void {
  solveGeneral(fullStorage('cgesl', COMPLEX, a, lda, n, 'all'), ipvt, b, job);
}

/**
 * Finds the determinant or the inverse of a complex square matrix, from its L U factors. A zero pivot leaves infinities
 * or NaNs in the inverse.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factors, as `cgefa` or `cgeco` left them. Receives the inverse, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param ipvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 complex elements; |re| + |im| of det(1) is 0, or from
 *   1 up to 10. It may be `undefined` if not asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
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
