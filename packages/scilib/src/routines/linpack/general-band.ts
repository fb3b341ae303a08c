import { checkArray } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { type Columns, zeroOnDiagonal } from '../../algorithms/factor/columns.ts';
import { oneNorm } from '../../algorithms/factor/condition.ts';
import { clearFillIn, factorBandLu } from '../../algorithms/factor/lu-band.ts';
import { estimateFactored } from '../../algorithms/factor/lu-solve.ts';
import { checkVectorFor, generalBandStorage } from './arguments.ts';
import { generalDeterminant, solveGeneral } from './general.ts';

/**
 * Factors a real band matrix as L U, by Gaussian elimination with partial pivoting.
 *
 * @param abd The n columns of the band: A(i,j) is in row ml + mu + 1 + i - j of column j. The first ml rows need not be
 *   set. Receives U in the first ml + mu + 1 rows, and the negated multipliers below.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @returns `info`: 0, or the last k with U(k,k) = 0. The factors are then complete, but `sgbsl` would divide by 0.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sgbfa(abd: Float64Array, lda: number, n: number, ml: number, mu: number, ipvt: Int32Array): number {
  return factorBand(generalBandStorage('sgbfa', REAL, abd, lda, n, ml, mu), ipvt);
}

/**
 * Factors a real band matrix as L U, with partial pivoting, and estimates its condition.
 *
 * @param abd The n columns of the band: A(i,j) is in row ml + mu + 1 + i - j of column j. The first ml rows need not be
 *   set. Receives U in the first ml + mu + 1 rows, and the negated multipliers below.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function sgbco(
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
  ipvt: Int32Array,
  z: Float64Array,
): number {
  return estimateBand(generalBandStorage('sgbco', REAL, abd, lda, n, ml, mu), ipvt, z);
}

/**
 * Solves A x = b or Aᵀ x = b for a real band matrix, from its L U factors. A zero pivot leaves infinities or NaNs in x.
 *
 * @param abd The factors, as `sgbfa` or `sgbco` left them.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @param job 0 to solve A x = b; anything else for Aᵀ x = b.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function sgbsl(
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
  ipvt: Int32Array,
  b: Float64Array,
  job: number,
): void {
  solveGeneral(generalBandStorage('sgbsl', REAL, abd, lda, n, ml, mu), ipvt, b, job);
}

/**
 * Finds the determinant of a real band matrix, from its L U factors.
 *
 * @param abd The factors, as `sgbfa` or `sgbco` left them.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 reals; |det(1)| is 0, or from 1 up to 10.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function sgbdi(
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
  ipvt: Int32Array,
  det: Float64Array,
): void {
  generalDeterminant(generalBandStorage('sgbdi', REAL, abd, lda, n, ml, mu), ipvt, det);
}

/**
 * Factors a complex band matrix as L U, by Gaussian elimination with partial pivoting.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The n columns of the band: A(i,j) is in row ml + mu + 1 + i - j of column j. The first ml rows need not be
 *   set. Receives U in the first ml + mu + 1 rows, and the negated multipliers below.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @returns `info`: 0, or the last k with U(k,k) = 0. The factors are then complete, but `cgbsl` would divide by 0.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cgbfa(abd: Float64Array, lda: number, n: number, ml: number, mu: number, ipvt: Int32Array): number {
  return factorBand(generalBandStorage('cgbfa', COMPLEX, abd, lda, n, ml, mu), ipvt);
}

/**
 * Factors a complex band matrix as L U, with partial pivoting, and estimates its condition.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The n columns of the band: A(i,j) is in row ml + mu + 1 + i - j of column j. The first ml rows need not be
 *   set. Receives U in the first ml + mu + 1 rows, and the negated multipliers below.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt Receives the n pivots: step k exchanged rows k and ipvt(k), counted from 1.
 * @param z Receives n elements. If `rcond` is small they are nearly a null vector: ‖A z‖ is about rcond ‖A‖ ‖z‖.
 * @returns `rcond`: an estimate of 1 / (‖A‖ ‖A⁻¹‖) in the 1-norm. If 1 + rcond = 1, A is singular to working precision.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cgbco(
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
  ipvt: Int32Array,
  z: Float64Array,
): number {
  return estimateBand(generalBandStorage('cgbco', COMPLEX, abd, lda, n, ml, mu), ipvt, z);
}

/**
 * Solves A x = b or Aᴴ x = b for a complex band matrix, from its L U factors. A zero pivot leaves infinities or NaNs in
 * x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The factors, as `cgbfa` or `cgbco` left them.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt The n pivots of that factoring.
 * @param b The n elements of the right-hand side, which x replaces.
 * @param job 0 to solve A x = b; anything else for Aᴴ x = b.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function cgbsl(
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
  ipvt: Int32Array,
  b: Float64Array,
  job: number,
): void {
  solveGeneral(generalBandStorage('cgbsl', COMPLEX, abd, lda, n, ml, mu), ipvt, b, job);
}

/**
 * Finds the determinant of a complex band matrix, from its L U factors.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param abd The factors, as `cgbfa` or `cgbco` left them.
 * @param lda The leading dimension of `abd`, which is stored by columns: at least 2 ml + mu + 1.
 * @param n The order of A.
 * @param ml How many diagonals A has below the main one.
 * @param mu How many diagonals A has above the main one.
 * @param ipvt The n pivots of that factoring.
 * @param det Receives the determinant as det(1) × 10^det(2), in 2 complex elements; |re| + |im| of det(1) is 0, or from
 *   1 up to 10.
 * @throws `BAD_ARGUMENT` for pivots that no factoring leaves, a wrong type or range, or an array that is too short.
 */
export function cgbdi(
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
  ipvt: Int32Array,
  det: Float64Array,
): void {
  generalDeterminant(generalBandStorage('cgbdi', COMPLEX, abd, lda, n, ml, mu), ipvt, det);
}

function factorBand<T>(a: Columns<T>, ipvt: Int32Array): number {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  factorBandLu(a, ipvt);
  return zeroOnDiagonal(a, -1);
}

function estimateBand<T>(a: Columns<T>, ipvt: Int32Array, z: Float64Array): number {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  checkVectorFor(a, 'z', z);
  clearFillIn(a);
  const norm = oneNorm(a);
  factorBand(a, ipvt);
  return estimateFactored(a, ipvt, norm, z);
}
