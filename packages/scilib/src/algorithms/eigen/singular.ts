// The singular value decomposition (Golub and Kahan, 1965). Reflections from both sides make the matrix bidiagonal, and
// the vectors of that are carried back through them. A tall matrix is first cut down to the triangle of its QR factors
// (Chan, 1982).

import { type Scratch, withScratch } from '@coslib/word/library';
import { type Field, phase } from '../dense/field.ts';
import { elementOf, planesOf, scaleRows } from '../dense/field-elements.ts';
import {
  adjointCopy,
  asReal,
  clearBelowDiagonal,
  copyOver,
  scratchCopyOver,
  scratchOver,
  setIdentity,
} from '../dense/field-matrix.ts';
import { isBadlyScaled, isUnevenAlongLongSide, isZeroBelow, permuteRows } from '../dense/grading.ts';
import { applyReflectors } from '../dense/householder.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { withRotations } from '../dense/rotation-batch.ts';
import { columnOf, scaleForRange, scaleMatrix } from '../dense/scaling.ts';
import { factorGradedQr } from '../factor/graded-qr.ts';
import { factorQr } from '../factor/qr.ts';
import { polishSingular } from '../polish/singular.ts';
import { diagonalizeBidiagonal } from './bidiagonal-qr.ts';
import { LARGEST_POLISHED_ORDER } from './corrected.ts';
import { findBidiagonalVectors, LEAST_DIVIDED_ORDER } from './divide-and-conquer.ts';
import { type Reflectors, reduceToBidiagonal } from './householder-reductions.ts';
import { sortWithColumns } from './sort-values.ts';

/** From this ratio of rows to columns, it is cheaper to decompose the triangle of a QR factorisation. */
const TALL = 1.6;

/** A = Q R for rows >= cols: `a` keeps the reflectors of Q, and R is a new square matrix. */
export function splitOffTriangle<T>(field: Field<T>, scratch: Scratch, a: Matrix): { q: Reflectors; r: Matrix } {
  const [tau, r] = [scratch.array(Float64Array, a.cols), scratchOver(field, scratch, a.cols, a.cols)];
  factorQr(field, a, tau);
  copyOver(field, block(a, 0, 0, a.cols), r);
  clearBelowDiagonal(field, r);
  return { q: { v: a, tau }, r };
}

/** Takes the reduction's result as Dl B Drᴴ, with B real and the phases of Dl and Dr on two diagonals. */
function realBidiagonal<T>(field: Field<T>, a: Matrix, mirror: Matrix, d: Float64Array, e: Float64Array): [T[], T[]] {
  const [left, right] = [[] as T[], [field.fromReal(1)]];
  const turned = (turn: T, element: T): T => phase(field, field.multiply(turn, phase(field, element)));
  for (let k = 0; k < a.cols; k++) {
    d[k] = field.modulus(elementOf(field, a, k, k));
    left.push(turned(right[k], elementOf(field, a, k, k)));
    if (k === a.cols - 1) break;
    e[k] = field.modulus(elementOf(field, mirror, k + 1, k));
    right.push(turned(left[k], elementOf(field, mirror, k + 1, k)));
  }
  return [left, right];
}

/** Replaces d by the descending singular values of a bidiagonal matrix, and multiplies `u` and `v` by the vectors. */
function solveByRotations(d: Float64Array, e: Float64Array, u?: Matrix, v?: Matrix): number {
  const n = d.length;
  const status = withRotations(u, (left) => withRotations(v, (right) => diagonalizeBidiagonal(n, d, e, left, right)));
  for (let k = 0; k < n; k++) {
    if (d[k] < 0 && v) scaleMatrix(block(v, 0, k, n, 1), -1);
    d[k] = Math.abs(d[k]);
  }
  if (status === 0) sortWithColumns(d, n, 'descending', u, v);
  return status;
}

/** For rows >= cols, with `u` and `v` starting as identities. */
function decomposeUpright<T>(
  field: Field<T>,
  a: Matrix,
  isGraded: boolean,
  d: Float64Array,
  u?: Matrix,
  v?: Matrix,
): number {
  const n = a.cols;
  return withScratch((scratch) => {
    if (a.rows >= TALL * n) {
      const { q, r } = splitOffTriangle(field, scratch, a);
      const status = decomposeUpright(field, r, isGraded, d, u && block(u, 0, 0, n, n), v);
      if (u) applyReflectors(field, q.v, q.tau, u, false);
      return status;
    }
    const mirror = scratchOver(field, scratch, n, n);
    const e = scratch.array(Float64Array, n);
    e[n - 1] = 0;
    const { q, p } = reduceToBidiagonal(field, a, mirror);
    const [leftPhases, rightPhases] = realBidiagonal(field, a, mirror, d, e);
    const realU = u && planesOf(field, block(u, 0, 0, n, n))[0];
    const realV = v && planesOf(field, block(v, 0, 0, n, n))[0];
    // A view of a short array would make the engine move it, which costs more than a sweep.
    const values = d.length === n ? d : d.subarray(0, n);
    const isDivided =
      (u || v) && !isGraded && n >= LEAST_DIVIDED_ORDER && findBidiagonalVectors(values, e, realU, realV);
    const status = isDivided ? solveByRotations(values, e) : solveByRotations(values, e, realU, realV);
    if (u) {
      scaleRows(field, u, leftPhases);
      applyReflectors(field, q.v, q.tau, u, false);
    }
    if (v) {
      scaleRows(field, v, rightPhases);
      applyReflectors(field, p.v, p.tau, block(v, 1, 0), false);
    }
    return status;
  });
}

function isBidiagonal<T>(field: Field<T>, a: Matrix): boolean {
  return isZeroBelow(field, a, 0) && isZeroBelow(field, transposed(a), 1);
}

/** As `decomposeUpright`. A graded matrix keeps its small singular values if pivoted QR comes first (Drmač, 2017). */
function decomposeCarefully<T>(field: Field<T>, a: Matrix, d: Float64Array, u?: Matrix, v?: Matrix): number {
  const isGraded = isBadlyScaled(field, a);
  if (!isGraded || isBidiagonal(field, a)) return decomposeUpright(field, a, isGraded, d, u, v);
  const n = a.cols;
  return withScratch((scratch) => {
    const { tau, rowOrder, columnOrder } = factorGradedQr(field, a);
    const adjoint = adjointCopy(field, scratch, block(a, 0, 0, n));
    clearBelowDiagonal(field, transposed(adjoint));
    const status = decomposeUpright(field, adjoint, true, d, v, u && block(u, 0, 0, n, n));
    if (v) permuteRows(field, v, columnOrder, 'scatter');
    if (u) {
      applyReflectors(field, a, tau, u, false);
      permuteRows(field, u, rowOrder, 'scatter');
    }
    return status;
  });
}

/**
 * A = U S Vᴴ, with the min(rows, cols) singular values in descending order. `u` and `v` each have that many columns
 * or more, up to a full basis. All matrices are in the shared memory, and `a` is destroyed. Returns 0, or how many
 * values from the first on were not found. If `a` is not finite, that is all of them, and they are NaN.
 */
export function decomposeUncorrected<T>(
  field: Field<T>,
  a: Matrix,
  values: Float64Array,
  u?: Matrix,
  v?: Matrix,
): number {
  const count = Math.min(a.rows, a.cols);
  if (u) setIdentity(field, u);
  if (v) setIdentity(field, v);
  if (count === 0) return 0;
  const factor = scaleForRange(asReal(field, a));
  if (Number.isNaN(factor)) {
    values.fill(Number.NaN, 0, count);
    return count;
  }
  const status = withScratch((scratch) => {
    if (a.rows >= a.cols) return decomposeCarefully(field, a, values, u, v);
    return decomposeCarefully(field, adjointCopy(field, scratch, a), values, v, u);
  });
  scaleMatrix(columnOf(values, 0, count), 1 / factor);
  return status;
}

/** Singular values within this ratio of each other have lost too few digits to need correcting. */
const NARROW_SPREAD = 1000;

/**
 * As `decomposeUncorrected`, for callers that show the small values. Pivoted QR keeps those if only the columns of an
 * upright matrix differ in size. If its rows do, the values are corrected (../polish).
 */
export function decomposeSingular<T>(field: Field<T>, a: Matrix, values: Float64Array, u?: Matrix, v?: Matrix): number {
  const isDoubtful =
    Math.min(a.rows, a.cols) > 1 && a.rows * a.cols <= LARGEST_POLISHED_ORDER ** 2 && isUnevenAlongLongSide(field, a);
  if (!isDoubtful) return decomposeUncorrected(field, a, values, u, v);
  return withScratch((scratch) => {
    const given = scratchCopyOver(field, scratch, a.rows >= a.cols ? a : transposed(a));
    const status = decomposeUncorrected(field, a, values, u, v);
    if (status === 0 && !(values[0] < NARROW_SPREAD * values[given.cols - 1])) polishSingular(field, given, values);
    return status;
  });
}
