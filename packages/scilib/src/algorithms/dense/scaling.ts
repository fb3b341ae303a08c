// The iterations work on matrices scaled to about 1, by a power of two so that nothing is rounded.
import { passesKernel } from '../../generated/passes.ts';
import { type Matrix, strided } from './matrix.ts';
import { suitsPass } from './passes.ts';
import { addressOfMatrix } from './staging.ts';

export const EPSILON: number = Number.EPSILON;

/** In a matrix scaled to 1, an element below this is dropped whatever its neighbours are. Its square is normal. */
export const VANISHING = 1e-150;

/** After `scaleForRange`, an element below this is dropped: its rounding errors would be subnormal. */
export const UNDERFLOWING = 1e-292;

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

/** Math.log2 and ** would each cost more than the rest of a small matrix's scaling. */
const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The power of two that brings a size above 1/2 and up to 1, as far as it and its reciprocal stay normal. */
export function unitFactor(size: number): number {
  if (size === 0) return 1;
  // Just below the size, so that a power of two counts with the numbers under it.
  bits.setFloat64(0, size * (1 - EPSILON));
  bits.setUint32(0, Math.max(1, 2045 - (bits.getUint32(0) >>> 20)) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** Scales real matrices together to about 1 and returns the factor: NaN, with nothing changed, if any is not finite. */
export function scaleToUnit(...parts: Matrix[]): number {
  let largest = 0;
  for (const part of parts) largest = Math.max(largest, largestMagnitude(part));
  if (!Number.isFinite(largest)) return Number.NaN;
  const factor = unitFactor(largest);
  for (const part of parts) scaleMatrix(part, factor);
  return factor;
}

/** A matrix whose smallest element is below this, beside its largest, needs more than the range below 1. */
const WIDE_RATIO = 1e-60;
/** The largest size at which sums of squares cannot overflow. */
const CEILING = 2 ** 490;

/** As `largestMagnitude`, for callers that use the kernels anyway. */
export function largestQuickly(a: Matrix): number {
  if (!suitsPass(a)) return largestMagnitude(a);
  return passesKernel().largestMagnitude(a.rows, a.cols, addressOfMatrix(a), 8 * a.colStep);
}

/** As `scaleMatrix`, for the same callers. */
export function scaleQuickly(a: Matrix, factor: number): void {
  if (factor === 1 || !suitsPass(a)) scaleMatrix(a, factor);
  else passesKernel().scaleBlock(a.rows, a.cols, addressOfMatrix(a), 8 * a.colStep, factor);
}

/** Among the elements that are not 0. */
function smallestMagnitude(a: Matrix): number {
  const { data, offset, rows, cols, rowStep, colStep } = a;
  if (suitsPass(a)) return passesKernel().smallestMagnitude(rows, cols, addressOfMatrix(a), 8 * colStep);
  let smallest = Number.POSITIVE_INFINITY;
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = offset + j * colStep; i < rows; i++, at += rowStep) {
      const magnitude = Math.abs(data[at]);
      if (magnitude < smallest && magnitude !== 0) smallest = magnitude;
    }
  }
  return smallest;
}

/** As `scaleToUnit`, but to about 1e147 if the elements differ so much that small eigenvalues could underflow. */
export function scaleForRange(...parts: Matrix[]): number {
  let largest = 0;
  let smallest = Number.POSITIVE_INFINITY;
  for (const part of parts) {
    largest = Math.max(largest, largestQuickly(part));
    smallest = Math.min(smallest, smallestMagnitude(part));
  }
  if (!Number.isFinite(largest)) return Number.NaN;
  const factor = Math.min(unitFactor(largest) * (smallest < WIDE_RATIO * largest ? CEILING : 1), 2 ** 1022);
  for (const part of parts) scaleQuickly(part, factor);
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
