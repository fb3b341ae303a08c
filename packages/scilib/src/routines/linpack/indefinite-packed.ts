import { COMPLEX, UNCONJUGATED } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { packedStorage } from './arguments.ts';
import {
  estimateSelfAdjoint,
  factorSelfAdjoint,
  finishComplexSymmetric,
  finishHermitian,
  solveSelfAdjoint,
} from './indefinite-jobs.ts';

/**
 * `ssifa` for an upper triangle packed column after column: A(i,j) is ap(i + j (j - 1) / 2).
 *
 * @returns `info`: 0, or the first k at which D has a zero block, by which the solve would divide.
 */
export function sspfa(ap: Float64Array, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(packedStorage('sspfa', REAL, ap, n), kpvt);
}

/**
 * Factors as `sspfa` does, and estimates the condition.
 *
 * @returns `rcond`, an estimate of the reciprocal condition in the 1-norm. If it is small, z is nearly a null
 * vector.
 */
export function sspco(ap: Float64Array, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(packedStorage('sspco', REAL, ap, n), kpvt, z);
}

/** Solves A x = b from the factors of `sspfa` or `sspco`. x replaces b. */
export function sspsl(ap: Float64Array, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(packedStorage('sspsl', REAL, ap, n), kpvt, b);
}

/**
 * From the factors of `sspfa` or `sspco`, finds the inertia (`job` 100), the determinant det(1) 10^det(2) (10), the
 * inverse (1), or any sum of them. `inert` counts the positive, negative and zero eigenvalues. The upper triangle of
 * the inverse replaces the factors.
 */
export function sspdi(
  ap: Float64Array,
  n: number,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  inert: Int32Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishHermitian(packedStorage('sspdi', REAL, ap, n), kpvt, det, inert, job);
}

/** `sspfa` for a Hermitian matrix. */
export function chpfa(ap: Float64Array, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(packedStorage('chpfa', COMPLEX, ap, n), kpvt);
}

/** `sspco` for a Hermitian matrix. */
export function chpco(ap: Float64Array, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(packedStorage('chpco', COMPLEX, ap, n), kpvt, z);
}

/** `sspsl` for a Hermitian matrix. */
export function chpsl(ap: Float64Array, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(packedStorage('chpsl', COMPLEX, ap, n), kpvt, b);
}

/** `sspdi` for a Hermitian matrix. `det` is real. */
export function chpdi(
  ap: Float64Array,
  n: number,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  inert: Int32Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishHermitian(packedStorage('chpdi', COMPLEX, ap, n), kpvt, det, inert, job);
}

/** `sspfa` for a complex symmetric matrix. */
export function cspfa(ap: Float64Array, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(packedStorage('cspfa', UNCONJUGATED, ap, n), kpvt);
}

/** `sspco` for a complex symmetric matrix. */
export function cspco(ap: Float64Array, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(packedStorage('cspco', UNCONJUGATED, ap, n), kpvt, z);
}

/** `sspsl` for a complex symmetric matrix. */
export function cspsl(ap: Float64Array, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(packedStorage('cspsl', UNCONJUGATED, ap, n), kpvt, b);
}

/** `sspdi` for a complex symmetric matrix. There is no inertia, so `job` has two digits, and `det` is complex. */
export function cspdi(
  ap: Float64Array,
  n: number,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishComplexSymmetric(packedStorage('cspdi', UNCONJUGATED, ap, n), kpvt, det, job);
}
