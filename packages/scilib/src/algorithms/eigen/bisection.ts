// Eigenvalues of a symmetric tridiagonal matrix T, by bisection (Barth, Martin and Wilkinson, 1967). The number of
// negative pivots in T - x is the number of eigenvalues below x, so halving an interval closes in on any chosen one.
// Here e[i] joins d[i - 1] and d[i].
import { columnOf, EPSILON, scaleToUnit } from '../dense/scaling.ts';
import { isNegligible } from './tridiagonal-ql.ts';

/** Stands for a zero pivot, so that an eigenvalue at a point does not count as below it. */
const LEAST_PIVOT = 1e-305;

/** A tridiagonal matrix, or one of its blocks, scaled by `factor`. e[0] is 0. */
export interface Tridiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly factor: number;
  /** Where it starts in the whole matrix. */
  readonly first: number;
}

/** Zeroes the squares of the negligible elements, and e2[0]. */
export function markSplits(n: number, d: Float64Array, e: Float64Array, e2: Float64Array): void {
  for (let i = 0; i < n; i++) if (i === 0 || isNegligible(e[i], d[i - 1], d[i])) e2[i] = 0;
}

/** A copy scaled to about 1, with zeros where e2 marks a split. Its factor is NaN if it is not finite. */
export function scaledTridiagonal(n: number, d: Float64Array, e: Float64Array, e2: Float64Array): Tridiagonal {
  // A square that merely underflowed marks nothing.
  const isSplit = (i: number): boolean => e2[i] === 0 && (e[i] * e[i] > 0 || isNegligible(e[i], d[i - 1], d[i]));
  const diagonal = d.slice(0, n);
  const joints = diagonal.map((_, i) => (i === 0 || isSplit(i) ? 0 : e[i]));
  return { d: diagonal, e: joints, factor: scaleToUnit(columnOf(diagonal, 0, n), columnOf(joints, 0, n)), first: 0 };
}

/** The blocks between the splits that e2 marks. */
export function blocksOf({ d, e, factor }: Tridiagonal): Tridiagonal[] {
  const blocks: Tridiagonal[] = [];
  for (let first = 0, end = 1; end <= d.length; end++) {
    if (end < d.length && e[end] !== 0) continue;
    blocks.push({ d: d.subarray(first, end), e: e.subarray(first, end), factor, first });
    first = end;
  }
  return blocks;
}

/** The number of negative pivots in the factors of T - x. An overflow on the way does no harm. */
export function countBelow({ d, e }: Tridiagonal, x: number): number {
  let count = 0;
  for (let i = 0, pivot = 1; i < d.length; i++) {
    pivot = d[i] - x - e[i] * (e[i] / pivot) || LEAST_PIVOT;
    if (pivot < 0) count++;
  }
  return count;
}

/** Gershgorin's bounds on the eigenvalues, widened for rounding, and the larger of their magnitudes before that. */
export function boundsOf({ d, e }: Tridiagonal): { lower: number; upper: number; norm: number } {
  let [lower, upper] = [d[0] ?? 0, d[0] ?? 0];
  for (let i = 0; i < d.length; i++) {
    const radius = Math.abs(e[i]) + (i + 1 < d.length ? Math.abs(e[i + 1]) : 0);
    lower = Math.min(lower, d[i] - radius);
    upper = Math.max(upper, d[i] + radius);
  }
  const norm = Math.max(-lower, upper);
  const margin = (d.length + 4) * EPSILON * norm + LEAST_PIVOT;
  return { lower: lower - margin, upper: upper + margin, norm };
}

function isNarrow(lower: number, upper: number, tolerance: number): boolean {
  return upper - lower <= Math.max(tolerance, EPSILON * Math.max(-lower, upper), LEAST_PIVOT);
}

/** The lowest eigenvalues, up to `most` of them, that lie from `from` up to `to`, each to within `tolerance`. */
export function eigenvaluesBetween(
  t: Tridiagonal,
  from: number,
  to: number,
  tolerance: number,
  most: number,
): number[] {
  if (t.d.length === 1) return t.d[0] >= from && t.d[0] < to ? [t.d[0]] : [];
  const bounds = boundsOf(t);
  const values: number[] = [];
  let lower = Math.max(from, bounds.lower);
  let below = countBelow(t, lower);
  // The upper ends of the intervals still to be searched, nearest last, each with its count.
  const ends = [Math.min(to, bounds.upper)];
  const counts = [countBelow(t, ends[0])];
  while (ends.length > 0 && values.length < most) {
    const [upper, count] = [ends[ends.length - 1], counts[counts.length - 1]];
    const middle = (lower + upper) / 2;
    if (count > below && !isNarrow(lower, upper, tolerance)) {
      ends.push(middle);
      counts.push(countBelow(t, middle));
      continue;
    }
    for (; below < count; below++) values.push(middle);
    lower = upper;
    ends.pop();
    counts.pop();
  }
  return values.slice(0, most);
}

/** A point with `count` eigenvalues below it. Where ties leave none, it has the fewest above that number. */
export function pointAbove(t: Tridiagonal, count: number): number {
  let { lower, upper } = boundsOf(t);
  if (count === 0) return lower;
  while (count < t.d.length && !isNarrow(lower, upper, 0)) {
    const middle = (lower + upper) / 2;
    const below = countBelow(t, middle);
    if (below === count) return middle;
    if (below < count) lower = middle;
    else upper = middle;
  }
  return upper;
}
