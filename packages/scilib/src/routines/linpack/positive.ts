import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { factorTriangle } from '../../algorithms/factor/cholesky.ts';
import { fullStorage } from './arguments.ts';
import { estimatePositive, finishPositive, type PositiveCondition, solvePositive } from './positive-jobs.ts';

/**
 * Factors a real symmetric positive definite matrix as Rᵀ R, by Cholesky's method.
 *
 * @param a A, of which only the upper triangle is used. Receives the upper triangular R there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function spofa(a: Float64Array, lda: number, n: number): number {
  return factorTriangle(fullStorage('spofa', REAL, a, lda, n, 'upper'));
}

/**
 * Factors a real symmetric positive definite matrix as Rᵀ R, and estimates its condition.
 *
 * @param a A, of which only the upper triangle is used. Receives the upper triangular R there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns The estimate and the status:
 * - `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * - `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped. `rcond` is then
 *   0, and `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function spoco(a: Float64Array, lda: number, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(fullStorage('spoco', REAL, a, lda, n, 'upper'), z, factorTriangle);
}

/**
 * Solves A x = b for a real symmetric positive definite matrix, from its Cholesky factor.
 *
 * @param a The factor R, as `spofa` or `spoco` left it.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function sposl(a: Float64Array, lda: number, n: number, b: Float64Array): void {
  solvePositive(fullStorage('sposl', REAL, a, lda, n, 'upper'), b);
}

/**
 * Finds the determinant or the inverse of a real symmetric positive definite matrix, from its Cholesky factor.
 *
 * @param a The factor R, as `spofa` or `spoco` left it. Receives the inverse's upper triangle, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function spodi(a: Float64Array, lda: number, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(fullStorage('spodi', REAL, a, lda, n, 'upper'), det, job);
}

/**
 * Factors a Hermitian positive definite matrix as Rᴴ R, by Cholesky's method.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives the upper triangular R there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cpofa(a: Float64Array, lda: number, n: number): number {
  return factorTriangle(fullStorage('cpofa', COMPLEX, a, lda, n, 'upper'));
}

/**
 * Factors a Hermitian positive definite matrix as Rᴴ R, and estimates its condition.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives the upper triangular R there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns The estimate and the status:
 * - `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * - `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped. `rcond` is then
 *   0, and `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cpoco(a: Float64Array, lda: number, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(fullStorage('cpoco', COMPLEX, a, lda, n, 'upper'), z, factorTriangle);
}

/**
 * Solves A x = b for a Hermitian positive definite matrix, from its Cholesky factor.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factor R, as `cpofa` or `cpoco` left it.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cposl(a: Float64Array, lda: number, n: number, b: Float64Array): void {
  solvePositive(fullStorage('cposl', COMPLEX, a, lda, n, 'upper'), b);
}

/**
 * Finds the determinant or the inverse of a Hermitian positive definite matrix, from its Cholesky factor.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a The factor R, as `cpofa` or `cpoco` left it. Receives the inverse's upper triangle, if that is asked for.
 * @param lda The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cpodi(a: Float64Array, lda: number, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(fullStorage('cpodi', COMPLEX, a, lda, n, 'upper'), det, job);
}
