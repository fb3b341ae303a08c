import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { factorPositiveBand } from '../../algorithms/factor/cholesky.ts';
import { upperBandStorage } from './arguments.ts';
import { estimatePositive, type PositiveCondition, positiveDeterminant, solvePositive } from './positive-jobs.ts';

/**
 * Factors a real symmetric positive definite band matrix as Rᵀ R, by Cholesky's method.
 *
 * @param abd The n columns of the upper band: A(i,j) is in row m + 1 + i - j of column j. Receives R, stored alike.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function spbfa(abd: Float64Array, lda: number, n: number, m: number): number {
  return factorPositiveBand(upperBandStorage('spbfa', REAL, abd, lda, n, m));
}

/**
 * Factors a real symmetric positive definite band matrix as Rᵀ R, and estimates its condition.
 *
 * @param abd The n columns of the upper band: A(i,j) is in row m + 1 + i - j of column j. Receives R, stored alike.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns The estimate and the status:
 * - `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * - `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped. `rcond` is then
 *   0, and `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function spbco(abd: Float64Array, lda: number, n: number, m: number, z: Float64Array): PositiveCondition {
  return estimatePositive(upperBandStorage('spbco', REAL, abd, lda, n, m), z, factorPositiveBand);
}

/**
 * Solves A x = b for a real symmetric positive definite band matrix, from its Cholesky factor.
 *
 * @param abd The factor R, as `spbfa` or `spbco` left it.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function spbsl(abd: Float64Array, lda: number, n: number, m: number, b: Float64Array): void {
  solvePositive(upperBandStorage('spbsl', REAL, abd, lda, n, m), b);
}

/**
 * Finds the determinant of a real symmetric positive definite band matrix, from its Cholesky factor.
 *
 * @param abd The factor R, as `spbfa` or `spbco` left it.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function spbdi(abd: Float64Array, lda: number, n: number, m: number, det: Float64Array): void {
  positiveDeterminant(upperBandStorage('spbdi', REAL, abd, lda, n, m), det);
}

/**
 * Factors a Hermitian positive definite band matrix as Rᴴ R, by Cholesky's method.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The n columns of the upper band: A(i,j) is in row m + 1 + i - j of column j. Receives R, stored alike.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @returns `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cpbfa(abd: Float64Array, lda: number, n: number, m: number): number {
  return factorPositiveBand(upperBandStorage('cpbfa', COMPLEX, abd, lda, n, m));
}

/**
 * Factors a Hermitian positive definite band matrix as Rᴴ R, and estimates its condition.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The n columns of the upper band: A(i,j) is in row m + 1 + i - j of column j. Receives R, stored alike.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns The estimate and the status:
 * - `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * - `info`: 0, or the order of the first leading minor that is not positive, at which the work stopped. `rcond` is then
 *   0, and `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cpbco(abd: Float64Array, lda: number, n: number, m: number, z: Float64Array): PositiveCondition {
  return estimatePositive(upperBandStorage('cpbco', COMPLEX, abd, lda, n, m), z, factorPositiveBand);
}

/**
 * Solves A x = b for a Hermitian positive definite band matrix, from its Cholesky factor.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The factor R, as `cpbfa` or `cpbco` left it.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cpbsl(abd: Float64Array, lda: number, n: number, m: number, b: Float64Array): void {
  solvePositive(upperBandStorage('cpbsl', COMPLEX, abd, lda, n, m), b);
}

/**
 * Finds the determinant of a Hermitian positive definite band matrix, from its Cholesky factor.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The factor R, as `cpbfa` or `cpbco` left it.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least m + 1.
 * @param n The order of A.
 * @param m How many diagonals A has above the main one.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cpbdi(abd: Float64Array, lda: number, n: number, m: number, det: Float64Array): void {
  positiveDeterminant(upperBandStorage('cpbdi', COMPLEX, abd, lda, n, m), det);
}
