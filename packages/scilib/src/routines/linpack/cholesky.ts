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
 * Factors a positive semidefinite matrix as Rᵀ R, taking the largest diagonal element first. R replaces the upper
 * triangle.
 *
 * With `job` 0 nothing is pivoted and `jpvt` is not used. Otherwise columns whose entry of `jpvt` is positive go
 * first, those whose entry is negative go last, and the others are pivoted. Column j is then the original column
 * jpvt(j).
 *
 * @returns `info`: the number of positive pivots before the work stopped, which is p for a definite matrix.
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
 * Adds the row x to a least squares problem: Rᵀ R gains x xᵀ.
 *
 * The nz columns of z are transformed right-hand sides, y holds their new elements, and `rho` the lengths of their
 * residuals; a negative length is left alone. With nz = 0 those three are not used. `c` and `s` receive the p
 * rotations.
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
 * Removes the row x from a least squares problem: Rᵀ R loses x xᵀ. The arguments are those of `schud`.
 *
 * @returns `info`: 0; -1 if the result would not be positive definite, and then r, z and `rho` are unchanged; or 1
 * if some residual could not be reduced, and then its `rho` is -1.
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
 * Updates R and the nz columns of z for a circular shift of the columns k to l: `job` 1 moves column l to k, and
 * `job` 2 moves column k to l. `c` and `s` receive the l - k rotations.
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

/** `schdc` for a complex matrix. */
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

/** `schud` for a complex matrix. `rho` and `c` are real. */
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

/** `schdd` for a complex matrix. `rho` and `c` are real. */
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

/** `schex` for a complex matrix. `c` is real. */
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
