// Reductions by reflections, in place in the shared memory. Reflectors are stored as dense/householder.ts describes.

import { withScratch } from '@coslib/word/library';
import { DeferredMatrix } from '../dense/deferred-matrix.ts';
import type { Field } from '../dense/field.ts';
import { makeReflector, staysInCache } from '../dense/householder.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import { householderKernel } from '../dense/swappable.ts';

/** The product of the reflectors below the diagonal of `v`. */
export interface Reflectors {
  readonly v: Matrix;
  readonly tau: Float64Array;
}

/** The rows and columns `low` up to `high`, counted from 0, outside which a matrix is already triangular. */
export interface Window {
  readonly low: number;
  readonly high: number;
}

/** Room for reflectors in the strict lower triangle of a square matrix. They act on all rows but the first. */
export function belowDiagonal(a: Matrix): Reflectors {
  const count = Math.max(0, a.rows - 1);
  return { v: block(a, 1, 0, count, count), tau: new Float64Array(count) };
}

export function windowOf(a: Matrix, { low, high }: Window): Matrix {
  return block(a, low, low, high - low, high - low);
}

/** Turns column k of `v`, from the diagonal down, into a reflector, and returns that part. */
function reflectorAt<T>(field: Field<T>, { v, tau }: Reflectors, k: number): Matrix {
  const column = block(v, k, k, v.rows - k, 1);
  tau[k] = makeReflector(field, column.rows, column.data, column.offset, 1);
  return column;
}

/** A = Q T Qᴴ for the lower triangle of a Hermitian matrix. T's diagonal and subdiagonal stay in place. */
export function reduceToTridiagonal<T>(field: Field<T>, a: Matrix): Reflectors {
  const q = belowDiagonal(a);
  withScratch((scratch) => {
    const deferred = new DeferredMatrix(field, scratch, a);
    for (let k = 0; k < a.rows; k++) {
      if (deferred.isFull) deferred.flush(k, k, 'lower');
      deferred.settleColumn(k, k);
      if (k < a.rows - 2) deferred.reflectHermitian(reflectorAt(field, q, k), q.tau[k], k + 1);
    }
  });
  return q;
}

/** A = Q H Qᴴ. The reflectors act on the rows `low + 1` up to `high`. */
export function reduceToHessenberg<T>(field: Field<T>, a: Matrix, window: Window): Reflectors {
  const { low, high } = window;
  const q = belowDiagonal(windowOf(a, window));
  withScratch((scratch) => {
    if (field.width === 1 && staysInCache(a)) {
      const tau = scratch.array(Float64Array, q.tau.length).fill(0);
      householderKernel().reduceToHessenberg(a.cols, low, high, addressOfMatrix(a), 8 * a.colStep, tau.byteOffset);
      q.tau.set(tau);
      return;
    }
    const deferred = new DeferredMatrix(field, scratch, block(a, 0, 0, high));
    for (let k = low; k < high - 2; k++) {
      deferred.settleColumn(0, k);
      const reflector = reflectorAt(field, q, k - low);
      deferred.reflectColumns(reflector, q.tau[k - low], 0, k + 1);
      deferred.reflectRows(reflector, q.tau[k - low], k + 1, k + 1);
      if (deferred.isFull || k === high - 3) deferred.flush(0, k + 1);
    }
  });
  return q;
}

/**
 * A = Q B Pᴴ with B upper bidiagonal, for rows >= cols. B's diagonal and Q stay in `a`. The square `mirror`
 * receives the conjugate of B's superdiagonal as its subdiagonal, and P below that.
 */
export function reduceToBidiagonal<T>(field: Field<T>, a: Matrix, mirror: Matrix): { q: Reflectors; p: Reflectors } {
  const n = a.cols;
  const [q, p] = [{ v: a, tau: new Float64Array(n) }, belowDiagonal(mirror)];
  withScratch((scratch) => {
    if (field.width === 1 && staysInCache(a)) {
      const left = scratch.array(Float64Array, n);
      const right = scratch.array(Float64Array, p.tau.length);
      householderKernel().bidiagonalize(
        a.rows,
        n,
        addressOfMatrix(a),
        8 * a.colStep,
        addressOfMatrix(mirror),
        8 * mirror.colStep,
        left.byteOffset,
        right.byteOffset,
      );
      q.tau.set(left);
      p.tau.set(right);
      return;
    }
    const deferred = new DeferredMatrix(field, scratch, a);
    for (let k = 0; k < n; k++) {
      if (deferred.isFull) deferred.flush(k, k);
      deferred.settleColumn(k, k);
      const reflector = reflectorAt(field, q, k);
      if (k === n - 1) break;
      deferred.reflectRows(reflector, q.tau[k], k, k + 1);
      deferred.readRow(k, k + 1, block(mirror, k + 1, k, n - k - 1, 1));
      deferred.reflectColumns(reflectorAt(field, p, k), p.tau[k], k + 1, k + 1);
    }
  });
  return { q, p };
}
