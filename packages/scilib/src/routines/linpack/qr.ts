import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { decomposeQr, solveQr } from './qr-jobs.ts';

/**
 * Factors a real n by p matrix X as Q R by Householder reflections, if asked with pivoting, which takes the longest
 * column first. `sqrsl` applies the factors.
 *
 * @param x X. Receives R in the upper triangle. Reflection j is I - u uᵀ / u(j), and the elements of u after the j-th
 *   go below the diagonal in column j.
 * @param ldx The leading dimension of `x`, which is stored by columns: at least n.
 * @param n How many rows X has.
 * @param p How many columns X has.
 * @param qraux Receives p elements: u(j) of each reflection j, or 0 where there is none.
 * @param jpvt On entry, a mark for each of the p columns: positive to put it first, negative to put it last, 0 to let
 *   it be pivoted. Receives the original number, from 1, of the column now in each place. With `job` 0 it is not used,
 *   and may be `undefined`.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 0 for no pivoting; anything else for pivoting.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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
 * Solves a real least squares problem, or applies Q, from the Q R factors of `sqrdc`. With X the first k columns of the
 * factored matrix, in their pivoted order, the solution b makes ‖y - X b‖ least. A result that `job` does not ask for
 * may be `undefined`, and any one result may be the same array as `y`.
 *
 * @param x The factors, as `sqrdc` left them. They are kept.
 * @param ldx The leading dimension of `x`, which is stored by columns: at least n.
 * @param n How many rows X has.
 * @param k How many of the factored columns to use, usually all. It may exceed n only if b is not asked for.
 * @param qraux What `sqrdc` left in its `qraux`.
 * @param y The n elements of the right-hand side.
 * @param qy Receives the n elements of Q y.
 * @param qty Receives the n elements of Qᵀ y. If it is given, asking for `b`, `rsd` or `xb` fills it too.
 * @param b Receives the k elements of the solution. After pivoting, b(j) belongs to the original column jpvt(j).
 * @param rsd Receives the n elements of the residual y - X b.
 * @param xb Receives the n elements of the fit X b.
 * @param job The sum of 10000 for `qy`, 1000 for `qty`, 100 for `b`, 10 for `rsd` and 1 for `xb`, as wanted.
 * @returns `info`: 0, or if b was asked for and R is singular, the last j with R(j,j) = 0. `b` is then not stored.
 *   Only an exact zero counts. If the columns may be dependent, pivot in `sqrdc` and end k before the first tiny R(j,j).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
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

/**
 * Factors a complex n by p matrix X as Q R by Householder reflections, if asked with pivoting, which takes the longest
 * column first. `cqrsl` applies the factors.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param x X. Receives R in the upper triangle. Reflection j is I - u uᴴ / u(j), and the elements of u after the j-th
 *   go below the diagonal in column j.
 * @param ldx The leading dimension of `x`, which is stored by columns: at least n.
 * @param n How many rows X has.
 * @param p How many columns X has.
 * @param qraux Receives p complex elements: u(j) of each reflection j, or 0 where there is none.
 * @param jpvt On entry, a mark for each of the p columns: positive to put it first, negative to put it last, 0 to let
 *   it be pivoted. Receives the original number, from 1, of the column now in each place. With `job` 0 it is not used,
 *   and may be `undefined`.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 0 for no pivoting; anything else for pivoting.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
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

/**
 * Solves a complex least squares problem, or applies Q, from the Q R factors of `cqrdc`. With X the first k columns of
 * the factored matrix, in their pivoted order, the solution b makes ‖y - X b‖ least. A result that `job` does not ask
 * for may be `undefined`, and any result may be the same array as `y`.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param x The factors, as `cqrdc` left them. They are kept.
 * @param ldx The leading dimension of `x`, which is stored by columns: at least n.
 * @param n How many rows X has.
 * @param k How many of the factored columns to use, usually all. It may exceed n only if b is not asked for.
 * @param qraux What `cqrdc` left in its `qraux`.
 * @param y The n elements of the right-hand side.
 * @param qy Receives the n elements of Q y.
 * @param qty Receives the n elements of Qᴴ y. If it is given, asking for `b`, `rsd` or `xb` fills it too.
 * @param b Receives the k elements of the solution. After pivoting, b(j) belongs to the original column jpvt(j).
 * @param rsd Receives the n elements of the residual y - X b.
 * @param xb Receives the n elements of the fit X b.
 * @param job The sum of 10000 for `qy`, 1000 for `qty`, 100 for `b`, 10 for `rsd` and 1 for `xb`, as wanted.
 * @returns `info`: 0, or if b was asked for and R is singular, the last j with R(j,j) = 0. `b` is then not stored.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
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
