// The iterations work on matrices scaled to about 1, by a power of two so that nothing is rounded.
import { type Matrix, strided } from '../dense/matrix.ts';

export const EPSILON: number = Number.EPSILON;

/** In a matrix scaled to 1, an element below this is dropped whatever its neighbours are. Its square is normal. */
export const VANISHING = 1e-150;

/** The elements `first` up to `end` of an array as one column. */
export function columnOf(values: Float64Array, first: number, end: number): Matrix {
  return strided(values, first, Math.max(0, end - first), 1, 1, values.length);
}

/** NaN if any element is. */
export function largestMagnitude({ data, offset, rows, cols, rowStep, colStep }: Matrix): number {
  let largest = 0;
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = offset + j * colStep; i < rows; i++, at += rowStep) {
      const magnitude = Math.abs(data[at]);
      if (!(magnitude <= largest)) largest = Math.max(largest, magnitude);
    }
  }
  return largest;
}

export function scaleMatrix({ data, offset, rows, cols, rowStep, colStep }: Matrix, factor: number): void {
  for (let j = 0; j < cols && factor !== 1; j++) {
    for (let i = 0, at = offset + j * colStep; i < rows; i++, at += rowStep) data[at] *= factor;
  }
}

/** Scales real matrices together to about 1 and returns the factor: NaN, with nothing changed, if any is not finite. */
export function scaleToUnit(...parts: Matrix[]): number {
  const largest = Math.max(...parts.map(largestMagnitude));
  if (!Number.isFinite(largest)) return Number.NaN;
  // The limits keep both the factor and its reciprocal normal.
  const factor = largest === 0 ? 1 : 2 ** Math.max(-1022, Math.min(1022, -Math.ceil(Math.log2(largest))));
  for (const part of parts) scaleMatrix(part, factor);
  return factor;
}

/** The largest sum of magnitudes along a row of real matrices side by side. */
export function largestRowSum(...parts: Matrix[]): number {
  const sums = new Float64Array(parts[0].rows);
  for (const { data, offset, rows, cols, rowStep, colStep } of parts) {
    for (let j = 0; j < cols; j++) {
      for (let i = 0, at = offset + j * colStep; i < rows; i++, at += rowStep) sums[i] += Math.abs(data[at]);
    }
  }
  return largestMagnitude(columnOf(sums, 0, sums.length));
}
