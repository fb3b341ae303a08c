// Scaling by powers of two is exact, and keeps a matrix that is only in awkward units from looking singular.
import { largestMagnitudeAt, scale } from '../blas/strided.ts';
import type { Matrix } from '../dense/matrix.ts';

/** A power of two that brings a size near 1. */
function reciprocalPower(size: number): number {
  return size === 0 ? 1 : 2 ** -Math.max(-1022, Math.min(1022, Math.round(Math.log2(size))));
}

export function scaleRows({ data, rows, cols, colStep }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < cols; j++) for (let i = 0, at = j * colStep; i < rows; i++, at++) data[at] *= factors[i];
}

export function scaleColumns({ data, rows, cols, colStep }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < cols; j++) scale(rows, factors[j], data, j * colStep, 1);
}

/** Scales the rows of a matrix from `readMatrix`, and then its columns, to a largest element near 1. */
export function equilibrate(a: Matrix): { rowFactors: Float64Array; columnFactors: Float64Array } {
  const { data, rows, cols, colStep } = a;
  const largest = new Float64Array(rows);
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = j * colStep; i < rows; i++, at++) largest[i] = Math.max(largest[i], Math.abs(data[at]));
  }
  const rowFactors = largest.map(reciprocalPower);
  scaleRows(a, rowFactors);
  const columnFactors = Float64Array.from({ length: cols }, (_, j) =>
    reciprocalPower(Math.abs(data[j * colStep + largestMagnitudeAt(rows, data, j * colStep, 1)])),
  );
  scaleColumns(a, columnFactors);
  return { rowFactors, columnFactors };
}
