// The LU factors of a full or band matrix whose rows and columns may have been scaled and its columns exchanged.
import { addressOf, withScratch } from '@coslib/word/library';
import { systemKernel } from '../../generated/system.ts';
import { exponentOf, largerPart, shiftElements, shifted } from '../dense/exponents.ts';
import { divideVector, exchange } from '../dense/field.ts';
import { clearOver, copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { permuteRows } from '../dense/grading.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import { type Columns, fullCopy, matrixOf } from '../factor/columns.ts';
import { LARGEST_UNPACKED } from '../factor/lu.ts';
import { solveBlocked, solveFactored } from '../factor/lu-solve.ts';
import { swap } from '../vector/strided.ts';
import type { Exponents } from './matching.ts';

export interface ScaledLu<T> {
  /** In the form that factor/lu.ts describes. */
  readonly factors: Columns<T>;
  /** In the shared memory if the factors are. */
  readonly ipvt: Int32Array;
  /** The 1-norm of the matrix that was factored. */
  readonly norm: number;
  readonly exponents?: Exponents;
  /** Column j of the factors is column `columnOrder[j]` of the matrix. */
  readonly columnOrder?: Int32Array;
}

/** Whether every element is stored, and not only a band. */
export function isFull<T>({ n, layout }: Columns<T>): boolean {
  return layout.offset === 0 && layout.below >= n;
}

/** Whether the kernels can take a matrix that is in the shared memory. */
export function suitsKernels<T>(a: Columns<T>): boolean {
  return a.field.width === 1 && a.n > 0 && isFull(a);
}

/** Takes the largest element that is left as each pivot, which bounds the growth. Returns the order of the columns. */
export function factorWithCompletePivoting<T>(a: Columns<T>, ipvt: Int32Array): Int32Array {
  const { field, data, n } = a;
  const { width } = field;
  const order = Int32Array.from({ length: n }, (_, j) => j);
  for (let k = 0; k < n; k++) {
    let [row, col] = [k, k];
    for (let j = k; j < n; j++) {
      const i = k + field.largestAt(n - k, data, a.at(k, j), 1);
      if (field.size(a.get(i, j)) > field.size(a.get(row, col))) [row, col] = [i, j];
    }
    swap(width * n, data, width * a.at(0, k), 1, data, width * a.at(0, col), 1);
    [order[k], order[col], ipvt[k]] = [order[col], order[k], row + 1];
    for (let j = k; j < n; j++) exchange(field, data, a.at(k, j), a.at(row, j));
    if (field.size(a.get(k, k)) === 0) continue;
    const below = a.at(k + 1, k);
    divideVector(field, n - k - 1, field.negate(a.get(k, k)), data, below, 1);
    for (let j = k + 1; j < n; j++) field.axpy(n - k - 1, a.get(k, j), data, below, 1, data, a.at(k + 1, j), 1);
  }
  return order;
}

/** All three are in the shared memory. */
function solveInKernel(factors: Matrix, ipvt: Int32Array, b: Matrix): void {
  const at = addressOfMatrix(factors);
  const step = 8 * factors.colStep;
  if (b.cols === 1) systemKernel().solveOne(b.rows, at, step, ipvt.byteOffset, addressOfMatrix(b));
  else systemKernel().solveMany(b.rows, at, step, ipvt.byteOffset, b.cols, addressOfMatrix(b), 8 * b.colStep);
}

/** Replaces the columns of `b`, which is in the shared memory, by the solutions for the matrix as it was scaled. */
export function solveAsScaled<T>({ factors, ipvt, columnOrder }: ScaledLu<T>, b: Matrix): void {
  const { field } = factors;
  const isShared = addressOf(factors.data) !== 0;
  if (b.cols > 1 && isFull(factors)) {
    withScratch((scratch) => {
      const matrix = isShared ? matrixOf(factors) : fullCopy(scratch, factors);
      if (suitsKernels(factors) && factors.n <= LARGEST_UNPACKED) {
        const pivots = scratch.array(Int32Array, factors.n);
        pivots.set(ipvt);
        solveInKernel(matrix, pivots, b);
      } else solveBlocked(field, matrix, ipvt, b);
    });
  } else if (b.cols === 1 && isShared && suitsKernels(factors)) solveInKernel(matrixOf(factors), ipvt, b);
  else {
    for (let j = 0; j < b.cols; j++) {
      const start = field.width * indexOf(b, 0, j);
      solveFactored(factors, ipvt, false, start === 0 ? b.data : b.data.subarray(start));
    }
  }
  if (columnOrder) permuteRows(field, b, columnOrder, 'scatter');
}

/** A right-hand side is solved in slices whose exponents span this much, each scaled to lie below 2^TOP_EXPONENT. */
const SLICE_SPAN = 600;
const TOP_EXPONENT = 400;

/** As `solveAsScaled` for the matrix as it was given. Nothing leaves the range on the way because of b's own size. */
export function solveInRange<T>(lu: ScaledLu<T>, b: Matrix): void {
  const { field, n } = lu.factors;
  const { width } = field;
  const { rows, columns } = lu.exponents ?? { rows: new Float64Array(n), columns: new Float64Array(n) };
  withScratch((scratch) => {
    const [rest, slice] = [scratchOver(field, scratch, n, b.cols), scratchOver(field, scratch, n, b.cols)];
    const exponentAt = (i: number, j: number): number =>
      exponentOf(largerPart(width, rest.data, indexOf(rest, i, j))) + rows[i];
    copyOver(field, b, rest);
    clearOver(field, b);
    for (;;) {
      const tops = new Float64Array(b.cols).fill(Number.NEGATIVE_INFINITY);
      for (let j = 0; j < b.cols; j++) for (let i = 0; i < n; i++) tops[j] = Math.max(tops[j], exponentAt(i, j));
      if (!tops.some(Number.isFinite)) return;
      clearOver(field, slice);
      for (let j = 0; j < b.cols; j++) {
        for (let i = 0; i < n; i++) {
          if (!(exponentAt(i, j) > tops[j] - SLICE_SPAN)) continue;
          for (let at = width * indexOf(rest, i, j), end = at + width; at < end; at++) {
            slice.data[at] = shifted(rest.data[at], rows[i] + TOP_EXPONENT - tops[j]);
            rest.data[at] = 0;
          }
        }
      }
      solveAsScaled(lu, slice);
      shiftElements(field, slice, (i, j) => columns[i] - TOP_EXPONENT + tops[j]);
      addColumns(width, slice, b);
    }
  });
}

/** B += A, for matrices with adjacent rows. An element that has overflowed stays an infinity. */
export function addColumns(width: number, a: Matrix, b: Matrix): void {
  for (let j = 0; j < a.cols; j++) {
    const [from, to] = [width * block(a, 0, j).offset, width * block(b, 0, j).offset];
    for (let i = 0; i < width * a.rows; i++) if (Number.isFinite(b.data[to + i])) b.data[to + i] += a.data[from + i];
  }
}
