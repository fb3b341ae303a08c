import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { estimateTriangular, finishTriangular, solveTriangular } from './triangular-jobs.ts';

/**
 * Estimates the condition of a real triangular matrix T.
 *
 * @param t T, of which only the triangle that `job` names is read.
 * @param ldt The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of T.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖T z‖ is about rcond ‖T‖ ‖z‖.
 * @param job 0 if T is lower triangular; anything else if it is upper.
 * @returns `rcond`: an estimate of 1 / (‖T‖ ‖T⁻¹‖) in the 1-norm. If 1 + rcond = 1, T is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function strco(t: Float64Array, ldt: number, n: number, z: Float64Array, job: number): number {
  return estimateTriangular('strco', REAL, t, ldt, n, z, job);
}

/**
 * Solves T x = b or Tᵀ x = b for a real triangular matrix T.
 *
 * @param t T, of which only the triangle that `job` names is read.
 * @param ldt The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of T.
 * @param b The n elements of the right-hand side, which x replaces.
 * @param job 0 if T is lower triangular, or 1 if it is upper. Add 10 to solve Tᵀ x = b.
 * @returns `info`: 0, or the first k with T(k,k) = 0, in which case `b` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function strsl(t: Float64Array, ldt: number, n: number, b: Float64Array, job: number): number {
  return solveTriangular('strsl', REAL, t, ldt, n, b, job);
}

/**
 * Finds the determinant or the inverse of a real triangular matrix T.
 *
 * @param t T, of which only the triangle that `job` names is used. Receives the inverse there, if that is asked for.
 * @param ldt The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of T.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param job 10 to invert a lower triangle, or 11 an upper one. Add 100 for the determinant; 100 alone gives just that.
 * @returns `info`: 0, or if the inverse was asked for and there is none, a k with T(k,k) = 0: the first in an upper
 *   triangle, the last in a lower. `t` is then unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function strdi(t: Float64Array, ldt: number, n: number, det: Float64Array | undefined, job: number): number {
  return finishTriangular('strdi', REAL, t, ldt, n, det, job);
}

/**
 * Estimates the condition of a complex triangular matrix T.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param t T, of which only the triangle that `job` names is read.
 * @param ldt The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of T.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖T z‖ is about rcond ‖T‖ ‖z‖.
 * @param job 0 if T is lower triangular; anything else if it is upper.
 * @returns `rcond`: an estimate of 1 / (‖T‖ ‖T⁻¹‖) in the 1-norm. If 1 + rcond = 1, T is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function ctrco(t: Float64Array, ldt: number, n: number, z: Float64Array, job: number): number {
  return estimateTriangular('ctrco', COMPLEX, t, ldt, n, z, job);
}

/**
 * Solves T x = b or Tᴴ x = b for a complex triangular matrix T.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param t T, of which only the triangle that `job` names is read.
 * @param ldt The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of T.
 * @param b The n elements of the right-hand side, which x replaces.
 * @param job 0 if T is lower triangular, or 1 if it is upper. Add 10 to solve Tᴴ x = b.
 * @returns `info`: 0, or the first k with T(k,k) = 0, in which case `b` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function ctrsl(t: Float64Array, ldt: number, n: number, b: Float64Array, job: number): number {
  return solveTriangular('ctrsl', COMPLEX, t, ldt, n, b, job);
}

/**
 * Finds the determinant or the inverse of a complex triangular matrix T.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param t T, of which only the triangle that `job` names is used. Receives the inverse there, if that is asked for.
 * @param ldt The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of T.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 complex elements; |re| + |im| of det(1) is 0, or from
 *   1 up to 10. It may be `undefined` if not asked for.
 * @param job 10 to invert a lower triangle, or 11 an upper one. Add 100 for the determinant; 100 alone gives just that.
 * @returns `info`: 0, or if the inverse was asked for and there is none, a k with T(k,k) = 0: the first in an upper
 *   triangle, the last in a lower. `t` is then unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ctrdi(t: Float64Array, ldt: number, n: number, det: Float64Array | undefined, job: number): number {
  return finishTriangular('ctrdi', COMPLEX, t, ldt, n, det, job);
}
