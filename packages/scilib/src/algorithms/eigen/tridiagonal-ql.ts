// Eigenvalues of a symmetric tridiagonal matrix, by the QL iteration (Bowdler, Martin, Reinsch and Wilkinson, 1968).
// Each step is a sweep of rotations that keeps the eigenvalues, and shrinks the element beside the diagonal at one end.
// Once that is negligible, an eigenvalue has split off. Here e[i] joins d[i] and d[i + 1].

import { Rotation, type RotationSink } from '../dense/rotation.ts';
import { columnOf, EPSILON, largestMagnitude, scaleForRange, scaleMatrix, UNDERFLOWING } from '../dense/scaling.ts';

const SWEEPS_A_VALUE = 30;

/** Whether an element beside the diagonal is lost in rounding next to its two neighbours on it. */
export function isNegligible(element: number, above: number, below: number): boolean {
  return Math.abs(element) <= (EPSILON / 2) * Math.abs(above) + (EPSILON / 2) * Math.abs(below);
}

/** The same beside their geometric mean, so that dropping it keeps the digits of the smaller one too. */
function splits(element: number, above: number, below: number): boolean {
  if (!isNegligible(element, above, below)) return false;
  return Math.abs(element) <= EPSILON * Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below));
}

/** The eigenvalue of [[near, joint], [joint, far]] that is closer to `near`. */
export function wilkinsonShift(near: number, joint: number, far: number): number {
  const half = (far - near) / 2;
  return joint === 0 ? near : near - joint * (joint / (half + (half < 0 ? -1 : 1) * Math.hypot(half, joint)));
}

/**
 * One step from row `from` to row `to`, in either direction. Factoring T - shift and multiplying the factors back are
 * interleaved, and the shift meets each element only on its way into a pivot, so that small elements keep their digits.
 */
function sweep(d: Float64Array, e: Float64Array, from: number, to: number, rotations: RotationSink | undefined): void {
  const step = to > from ? 1 : -1;
  const ahead = Math.min(step, 0);
  const shift = wilkinsonShift(d[to], e[to - step + ahead], d[to - step]);
  const rotation = new Rotation();
  let pivot = d[from] - shift;
  let shifted = pivot;
  for (let i = from; i !== to; i += step) {
    const { c: lastC, s: lastS } = rotation;
    const joint = e[i + ahead];
    const length = rotation.aim(pivot, joint);
    const { c, s } = rotation;
    if (i !== from) e[i - step + ahead] = lastS * length;
    pivot = c * (d[i + step] - shift) - s * (lastC * joint);
    // A rotation keeps the sum of its two diagonal elements.
    d[i] = shifted + (d[i + step] - c * pivot);
    shifted = c * pivot;
    rotations?.add(i, i + step, c, s);
  }
  e[to - step + ahead] = rotation.s * pivot;
  d[to] = shifted + shift;
}

/** Diagonalises the rows `near` to `far`, finding the eigenvalue at `near` first. */
function converge(d: Float64Array, e: Float64Array, near: number, far: number, rotations?: RotationSink): boolean {
  const step = far > near ? 1 : -1;
  const ahead = Math.min(step, 0);
  const [first, last] = [Math.min(near, far), Math.max(near, far)];
  const size = Math.max(largestMagnitude(columnOf(d, first, last + 1)), largestMagnitude(columnOf(e, first, last)));
  for (let sweeps = 0; near !== far; ) {
    // Small eigenvalues are first sought to their own precision, and failing that to the matrix's.
    const floor = sweeps < SWEEPS_A_VALUE / 2 ? UNDERFLOWING : EPSILON * size;
    let end = near;
    while (end !== far && Math.abs(e[end + ahead]) > floor && !splits(e[end + ahead], d[end], d[end + step])) {
      end += step;
    }
    if (end !== far) e[end + ahead] = 0;
    if (end === near) {
      near += step;
      sweeps = 0;
    } else if (sweeps++ === SWEEPS_A_VALUE) return false;
    else sweep(d, e, end, near, rotations);
  }
  return true;
}

/**
 * Replaces d by the eigenvalues, in no order, and destroys e. Returns 0, or the position from 1 of the first value
 * that was not found. A matrix that is not finite gives 1 and NaNs.
 */
export function diagonalizeTridiagonal(n: number, d: Float64Array, e: Float64Array, rotations?: RotationSink): number {
  if (!Number.isFinite(Math.max(largestMagnitude(columnOf(d, 0, n)), largestMagnitude(columnOf(e, 0, n - 1))))) {
    d.fill(Number.NaN, 0, n);
    return 1;
  }
  for (let first = 0, last = 0; first < n; first = ++last) {
    while (last < n - 1 && !splits(e[last], d[last], d[last + 1])) last++;
    if (last === first) continue;
    const values = columnOf(d, first, last + 1);
    const factor = scaleForRange(values, columnOf(e, first, last));
    // Sweeps that run from the large end of a graded matrix to the small one keep its small eigenvalues accurate.
    const [near, far] = Math.abs(d[first]) <= Math.abs(d[last]) ? [first, last] : [last, first];
    const converged = converge(d, e, near, far, rotations);
    scaleMatrix(values, 1 / factor);
    if (!converged) return first + 1;
  }
  return 0;
}
