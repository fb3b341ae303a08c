import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { factorTriangle } from '../../algorithms/factor/cholesky.ts';
import { fullStorage } from './arguments.ts';
import { estimatePositive, finishPositive, type PositiveCondition, solvePositive } from './positive-jobs.ts';

/**
 * Factors a positive definite matrix as Rᵀ R. R replaces the upper triangle; the lower is neither read nor written.
 *
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 */
export function spofa(a: Float64Array, lda: number, n: number): number {
  return factorTriangle(fullStorage('spofa', REAL, a, lda, n, 'upper'));
}

/** Factors as `spofa` does, and estimates the condition. If `rcond` is small, z is nearly a null vector. */
export function spoco(a: Float64Array, lda: number, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(fullStorage('spoco', REAL, a, lda, n, 'upper'), z, factorTriangle);
}

/** Solves A x = b from the factor of `spofa` or `spoco`. x replaces b. */
export function sposl(a: Float64Array, lda: number, n: number, b: Float64Array): void {
  solvePositive(fullStorage('sposl', REAL, a, lda, n, 'upper'), b);
}

/**
 * From the factor of `spofa` or `spoco`, finds the determinant det(1) 10^det(2) (`job` 10), the inverse (1) or both
 * (11). The upper triangle of the inverse replaces the factor.
 */
export function spodi(a: Float64Array, lda: number, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(fullStorage('spodi', REAL, a, lda, n, 'upper'), det, job);
}

/** `spofa` for a Hermitian matrix. */
export function cpofa(a: Float64Array, lda: number, n: number): number {
  return factorTriangle(fullStorage('cpofa', COMPLEX, a, lda, n, 'upper'));
}

/** `spoco` for a Hermitian matrix. */
export function cpoco(a: Float64Array, lda: number, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(fullStorage('cpoco', COMPLEX, a, lda, n, 'upper'), z, factorTriangle);
}

/** `sposl` for a Hermitian matrix. */
export function cposl(a: Float64Array, lda: number, n: number, b: Float64Array): void {
  solvePositive(fullStorage('cposl', COMPLEX, a, lda, n, 'upper'), b);
}

/** `spodi` for a Hermitian matrix. `det` is real. */
export function cpodi(a: Float64Array, lda: number, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(fullStorage('cpodi', COMPLEX, a, lda, n, 'upper'), det, job);
}
