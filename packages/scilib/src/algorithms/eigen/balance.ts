// Balancing (Parlett and Reinsch, 1969). The errors in computed eigenvalues grow with the matrix's norm, and D⁻¹ A D
// has the same eigenvalues for any diagonal D. So D is chosen, in exact powers of the radix, to make each row about as
// large as its column. First, rows and columns whose eigenvalue can be read off are moved to the ends; the rest is the
// "window".

import type { Field } from '../dense/field.ts';
import { elementOf, planesOf, swapRows } from '../dense/field-elements.ts';
import { indexOf } from '../dense/field-matrix.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { largestMagnitude } from '../dense/scaling.ts';
import type { Window } from './householder-reductions.ts';

/** A step that shrinks a row and its column by less than this is not taken, which ends the iteration. */
const WORTHWHILE = 0.95;
/** No scale factor, and no row or column's largest element, is pushed beyond this or its reciprocal. */
const WIDEST = 1e300;

/**
 * Permutes a matrix, by a similarity, so that it is triangular outside the returned window. `record` receives ones in
 * the window, and outside it where each row came from, counted from 1.
 */
export function isolateEigenvalues<T>(field: Field<T>, a: Matrix, record: Float64Array): Window {
  const n = a.rows;
  const isSet = (m: Matrix, i: number, j: number): boolean => i !== j && field.size(elementOf(field, m, i, j)) !== 0;
  let [low, high] = [0, n];
  // Counting each row's elements once, and keeping the counts, spares a search of the whole window for each row.
  const counts = new Int32Array(n);
  const count = (m: Matrix): void => {
    counts.fill(0);
    for (let j = low; j < high; j++) for (let i = low; i < high; i++) if (isSet(m, i, j)) counts[i]++;
  };
  const moveOut = (m: Matrix, from: number, to: number): void => {
    record[to] = from + 1;
    counts[from] = counts[to];
    swapRows(field, a, from, to);
    swapRows(field, transposed(a), from, to);
    for (let i = low; i < high; i++) if (isSet(m, i, to)) counts[i]--;
  };
  count(a);
  for (let row = counts.lastIndexOf(0); row >= 0 && high > 1; row = counts.lastIndexOf(0, high - 1)) {
    moveOut(a, row, --high);
  }
  count(transposed(a));
  for (let col = counts.indexOf(0); col >= 0 && col < high && low < high - 1; col = counts.indexOf(0, low)) {
    moveOut(transposed(a), col, low++);
  }
  record.fill(1, low, high);
  return { low, high };
}

/** How rows and columns are measured and scaled. */
export interface Balancing {
  /** Every scale factor is a power of this. */
  readonly radix: number;
  /** The size of row i within the window. */
  size<T>(field: Field<T>, a: Matrix, i: number, window: Window): number;
}

/** Parlett and Reinsch's (1969), whose factors BALANC's callers see: sums of |re| + |im| beside the diagonal. */
export const COARSE_BALANCING: Balancing = {
  radix: 16,
  size<T>(field: Field<T>, a: Matrix, i: number, { low, high }: Window): number {
    let size = 0;
    for (let j = low; j < high; j++) if (j !== i) size += field.size(elementOf(field, a, i, j));
    return size;
  },
};

/**
 * Lengths, with the diagonal, which holds back scalings that gain nothing and would magnify the errors in eigenvectors
 * (James, Langou and Lowery, 2014). A larger radix would leave a factor between each two rows of a sparse matrix, and
 * those multiply along a companion matrix.
 */
export const FINE_BALANCING: Balancing = {
  radix: 2,
  size: <T>(field: Field<T>, a: Matrix, i: number, { low, high }: Window): number =>
    field.norm(high - low, a.data, indexOf(a, i, low), a.colStep),
};

/** The power of the radix that brings a column times it and a row over it closest together, or 1 if not worthwhile. */
function evenOut(column: number, row: number, radix: number): number {
  if (column === 0 || row === 0) return 1;
  let factor = 1;
  while (factor < WIDEST && column * factor * radix < row / factor) factor *= radix;
  while (factor > 1 / WIDEST && column * factor >= (row / factor) * radix) factor /= radix;
  return column * factor + row / factor < WORTHWHILE * column + WORTHWHILE * row ? factor : 1;
}

/** Scales the rows and columns of a finite matrix's window to like sizes, by a similarity that multiplies `record`. */
export function balance<T>(field: Field<T>, a: Matrix, window: Window, record: Float64Array, way: Balancing): void {
  const { low, high } = window;
  const [rows, columns] = [planesOf(field, a), planesOf(field, transposed(a))];
  const largestIn = (planes: Matrix[], i: number): number =>
    Math.max(...planes.map((part) => largestMagnitude(block(part, i, 0, 1))));
  const mirrored = transposed(a);
  const sizeIn = (m: Matrix, i: number): number => Math.min(way.size(field, m, i, window), Number.MAX_VALUE);
  for (let changed = true; changed; ) {
    changed = false;
    for (let i = low; i < high; i++) {
      const factor = evenOut(sizeIn(mirrored, i), sizeIn(a, i), way.radix);
      if (factor === 1 || !(record[i] * factor < WIDEST && record[i] * factor > 1 / WIDEST)) continue;
      const diagonal = elementOf(field, a, i, i);
      field.set(a.data, indexOf(a, i, i), field.fromReal(0));
      if (factor > 1 ? largestIn(columns, i) * factor < WIDEST : largestIn(rows, i) / factor < WIDEST) {
        field.scale(high, field.fromReal(factor), a.data, indexOf(a, 0, i), a.rowStep);
        field.scale(a.cols - low, field.fromReal(1 / factor), a.data, indexOf(a, i, low), a.colStep);
        record[i] *= factor;
        changed = true;
      }
      field.set(a.data, indexOf(a, i, i), diagonal);
    }
  }
}

/** Turns eigenvectors of the balanced matrix into those of the original. */
export function unbalance<T>(field: Field<T>, z: Matrix, { low, high }: Window, record: Float64Array): void {
  for (let i = low; i < high; i++) {
    if (record[i] !== 1) field.scale(z.cols, field.fromReal(record[i]), z.data, indexOf(z, i, 0), z.colStep);
  }
  for (let i = low - 1; i >= 0; i--) swapRows(field, z, i, record[i] - 1);
  for (let i = high; i < z.rows; i++) swapRows(field, z, i, record[i] - 1);
}
