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
 * Factors a real symmetric matrix in packed form as U D Uᵀ. The matrix need not be definite: D is block diagonal, with
 * blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives D and the negated
 *   multipliers, packed alike.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @returns `info`: 0, or the first k at which D has a zero block, by which `sspsl` would divide.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sspfa(ap: Float64Array, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(packedStorage('sspfa', REAL, ap, n), kpvt);
}

/**
 * Factors a real symmetric matrix in packed form as U D Uᵀ, and estimates its condition. The matrix need not be
 * definite: D is block diagonal, with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives D and the negated
 *   multipliers, packed alike.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sspco(ap: Float64Array, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(packedStorage('sspco', REAL, ap, n), kpvt, z);
}

/**
 * Solves A x = b for a real symmetric matrix in packed form, from its U D Uᵀ factors. A zero block in D leaves
 * infinities or NaNs in x.
 *
 * @param ap The factors, as `sspfa` or `sspco` left them.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function sspsl(ap: Float64Array, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(packedStorage('sspsl', REAL, ap, n), kpvt, b);
}

/**
 * Finds the inertia, the determinant or the inverse of a real symmetric matrix in packed form, from its U D Uᵀ factors.
 * A zero block in D leaves infinities or NaNs in the inverse.
 *
 * @param ap The factors, as `sspfa` or `sspco` left them. Receives the inverse's upper triangle, if that is asked for.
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

/**
 * Factors a Hermitian matrix in packed form as U D Uᴴ. The matrix need not be definite: D is block diagonal, with
 * blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives D and the negated
 *   multipliers, packed alike.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @returns `info`: 0, or the first k at which D has a zero block, by which `chpsl` would divide.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function chpfa(ap: Float64Array, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(packedStorage('chpfa', COMPLEX, ap, n), kpvt);
}

/**
 * Factors a Hermitian matrix in packed form as U D Uᴴ, and estimates its condition. The matrix need not be definite: D
 * is block diagonal, with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives D and the negated
 *   multipliers, packed alike.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function chpco(ap: Float64Array, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(packedStorage('chpco', COMPLEX, ap, n), kpvt, z);
}

/**
 * Solves A x = b for a Hermitian matrix in packed form, from its U D Uᴴ factors. A zero block in D leaves infinities or
 * NaNs in x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The factors, as `chpfa` or `chpco` left them.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function chpsl(ap: Float64Array, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(packedStorage('chpsl', COMPLEX, ap, n), kpvt, b);
}

/**
 * Finds the inertia, the determinant or the inverse of a Hermitian matrix in packed form, from its U D Uᴴ factors. A
 * zero block in D leaves infinities or NaNs in the inverse.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The factors, as `chpfa` or `chpco` left them. Receives the inverse's upper triangle, if that is asked for.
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

/**
 * Factors a complex symmetric matrix in packed form as U D Uᵀ. The matrix need not be definite: D is block diagonal,
 * with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives D and the negated
 *   multipliers, packed alike.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @returns `info`: 0, or the first k at which D has a zero block, by which `cspsl` would divide.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cspfa(ap: Float64Array, n: number, kpvt: Int32Array): number {
  return factorSelfAdjoint(packedStorage('cspfa', UNCONJUGATED, ap, n), kpvt);
}

/**
 * Factors a complex symmetric matrix in packed form as U D Uᵀ, and estimates its condition. The matrix need not be
 * definite: D is block diagonal, with blocks of order 1 and 2 (Bunch and Kaufman, 1977).
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives D and the negated
 *   multipliers, packed alike.
 * @param n The order of A.
 * @param kpvt Receives the n pivots. The first row of the block at k was exchanged with row |kpvt(k)|, counted from 1.
 *   Both entries for a block of order 2 are negative.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cspco(ap: Float64Array, n: number, kpvt: Int32Array, z: Float64Array): number {
  return estimateSelfAdjoint(packedStorage('cspco', UNCONJUGATED, ap, n), kpvt, z);
}

/**
 * Solves A x = b for a complex symmetric matrix in packed form, from its U D Uᵀ factors. A zero block in D leaves
 * infinities or NaNs in x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The factors, as `cspfa` or `cspco` left them.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function cspsl(ap: Float64Array, n: number, kpvt: Int32Array, b: Float64Array): void {
  solveSelfAdjoint(packedStorage('cspsl', UNCONJUGATED, ap, n), kpvt, b);
}

/**
 * Finds the determinant or the inverse of a complex symmetric matrix in packed form, from its U D Uᵀ factors. A zero
 * block in D leaves infinities or NaNs in the inverse.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The factors, as `cspfa` or `cspco` left them. Receives the inverse's upper triangle, if that is asked for.
 * @param n The order of A.
 * @param kpvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 complex elements; |re| + |im| of det(1) is 0, or from
 *   1 up to 10. It may be `undefined` if not asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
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
