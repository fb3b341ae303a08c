import { COMPLEX, UNCONJUGATED } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { fullStorage } from './arguments.ts';
import {
  estimateSelfAdjoint,
  factorSelfAdjoint,
  finishComplexSymmetric,
  finishHermitian,
  solveSelfAdjoint,
} from './indefinite-jobs.ts';

/**
 * Factors a symmetric matrix as U D Uᵀ, where D has blocks of order 1 and 2.
 *
 * D and the negated multipliers replace the upper triangle; the lower is neither read nor written. The first row of
 * a block was exchanged with row |kpvt(k)|, and both entries of `kpvt` are negative for a block of order 2.
 *
 * @returns `info`: 0, or the first k at which D has a zero block, by which the solve would divide.
 */
export function ssifa(a: Float64Array, lda: number, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(fullStorage('ssifa', REAL, a, lda, n, 'upper'), kpvt);
}

/**
 * Factors as `ssifa` does, and estimates the condition.
 *
 * @returns `rcond`, an estimate of the reciprocal condition in the 1-norm. If it is small, z is nearly a null
 * vector.
 */
export function ssico(a: Float64Array, lda: number, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(fullStorage('ssico', REAL, a, lda, n, 'upper'), kpvt, z);
}

/** Solves A x = b from the factors of `ssifa` or `ssico`. x replaces b. */
export function ssisl(a: Float64Array, lda: number, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(fullStorage('ssisl', REAL, a, lda, n, 'upper'), kpvt, b);
}

/**
 * From the factors of `ssifa` or `ssico`, finds the inertia (`job` 100), the determinant det(1) 10^det(2) (10), the
 * inverse (1), or any sum of them. `inert` counts the positive, negative and zero eigenvalues. The upper triangle of
 * the inverse replaces the factors.
 */
export function ssidi(
  a: Float64Array,
  lda: number,
  n: number,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  inert: Int32Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishHermitian(fullStorage('ssidi', REAL, a, lda, n, 'upper'), kpvt, det, inert, job);
}

/** `ssifa` for a Hermitian matrix. */
export function chifa(a: Float64Array, lda: number, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(fullStorage('chifa', COMPLEX, a, lda, n, 'upper'), kpvt);
}

/** `ssico` for a Hermitian matrix. */
export function chico(a: Float64Array, lda: number, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(fullStorage('chico', COMPLEX, a, lda, n, 'upper'), kpvt, z);
}

/** `ssisl` for a Hermitian matrix. */
export function chisl(a: Float64Array, lda: number, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(fullStorage('chisl', COMPLEX, a, lda, n, 'upper'), kpvt, b);
}

/** `ssidi` for a Hermitian matrix. `det` is real. */
export function chidi(
  a: Float64Array,
  lda: number,
  n: number,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  inert: Int32Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishHermitian(fullStorage('chidi', COMPLEX, a, lda, n, 'upper'), kpvt, det, inert, job);
}

/** `ssifa` for a complex symmetric matrix. */
export function csifa(a: Float64Array, lda: number, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(fullStorage('csifa', UNCONJUGATED, a, lda, n, 'upper'), kpvt);
}

/** `ssico` for a complex symmetric matrix. */
export function csico(a: Float64Array, lda: number, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(fullStorage('csico', UNCONJUGATED, a, lda, n, 'upper'), kpvt, z);
}

/** `ssisl` for a complex symmetric matrix. */
export function csisl(a: Float64Array, lda: number, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(fullStorage('csisl', UNCONJUGATED, a, lda, n, 'upper'), kpvt, b);
}

/** `ssidi` for a complex symmetric matrix. There is no inertia, so `job` has two digits, and `det` is complex. */
export function csidi(
  a: Float64Array,
  lda: number,
  n: number,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  finishComplexSymmetric(fullStorage('csidi', UNCONJUGATED, a, lda, n, 'upper'), kpvt, det, job);
}
