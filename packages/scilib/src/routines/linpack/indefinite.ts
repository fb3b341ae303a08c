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
 * Factors a real symmetric matrix as U D Uᵀ. The matrix need not be definite: D is block diagonal, with blocks of order
 * 1 and 2 (Bunch and Kaufman, 1977).
 *
 * @param a A, of which only the upper triangle is used. Receives D and the negated multipliers there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @returns `info`: 0, or the first k at which D has a zero block, by which `ssisl` would divide.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ssifa(a: Float64Array, lda: number, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(fullStorage('ssifa', REAL, a, lda, n, 'upper'), kpvt);
}

/**
 * Factors a real symmetric matrix as U D Uᵀ, and estimates its condition. The matrix need not be definite: D is block
 * diagonal, with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 *
 * @param a A, of which only the upper triangle is used. Receives D and the negated multipliers there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ssico(a: Float64Array, lda: number, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(fullStorage('ssico', REAL, a, lda, n, 'upper'), kpvt, z);
}

/**
 * Solves A x = b for a real symmetric matrix, from its U D Uᵀ factors. A zero block in D leaves infinities or NaNs in
 * x.
 *
 * @param a The factors, as `ssifa` or `ssico` left them.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function ssisl(a: Float64Array, lda: number, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(fullStorage('ssisl', REAL, a, lda, n, 'upper'), kpvt, b);
}

/**
 * Finds the inertia, the determinant or the inverse of a real symmetric matrix, from its U D Uᵀ factors. A zero block
 * in D leaves infinities or NaNs in the inverse.
 *
 * @param a The factors, as `ssifa` or `ssico` left them. Receives the inverse's upper triangle, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param inert Receives 3 counts: the positive, negative and zero eigenvalues. It may be `undefined` if not asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job The sum of 100 for the inertia, 10 for the determinant and 1 for the inverse, as wanted.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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

/**
 * Factors a Hermitian matrix as U D Uᴴ. The matrix need not be definite: D is block diagonal, with blocks of order 1
 * and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives D and the negated multipliers there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @returns `info`: 0, or the first k at which D has a zero block, by which `chisl` would divide.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function chifa(a: Float64Array, lda: number, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(fullStorage('chifa', COMPLEX, a, lda, n, 'upper'), kpvt);
}

/**
 * Factors a Hermitian matrix as U D Uᴴ, and estimates its condition. The matrix need not be definite: D is block
 * diagonal, with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives D and the negated multipliers there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function chico(a: Float64Array, lda: number, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(fullStorage('chico', COMPLEX, a, lda, n, 'upper'), kpvt, z);
}

/**
 * Solves A x = b for a Hermitian matrix, from its U D Uᴴ factors. A zero block in D leaves infinities or NaNs in x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factors, as `chifa` or `chico` left them.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function chisl(a: Float64Array, lda: number, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(fullStorage('chisl', COMPLEX, a, lda, n, 'upper'), kpvt, b);
}

/**
 * Finds the inertia, the determinant or the inverse of a Hermitian matrix, from its U D Uᴴ factors. A zero block in D
 * leaves infinities or NaNs in the inverse.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factors, as `chifa` or `chico` left them. Receives the inverse's upper triangle, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param inert Receives 3 counts: the positive, negative and zero eigenvalues. It may be `undefined` if not asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job The sum of 100 for the inertia, 10 for the determinant and 1 for the inverse, as wanted.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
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

/**
 * Factors a complex symmetric matrix as U D Uᵀ. The matrix need not be definite: D is block diagonal, with blocks of
 * order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives D and the negated multipliers there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @returns `info`: 0, or the first k at which D has a zero block, by which `csisl` would divide.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function csifa(a: Float64Array, lda: number, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(fullStorage('csifa', UNCONJUGATED, a, lda, n, 'upper'), kpvt);
}

/**
 * Factors a complex symmetric matrix as U D Uᵀ, and estimates its condition. The matrix need not be definite: D is
 * block diagonal, with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives D and the negated multipliers there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function csico(a: Float64Array, lda: number, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(fullStorage('csico', UNCONJUGATED, a, lda, n, 'upper'), kpvt, z);
}

/**
 * Solves A x = b for a complex symmetric matrix, from its U D Uᵀ factors. A zero block in D leaves infinities or NaNs
 * in x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factors, as `csifa` or `csico` left them.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function csisl(a: Float64Array, lda: number, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(fullStorage('csisl', UNCONJUGATED, a, lda, n, 'upper'), kpvt, b);
}

/**
 * Finds the determinant or the inverse of a complex symmetric matrix, from its U D Uᵀ factors. A zero block in D leaves
 * infinities or NaNs in the inverse.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factors, as `csifa` or `csico` left them. Receives the inverse's upper triangle, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 complex elements; |re| + |im| of det(1) is 0, or from
 *   1 up to 10. It may be `undefined` if not asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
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
