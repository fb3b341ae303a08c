import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { factorPositiveBand } from '../../algorithms/factor/cholesky.ts';
import { upperBandStorage } from './arguments.ts';
import { estimatePositive, type PositiveCondition, positiveDeterminant, solvePositive } from './positive-jobs.ts';

/**
 * `spofa` for a band of m diagonals above the main one: A(i,j) is in row m + 1 + i - j of column j of `abd`.
 *
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 */
export function spbfa(abd: Float64Array, lda: number, n: number, m: number): number {
  return factorPositiveBand(upperBandStorage('spbfa', REAL, abd, lda, n, m));
}

/** Factors as `spbfa` does, and estimates the condition. If `rcond` is small, z is nearly a null vector. */
export function spbco(abd: Float64Array, lda: number, n: number, m: number, z: Float64Array): PositiveCondition {
  return estimatePositive(upperBandStorage('spbco', REAL, abd, lda, n, m), z, factorPositiveBand);
}

/** Solves A x = b from the factor of `spbfa` or `spbco`. x replaces b. */
export function spbsl(abd: Float64Array, lda: number, n: number, m: number, b: Float64Array): void {
  solvePositive(upperBandStorage('spbsl', REAL, abd, lda, n, m), b);
}

/** The determinant det(1) 10^det(2) from the factor of `spbfa` or `spbco`. */
export function spbdi(abd: Float64Array, lda: number, n: number, m: number, det: Float64Array): void {
  positiveDeterminant(upperBandStorage('spbdi', REAL, abd, lda, n, m), det);
}

/** `spbfa` for a Hermitian matrix. */
export function cpbfa(abd: Float64Array, lda: number, n: number, m: number): number {
  return factorPositiveBand(upperBandStorage('cpbfa', COMPLEX, abd, lda, n, m));
}

/** `spbco` for a Hermitian matrix. */
export function cpbco(abd: Float64Array, lda: number, n: number, m: number, z: Float64Array): PositiveCondition {
  return estimatePositive(upperBandStorage('cpbco', COMPLEX, abd, lda, n, m), z, factorPositiveBand);
}

/** `spbsl` for a Hermitian matrix. */
export function cpbsl(abd: Float64Array, lda: number, n: number, m: number, b: Float64Array): void {
  solvePositive(upperBandStorage('cpbsl', COMPLEX, abd, lda, n, m), b);
}

/** `spbdi` for a Hermitian matrix. `det` is real. */
export function cpbdi(abd: Float64Array, lda: number, n: number, m: number, det: Float64Array): void {
  positiveDeterminant(upperBandStorage('cpbdi', COMPLEX, abd, lda, n, m), det);
}
