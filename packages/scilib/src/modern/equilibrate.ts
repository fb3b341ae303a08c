// Scaling by powers of two is exact, and keeps a matrix that is only in awkward units from looking singular.

import type { Scratch } from '@coslib/word/library';
import type { Matrix } from '../algorithms/dense/matrix.ts';
import { unitFactor } from '../algorithms/dense/scaling.ts';
import { scale } from '../algorithms/vector/strided.ts';

/** The power of two that brings a size nearest to 1. */
function nearestFactor(size: number): number {
  return unitFactor(size * Math.SQRT1_2);
}

export function scaleRows({ data, rows, cols, colStep }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < cols; j++) for (let i = 0, at = j * colStep; i < rows; i++, at++) data[at] *= factors[i];
}

export function scaleColumns({ data, rows, cols, colStep }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < cols; j++) scale(rows, factors[j], data, j * colStep, 1);
}

/** Scales the rows of a matrix from `readMatrix`, and then its columns, to a largest element near 1. */
export function equilibrate(scratch: Scratch, a: Matrix): { rowFactors: Float64Array; columnFactors: Float64Array } {
  const { data, rows, cols, colStep } = a;
  const rowFactors = scratch.array(Float64Array, rows);
  const columnFactors = scratch.array(Float64Array, cols);
  for (let i = 0; i < rows; i++) rowFactors[i] = 0;
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = j * colStep; i < rows; i++, at++) rowFactors[i] = Math.max(rowFactors[i], Math.abs(data[at]));
  }
  for (let i = 0; i < rows; i++) rowFactors[i] = nearestFactor(rowFactors[i]);
  for (let j = 0; j < cols; j++) {
    // The rows' factors alone could underflow a small column, so both factors are applied at once.
    let largest = Number.MIN_VALUE;
    for (let i = 0, at = j * colStep; i < rows; i++, at++)
      largest = Math.max(largest, Math.abs(data[at]) * rowFactors[i]);
    const factor = nearestFactor(largest);
    for (let i = 0, at = j * colStep; i < rows; i++, at++) {
      data[at] = rowFactors[i] > 1 ? data[at] * rowFactors[i] * factor : data[at] * (rowFactors[i] * factor);
    }
    columnFactors[j] = factor;
  }
  return { rowFactors, columnFactors };
}
