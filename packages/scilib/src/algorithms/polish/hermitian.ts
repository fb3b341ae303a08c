// Corrects the eigenvalues of a badly scaled Hermitian matrix, or definite pair. The problem is reduced again in
// double-double, and each eigenvalue is then closed in by counting how many lie below trial points, from its old value out.
import { type Scratch, withScratch } from '@coslib/word/library';
import { wideKernel } from '../../generated/wide.ts';
import { exponentOf, shifted } from '../dense/exponents.ts';
import { EPSILON } from '../dense/scaling.ts';
import { eliminateCross } from '../wide/elimination.ts';
import { makeTridiagonal } from '../wide/tridiagonal.ts';
import { divide, joined, multiply, squareRoot, widen } from '../wide/wide.ts';
import { type WideCopy, WideMatrix } from '../wide/wide-matrix.ts';

/** The exponent of the largest element. That leaves nearly all of the range for small eigenvalues. */
export const HERMITIAN_TOP = 930;
/** An eigenvalue below this is taken for 0. */
const TINY = 1e-298;

/** One eigenvalue lies above `below` and not above `above`. Until both are finite, they move out by `step`. */
interface Bracket {
  readonly rank: number;
  trial: number;
  below: number;
  above: number;
  step: number;
  growth: number;
}

/** A point between two others: in their exponents if they are far apart. It is one of them if there is no other. */
function between(below: number, above: number): number {
  if (below < -TINY && above > -TINY) return -TINY;
  if (below < TINY && above > TINY) return TINY;
  if (below >= -TINY && above <= TINY) return above;
  const isFar = Math.abs(exponentOf(above) - exponentOf(below)) > 1;
  return isFar ? Math.sign(above) * Math.sqrt(Math.abs(below)) * Math.sqrt(Math.abs(above)) : (below + above) / 2;
}

/** Moves a bracket on, given how many eigenvalues are not above its trial point. False once it is closed. */
function narrow(bracket: Bracket, count: number): boolean {
  if (count > bracket.rank) bracket.above = bracket.trial;
  else bracket.below = bracket.trial;
  const { below, above } = bracket;
  if (Number.isFinite(below) && Number.isFinite(above)) {
    bracket.trial = between(below, above);
    return bracket.trial > below && bracket.trial < above;
  }
  bracket.trial += count > bracket.rank ? -bracket.step : bracket.step;
  bracket.growth *= 2;
  bracket.step = Math.min(bracket.step * bracket.growth, 2 ** (HERMITIAN_TOP + 20));
  return true;
}

/** Replaces ascending estimates by the eigenvalues of `t`, from `makeTridiagonal`, divided by 2 to the power `by`. */
function bisect(scratch: Scratch, t: WideMatrix, by: number, values: Float64Array): void {
  const n = t.rows;
  const [work, counts] = [new WideMatrix(scratch, 1, n, 2), scratch.array(Int32Array, 2 * n + 2)];
  const brackets = Array.from({ length: n }, (_, rank): Bracket => {
    const estimate = shifted(values[rank], by);
    const trial = Math.abs(estimate) < 2 ** (HERMITIAN_TOP + 20) ? estimate : 0;
    return { rank, trial, below: -Infinity, above: Infinity, step: EPSILON * Math.abs(trial) + TINY, growth: 1 };
  });
  for (let open = brackets; open.length > 0; ) {
    // Counting a little above each point makes an eigenvalue that is a binary64 number come out as that number.
    for (const [k, { trial }] of open.entries()) work.set(k, 0, joined(trial, (EPSILON / 4) * Math.abs(trial)));
    const [d, e, shifts, pivots] = [t.address(0, 0), t.address(0, 1), work.address(0, 0), work.address(0, 1)];
    wideKernel().countBelow(n, d, e, open.length, shifts, pivots, counts.byteOffset, t.pitch);
    open = open.filter((bracket, k) => narrow(bracket, counts[2 * k]));
  }
  const found = Float64Array.from(brackets, ({ above }) => (Math.abs(above) <= TINY ? 0 : shifted(above, -by)));
  values.set(found.sort());
}

/** Corrects the ascending `values` of the matrix in a copy's lower triangle, whose largest exponent is `HERMITIAN_TOP`. */
export function polishHermitian({ copy: a, by }: WideCopy, values: Float64Array): void {
  withScratch((scratch) => bisect(scratch, makeTridiagonal(scratch, a), by, values));
}

/**
 * The same for a pair, with both triangles, where B's diagonal is near 1. Elimination adds each row of A to the later
 * ones, so its small rows must come first.
 */
export function polishDefinite({ copy: a, by }: WideCopy, { copy: b, by: byOfB }: WideCopy, values: Float64Array): void {
  const n = a.rows;
  for (let k = 0; k < n; k++) {
    // Rounding let B pass for definite, and the eigenvalues have no digits to find.
    if (!(b.get(k, k).re > 0)) return;
    eliminateCross(b, a, k);
  }
  const weights = Array.from({ length: n }, (_, k) => divide(widen(1), squareRoot(b.get(k, k))));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) a.set(i, j, multiply(a.get(i, j), multiply(weights[i], weights[j])));
  }
  // The reduction must start from the large rows.
  for (let k = 0; 2 * k < n - 1; k++) {
    a.swapRows(k, n - 1 - k);
    a.swapColumns(k, n - 1 - k);
  }
  polishHermitian({ copy: a, by: by - byOfB + a.scaleTo(HERMITIAN_TOP) }, values);
}
