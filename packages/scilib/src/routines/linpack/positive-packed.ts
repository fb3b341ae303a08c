import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { factorTriangle } from '../../algorithms/factor/cholesky.ts';
import { packedStorage } from './arguments.ts';
import { estimatePositive, finishPositive, type PositiveCondition, solvePositive } from './positive-jobs.ts';

/**
 * `spofa` for an upper triangle packed column after column: A(i,j) is ap(i + j (j - 1) / 2).
 *
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 */
export function sppfa(ap: Float64Array, n: number): number {
  return factorTriangle(packedStorage('sppfa', REAL, ap, n));
}

/** Factors as `sppfa` does, and estimates the condition. If `rcond` is small, z is nearly a null vector. */
export function sppco(ap: Float64Array, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(packedStorage('sppco', REAL, ap, n), z, factorTriangle);
}

/** Solves A x = b from the factor of `sppfa` or `sppco`. x replaces b. */
export function sppsl(ap: Float64Array, n: number, b: Float64Array): void {
  solvePositive(packedStorage('sppsl', REAL, ap, n), b);
}

/**
 * From the factor of `sppfa` or `sppco`, finds the determinant det(1) 10^det(2) (`job` 10), the inverse (1) or both
 * (11). The upper triangle of the inverse replaces the factor.
 */
export function sppdi(ap: Float64Array, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(packedStorage('sppdi', REAL, ap, n), det, job);
}

/** `sppfa` for a Hermitian matrix. */
export function cppfa(ap: Float64Array, n: number): number {
  return factorTriangle(packedStorage('cppfa', COMPLEX, ap, n));
}

/** `sppco` for a Hermitian matrix. */
export function cppco(ap: Float64Array, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(packedStorage('cppco', COMPLEX, ap, n), z, factorTriangle);
}

/** `sppsl` for a Hermitian matrix. */
export function cppsl(ap: Float64Array, n: number, b: Float64Array): void {
  solvePositive(packedStorage('cppsl', COMPLEX, ap, n), b);
}

/** `sppdi` for a Hermitian matrix. `det` is real. */
export function cppdi(ap: Float64Array, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(packedStorage('cppdi', COMPLEX, ap, n), det, job);
}
