import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { fullStorage } from './arguments.ts';
import { estimateGeneral, factorGeneral, finishGeneral, solveGeneral } from './general-jobs.ts';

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
