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
 * `sgefa` for a band of ml diagonals below the main one and mu above it.
 *
 * A(i,j) is in row ml + mu + 1 + i - j of column j of `abd`. The first ml rows need not be set: they receive the
 * fill-in, so `lda` is at least 2 ml + mu + 1.
 *
 * @returns `info`: 0, or the last k with U(k,k) = 0.
 */
export function sgbfa(abd: Float64Array, lda: number, n: number, ml: number, mu: number, ipvt: Int32Array): number {
  return factorBand(generalBandStorage('sgbfa', REAL, abd, lda, n, ml, mu), ipvt);
}

/**
 * Factors as `sgbfa` does, and estimates the condition.
 *
 * @returns `rcond`, an estimate of the reciprocal condition in the 1-norm. If it is small, z is nearly a null
 * vector.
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

/** Solves A x = b (`job` 0) or Aᵀ x = b (any other) from the factors of `sgbfa` or `sgbco`. x replaces b. */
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

/** The determinant det(1) 10^det(2) from the factors of `sgbfa` or `sgbco`. */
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

/** `sgbfa` for a complex matrix. */
export function cgbfa(abd: Float64Array, lda: number, n: number, ml: number, mu: number, ipvt: Int32Array): number {
  return factorBand(generalBandStorage('cgbfa', COMPLEX, abd, lda, n, ml, mu), ipvt);
}

/** `sgbco` for a complex matrix. */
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

/** `sgbsl` for a complex matrix. The transpose is the conjugate one. */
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

/** `sgbdi` for a complex matrix. `det` is complex. */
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
