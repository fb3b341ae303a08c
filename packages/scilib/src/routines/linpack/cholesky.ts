import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { complexGivens, realGivens } from '../../algorithms/dense/rotation.ts';
import { fullStorage } from './arguments.ts';
import {
  decomposeCholesky,
  downdateCholesky,
  exchangeCholesky,
  leastSquaresProblem,
  updateCholesky,
} from './cholesky-jobs.ts';

/**
 * Factors a real symmetric positive semidefinite matrix as Rᵀ R, if asked with pivoting, which takes the largest
 * diagonal element first. R is then the factor of A with its rows and columns in the order of `jpvt`.
 *
 * @param a A, of which only the upper triangle is used. Receives the upper triangular R there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least p.
 * @param p The order of A.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param jpvt On entry, a mark for each of the p columns: positive to put it first, negative to put it last, 0 to let
 *   it be pivoted. Receives the original number, from 1, of the column now in each place. With `job` 0 it is not used,
 *   and may be `undefined`.
 * @param job 0 for no pivoting; anything else for pivoting.
 * @returns `info`: how many rows of R were found before a pivot that is not positive; p for a definite matrix.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function schdc(
  a: Float64Array,
  lda: number,
  p: number,
  _work: Float64Array | undefined,
  jpvt: Int32Array | undefined,
  job: number,
): number {
  return decomposeCholesky(fullStorage('schdc', REAL, a, lda, p, 'upper', 'a', 'p'), jpvt, job);
}

/**
 * Updates a real Cholesky factor R for a row x added to a least squares problem: Rᵀ R gains x xᵀ.
 *
 * @param r The upper triangular R, which the new factor replaces. The rest of the array is not used.
 * @param ldr The leading dimension of `r`, which is stored by columns: at least p.
 * @param p The order of R.
 * @param x The p elements of the new row, which are kept.
 * @param z The p by nz right-hand sides of a least squares problem R b = z, which are brought up to date.
 * @param ldz The leading dimension of `z`, which is stored by columns: at least p, unless nz is 0.
 * @param nz How many columns `z` has. With 0, `z`, `y` and `rho` are not used and may be `undefined`.
 * @param y The row's nz observations, one for each column of `z`.
 * @param rho The nz lengths of the residuals, which are brought up to date. A negative one is left alone.
 * @param c Receives the cosines of the p rotations.
 * @param s Receives the sines of the p rotations.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function schud(
  r: Float64Array,
  ldr: number,
  p: number,
  x: Float64Array,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
  c: Float64Array,
  s: Float64Array,
): void {
  updateCholesky(leastSquaresProblem('schud', REAL, r, ldr, p, z, ldz, nz), realGivens, x, y, rho, c, s);
}

/**
 * Downdates a real Cholesky factor R for a row x taken out of a least squares problem: Rᵀ R loses x xᵀ.
 *
 * @param r The upper triangular R, which the new factor replaces. The rest of the array is not used.
 * @param ldr The leading dimension of `r`, which is stored by columns: at least p.
 * @param p The order of R.
 * @param x The p elements of the row, which are kept.
 * @param z The p by nz right-hand sides of a least squares problem R b = z, which are brought up to date.
 * @param ldz The leading dimension of `z`, which is stored by columns: at least p, unless nz is 0.
 * @param nz How many columns `z` has. With 0, `z`, `y` and `rho` are not used and may be `undefined`.
 * @param y The row's nz observations, one for each column of `z`.
 * @param rho The nz lengths of the residuals, which are brought up to date.
 * @param c Receives the cosines of the p rotations.
 * @param s Receives the sines of the p rotations.
 * @returns `info`:
 * - 0: the row was taken out.
 * - -1: the result would not be positive definite. `r`, `z` and `rho` are unchanged.
 * - 1: the row was taken out, but some residual was too short to be reduced, and its `rho` is now -1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function schdd(
  r: Float64Array,
  ldr: number,
  p: number,
  x: Float64Array,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
  c: Float64Array,
  s: Float64Array,
): number {
  return downdateCholesky(leastSquaresProblem('schdd', REAL, r, ldr, p, z, ldz, nz), x, y, rho, c, s);
}

/**
 * Updates a real Cholesky factor R for a circular shift of the columns k to l of its problem. It moves those columns of
 * R, and rotates the rows until R is triangular again.
 *
 * @param r The upper triangular R, which the new factor replaces. The rest of the array is not used.
 * @param ldr The leading dimension of `r`, which is stored by columns: at least p.
 * @param p The order of R.
 * @param k The first column of the shift, from 1.
 * @param l The last column of the shift, from k to p.
 * @param z The p by nz right-hand sides, whose rows are rotated with those of R.
 * @param ldz The leading dimension of `z`, which is stored by columns: at least p, unless nz is 0.
 * @param nz How many columns `z` has. With 0, `z` is not used and may be `undefined`.
 * @param c Receives the cosines of the l - k rotations.
 * @param s Receives the sines of the l - k rotations.
 * @param job 1 to move column l to place k, and those between to the right; 2 to move column k to place l.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function schex(
  r: Float64Array,
  ldr: number,
  p: number,
  k: number,
  l: number,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
  c: Float64Array,
  s: Float64Array,
  job: number,
): void {
  exchangeCholesky(leastSquaresProblem('schex', REAL, r, ldr, p, z, ldz, nz), realGivens, k, l, c, s, job);
}

/**
 * Factors a Hermitian positive semidefinite matrix as Rᴴ R, if asked with pivoting, which takes the largest diagonal
 * element first. R is then the factor of A with its rows and columns in the order of `jpvt`.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param a A, of which only the upper triangle is used. Receives the upper triangular R there.
 * @param lda The leading dimension of `a`, which is stored by columns: at least p.
 * @param p The order of A.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param jpvt On entry, a mark for each of the p columns: positive to put it first, negative to put it last, 0 to let
 *   it be pivoted. Receives the original number, from 1, of the column now in each place. With `job` 0 it is not used,
 *   and may be `undefined`.
 * @param job 0 for no pivoting; anything else for pivoting.
 * @returns `info`: how many rows of R were found before a pivot that is not positive; p for a definite matrix.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cchdc(
  a: Float64Array,
  lda: number,
  p: number,
  _work: Float64Array | undefined,
  jpvt: Int32Array | undefined,
  job: number,
): number {
  return decomposeCholesky(fullStorage('cchdc', COMPLEX, a, lda, p, 'upper', 'a', 'p'), jpvt, job);
}

/**
 * Updates a complex Cholesky factor R for a row x added to a least squares problem: Rᴴ R gains conj(x) xᵀ.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param r The upper triangular R, which the new factor replaces. The rest of the array is not used.
 * @param ldr The leading dimension of `r`, which is stored by columns: at least p.
 * @param p The order of R.
 * @param x The p elements of the new row, which are kept.
 * @param z The p by nz right-hand sides of a least squares problem R b = z, which are brought up to date.
 * @param ldz The leading dimension of `z`, which is stored by columns: at least p, unless nz is 0.
 * @param nz How many columns `z` has. With 0, `z`, `y` and `rho` are not used and may be `undefined`.
 * @param y The row's nz observations, one for each column of `z`.
 * @param rho The nz real lengths of the residuals, which are brought up to date. A negative one is left alone.
 * @param c Receives the real cosines of the p rotations.
 * @param s Receives the complex sines of the p rotations.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cchud(
  r: Float64Array,
  ldr: number,
  p: number,
  x: Float64Array,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
  c: Float64Array,
  s: Float64Array,
): void {
  updateCholesky(leastSquaresProblem('cchud', COMPLEX, r, ldr, p, z, ldz, nz), complexGivens, x, y, rho, c, s);
}

/**
 * Downdates a complex Cholesky factor R for a row x taken out of a least squares problem: Rᴴ R loses conj(x) xᵀ.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param r The upper triangular R, which the new factor replaces. The rest of the array is not used.
 * @param ldr The leading dimension of `r`, which is stored by columns: at least p.
 * @param p The order of R.
 * @param x The p elements of the row, which are kept.
 * @param z The p by nz right-hand sides of a least squares problem R b = z, which are brought up to date.
 * @param ldz The leading dimension of `z`, which is stored by columns: at least p, unless nz is 0.
 * @param nz How many columns `z` has. With 0, `z`, `y` and `rho` are not used and may be `undefined`.
 * @param y The row's nz observations, one for each column of `z`.
 * @param rho The nz real lengths of the residuals, which are brought up to date.
 * @param c Receives the real cosines of the p rotations.
 * @param s Receives the complex sines of the p rotations.
 * @returns `info`:
 * - 0: the row was taken out.
 * - -1: the result would not be positive definite. `r`, `z` and `rho` are unchanged.
 * - 1: the row was taken out, but some residual was too short to be reduced, and its `rho` is now -1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cchdd(
  r: Float64Array,
  ldr: number,
  p: number,
  x: Float64Array,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
  c: Float64Array,
  s: Float64Array,
): number {
  return downdateCholesky(leastSquaresProblem('cchdd', COMPLEX, r, ldr, p, z, ldz, nz), x, y, rho, c, s);
}

/**
 * Updates a complex Cholesky factor R for a circular shift of the columns k to l of its problem. It moves those columns
 * of R, and rotates the rows until R is triangular again.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param r The upper triangular R, which the new factor replaces. The rest of the array is not used.
 * @param ldr The leading dimension of `r`, which is stored by columns: at least p.
 * @param p The order of R.
 * @param k The first column of the shift, from 1.
 * @param l The last column of the shift, from k to p.
 * @param z The p by nz right-hand sides, whose rows are rotated with those of R.
 * @param ldz The leading dimension of `z`, which is stored by columns: at least p, unless nz is 0.
 * @param nz How many columns `z` has. With 0, `z` is not used and may be `undefined`.
 * @param c Receives the real cosines of the l - k rotations.
 * @param s Receives the complex sines of the l - k rotations.
 * @param job 1 to move column l to place k, and those between to the right; 2 to move column k to place l.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cchex(
  r: Float64Array,
  ldr: number,
  p: number,
  k: number,
  l: number,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
  c: Float64Array,
  s: Float64Array,
  job: number,
): void {
  exchangeCholesky(leastSquaresProblem('cchex', COMPLEX, r, ldr, p, z, ldz, nz), complexGivens, k, l, c, s, job);
}
