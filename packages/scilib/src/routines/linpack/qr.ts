import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { decomposeQr, solveQr } from './qr-jobs.ts';

/**
 * Factors a real n by p matrix as Q R by Householder reflections.
 *
 * R replaces the upper triangle. Reflection j is I - u uᵀ / u(j): u(j) is qraux(j), which is 0 if the step was
 * skipped, and the rest of u is below the diagonal in column j.
 *
 * With `job` 0 nothing is pivoted and `jpvt` is not used. Otherwise columns whose entry of `jpvt` is positive go
 * first, those whose entry is negative go last, and the others are pivoted. Column j is then the original column
 * jpvt(j).
 */
export function sqrdc(
  x: Float64Array,
  ldx: number,
  n: number,
  p: number,
  qraux: Float64Array,
  jpvt: Int32Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  decomposeQr('sqrdc', REAL, x, ldx, n, p, qraux, jpvt, job);
}

/**
 * Applies the first k columns X of the factors of `sqrdc` to y.
 *
 * The five digits of `job` ask for Q y, Qᵀ y, the least squares solution b, the residual y - X b and the fit X b.
 * Arrays that are not asked for may be left out, and y may share one with any result. If `qty` is given, the last
 * three digits fill it too. k may exceed n, as for a wide matrix, unless b is asked for.
 *
 * @returns `info`: 0, or if b was asked for the last j with R(j,j) = 0, in which case b is not computed.
 */
export function sqrsl(
  x: Float64Array,
  ldx: number,
  n: number,
  k: number,
  qraux: Float64Array,
  y: Float64Array,
  qy: Float64Array | undefined,
  qty: Float64Array | undefined,
  b: Float64Array | undefined,
  rsd: Float64Array | undefined,
  xb: Float64Array | undefined,
  job: number,
): number {
  return solveQr('sqrsl', REAL, x, ldx, n, k, qraux, y, { qy, qty, b, rsd, xb }, job);
}

/** `sqrdc` for a complex matrix. `qraux` is complex. */
export function cqrdc(
  x: Float64Array,
  ldx: number,
  n: number,
  p: number,
  qraux: Float64Array,
  jpvt: Int32Array | undefined,
  _work: Float64Array | undefined,
  job: number,
): void {
  decomposeQr('cqrdc', COMPLEX, x, ldx, n, p, qraux, jpvt, job);
}

/** `sqrsl` for a complex matrix. */
export function cqrsl(
  x: Float64Array,
  ldx: number,
  n: number,
  k: number,
  qraux: Float64Array,
  y: Float64Array,
  qy: Float64Array | undefined,
  qty: Float64Array | undefined,
  b: Float64Array | undefined,
  rsd: Float64Array | undefined,
  xb: Float64Array | undefined,
  job: number,
): number {
  return solveQr('cqrsl', COMPLEX, x, ldx, n, k, qraux, y, { qy, qty, b, rsd, xb }, job);
}
