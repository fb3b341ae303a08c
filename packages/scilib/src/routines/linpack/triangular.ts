import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { REAL } from '../../algorithms/dense/field.ts';
import { estimateTriangular, finishTriangular, solveTriangular } from './triangular-jobs.ts';

/**
 * Estimates the condition of the lower (`job` 0) or the upper (any other) triangle of `t`.
 *
 * @returns `rcond`, an estimate of the reciprocal condition in the 1-norm. If it is small, z is nearly a null
 * vector.
 */
export function strco(t: Float64Array, ldt: number, n: number, z: Float64Array, job: number): number {
  return estimateTriangular('strco', REAL, t, ldt, n, z, job);
}

/**
 * Solves T x = b for the lower (`job` 0) or the upper (1) triangle of `t`. Add 10 for Tᵀ x = b. x replaces b.
 *
 * @returns `info`: 0, or the first k with T(k,k) = 0, in which case b is unchanged.
 */
export function strsl(t: Float64Array, ldt: number, n: number, b: Float64Array, job: number): number {
  return solveTriangular('strsl', REAL, t, ldt, n, b, job);
}

/**
 * Finds the determinant det(1) 10^det(2) (`job` 100), or inverts the lower (10) or the upper (11) triangle of `t` in
 * place, or does both (110, 111).
 *
 * @returns `info`: 0, or if there is no inverse the first zero on the diagonal of an upper triangle or the last of a
 * lower one. `t` is then unchanged.
 */
export function strdi(t: Float64Array, ldt: number, n: number, det: Float64Array | undefined, job: number): number {
  return finishTriangular('strdi', REAL, t, ldt, n, det, job);
}

/** `strco` for a complex matrix. */
export function ctrco(t: Float64Array, ldt: number, n: number, z: Float64Array, job: number): number {
  return estimateTriangular('ctrco', COMPLEX, t, ldt, n, z, job);
}

/** `strsl` for a complex matrix. The transpose is the conjugate one. */
export function ctrsl(t: Float64Array, ldt: number, n: number, b: Float64Array, job: number): number {
  return solveTriangular('ctrsl', COMPLEX, t, ldt, n, b, job);
}

/** `strdi` for a complex matrix. `det` is complex. */
export function ctrdi(t: Float64Array, ldt: number, n: number, det: Float64Array | undefined, job: number): number {
  return finishTriangular('ctrdi', COMPLEX, t, ldt, n, det, job);
}
