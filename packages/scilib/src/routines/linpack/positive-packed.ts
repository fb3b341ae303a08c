import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { factorTriangle } from '../../algorithms/factor/cholesky.ts';
import { packedStorage } from './arguments.ts';
import { estimatePositive, finishPositive, type PositiveCondition, solvePositive } from './positive-jobs.ts';

/**
 * Factors a real symmetric positive definite matrix in packed form as Rᵀ R, by Cholesky's method.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives R, packed alike.
 * @param n The order of A.
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sppfa(ap: Float64Array, n: number): number {
  return factorTriangle(packedStorage('sppfa', REAL, ap, n));
}

/**
 * Factors a real symmetric positive definite matrix in packed form as Rᵀ R, and estimates its condition.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives R, packed alike.
 * @param n The order of A.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns The estimate and the status:
 * - `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * - `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped. `rcond` is then
 *   0, and `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sppco(ap: Float64Array, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(packedStorage('sppco', REAL, ap, n), z, factorTriangle);
}

/**
 * Solves A x = b for a real symmetric positive definite matrix in packed form, from its Cholesky factor.
 *
 * @param ap The factor R, as `sppfa` or `sppco` left it.
 * @param n The order of A.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function sppsl(ap: Float64Array, n: number, b: Float64Array): void {
  solvePositive(packedStorage('sppsl', REAL, ap, n), b);
}

/**
 * Finds the determinant or the inverse of a real symmetric positive definite matrix in packed form, from its Cholesky
 * factor.
 *
 * @param ap The factor R, as `sppfa` or `sppco` left it. Receives the inverse's upper triangle, if that is asked for.
 * @param n The order of A.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sppdi(ap: Float64Array, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(packedStorage('sppdi', REAL, ap, n), det, job);
}

/**
 * Factors a Hermitian positive definite matrix in packed form as Rᴴ R, by Cholesky's method.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives R, packed alike.
 * @param n The order of A.
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cppfa(ap: Float64Array, n: number): number {
  return factorTriangle(packedStorage('cppfa', COMPLEX, ap, n));
}

/**
 * Factors a Hermitian positive definite matrix in packed form as Rᴴ R, and estimates its condition.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The upper triangle of A, packed by columns: A(i,j) is ap(i + j (j - 1) / 2). Receives R, packed alike.
 * @param n The order of A.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns The estimate and the status:
 * - `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * - `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped. `rcond` is then
 *   0, and `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cppco(ap: Float64Array, n: number, z: Float64Array): PositiveCondition {
  return estimatePositive(packedStorage('cppco', COMPLEX, ap, n), z, factorTriangle);
}

/**
 * Solves A x = b for a Hermitian positive definite matrix in packed form, from its Cholesky factor.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The factor R, as `cppfa` or `cppco` left it.
 * @param n The order of A.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cppsl(ap: Float64Array, n: number, b: Float64Array): void {
  solvePositive(packedStorage('cppsl', COMPLEX, ap, n), b);
}

/**
 * Finds the determinant or the inverse of a Hermitian positive definite matrix in packed form, from its Cholesky
 * factor.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param ap The factor R, as `cppfa` or `cppco` left it. Receives the inverse's upper triangle, if that is asked for.
 * @param n The order of A.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10. It may be
 *   `undefined` if not asked for.
 * @param job 10 for the determinant, 1 for the inverse, or 11 for both.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cppdi(ap: Float64Array, n: number, det: Float64Array | undefined, job: number): void {
  finishPositive(packedStorage('cppdi', COMPLEX, ap, n), det, job);
}
