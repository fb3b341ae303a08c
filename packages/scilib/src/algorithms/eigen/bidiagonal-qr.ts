// Singular values of an upper bidiagonal matrix, by the implicit QR iteration (Golub and Kahan, 1965). A sweep rotates
// columns and rows in turn, chasing one stray element from end to end, and shrinks the last element beside the
// diagonal. Sweeps with no shift keep the digits of tiny values (Demmel and Kahan, 1990).
//
// The matrix comes from `scaleForRange`, and e[i] joins d[i] and d[i + 1].

import { Rotation, type RotationSink } from '../dense/rotation.ts';
import { EPSILON, UNDERFLOWING } from '../dense/scaling.ts';
import { hypotenuse } from '../vector/complex-strided.ts';

const SWEEPS_A_VALUE = 30;

/**
 * A shift would take digits from a singular value that is below the largest by this factor for each row. Sweeps
 * without one split it off quickly.
 */
const UNSHIFTED_RATIO = 100;

/** The rows `from` to `to` in either direction. Going up, the matrix is read as its transpose in reverse order. */
interface Sweep {
  readonly from: number;
  readonly to: number;
  readonly step: number;
  /** e[i + ahead] joins row i and the next one of the sweep. */
  readonly ahead: number;
  readonly rows: RotationSink | undefined;
  readonly columns: RotationSink | undefined;
}

/** The smaller singular value of [[a, joint], [0, b]]. */
function smallerSingularValue(a: number, joint: number, b: number): number {
  const [x, y] = [Math.abs(a), Math.abs(b)];
  return 2 * x * (y / (hypotenuse(x + y, joint) + hypotenuse(x - y, joint)));
}

function sweepShifted(d: Float64Array, e: Float64Array, { from, to, step, ahead, rows, columns }: Sweep): void {
  const shift = smallerSingularValue(d[to - step], e[to - step + ahead], d[to]);
  const rotation = new Rotation();
  let x = ((d[from] - shift) / d[from]) * (d[from] + shift);
  let joint = e[from + ahead];
  let bulge = joint;
  for (let i = from; i !== to; i += step) {
    const length = rotation.aim(x, bulge);
    let { c, s } = rotation;
    if (i !== from) e[i - step + ahead] = length;
    columns?.add(i, i + step, c, s);
    const above = c * joint - s * d[i];
    const below = c * d[i + step];
    d[i] = rotation.aim(c * d[i] + s * joint, s * d[i + step]);
    ({ c, s } = rotation);
    rows?.add(i, i + step, c, s);
    x = c * above + s * below;
    d[i + step] = c * below - s * above;
    const next = i + step === to ? 0 : e[i + step + ahead];
    bulge = s * next;
    joint = c * next;
  }
  e[to - step + ahead] = x;
}

/** Demmel and Kahan's sweep, which never subtracts. It carries a zero on the diagonal to the end, and splits it off. */
function sweepUnshifted(d: Float64Array, e: Float64Array, { from, to, step, ahead, rows, columns }: Sweep): void {
  const [right, left] = [new Rotation(), new Rotation()];
  for (let i = from; i !== to; i += step) {
    const length = right.aim(right.c * d[i], e[i + ahead]);
    if (i !== from) e[i - step + ahead] = left.s * length;
    d[i] = left.aim(left.c * length, right.s * d[i + step]);
    columns?.add(i, i + step, right.c, right.s);
    rows?.add(i, i + step, left.c, left.s);
  }
  const corner = right.c * d[to];
  d[to] = left.c * corner;
  e[to - step + ahead] = left.s * corner;
}

/** Zeroes one negligible element of e, or else makes one sweep. Returns whether it swept. */
function advance(d: Float64Array, e: Float64Array, sweep: Sweep, tolerance: number): boolean {
  const { from, to, step, ahead } = sweep;
  if (Math.abs(e[to - step + ahead]) <= tolerance * Math.abs(d[to])) {
    e[to - step + ahead] = 0;
    return false;
  }
  // This follows the smallest singular value of the rows passed so far, to within a modest factor.
  let estimate = Math.abs(d[from]);
  let smallest = estimate;
  let largest = estimate;
  for (let i = from; i !== to; i += step) {
    const joint = Math.abs(e[i + ahead]);
    if (joint <= tolerance * estimate) {
      e[i + ahead] = 0;
      return false;
    }
    estimate = Math.abs(d[i + step]) * (estimate / (estimate + joint));
    smallest = Math.min(smallest, estimate);
    largest = Math.max(largest, joint, Math.abs(d[i + step]));
  }
  if (UNSHIFTED_RATIO * (Math.abs(to - from) + 1) * smallest <= largest) sweepUnshifted(d, e, sweep);
  else sweepShifted(d, e, sweep);
  return true;
}

/**
 * Replaces d by the singular values, with any signs and in no order, and e by zeros. The sinks are told the rotations
 * of U and of V. Returns 0, or how many values, from the first on, were not found.
 */
export function diagonalizeBidiagonal(
  n: number,
  d: Float64Array,
  e: Float64Array,
  left: RotationSink | undefined,
  right: RotationSink | undefined,
): number {
  let sweepsLeft = SWEEPS_A_VALUE * n;
  let blockTop = n;
  let downwards = true;
  for (let last = n - 1, sweeps = 0; last > 0; ) {
    let first = last;
    while (first > 0 && Math.abs(e[first - 1]) > UNDERFLOWING) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) {
      last--;
      continue;
    }
    if (sweepsLeft === 0) return last + 1;
    // Each new block is swept from its large end to its small one.
    if (last < blockTop) downwards = Math.abs(d[first]) >= Math.abs(d[last]);
    blockTop = first;
    const sweep = downwards
      ? { from: first, to: last, step: 1, ahead: 0, rows: left, columns: right }
      : { from: last, to: first, step: -1, ahead: -1, rows: right, columns: left };
    // Between equal values, the shift's own rounding can hold an element at a few rounding errors.
    sweeps = advance(d, e, sweep, Math.max(1, sweeps) * EPSILON) ? sweeps + 1 : 0;
    if (sweeps > 0) sweepsLeft--;
  }
  return 0;
}
