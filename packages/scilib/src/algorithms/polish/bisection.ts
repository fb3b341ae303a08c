// Closes in on each eigenvalue of a tridiagonal matrix by counting how many lie below trial points, from an estimate out.
import type { Scratch } from '@coslib/word/library';
import { wideKernel } from '../../generated/wide.ts';
import { exponentOf, shifted } from '../dense/exponents.ts';
import { EPSILON } from '../dense/scaling.ts';
import { joined } from '../wide/wide.ts';
import { type WideCopy, WideMatrix } from '../wide/wide-matrix.ts';

/** The exponent of the largest element. That leaves nearly all of the range for small eigenvalues. */
export const HERMITIAN_TOP = 930;
/** Elements whose exponents span less than this leave room below them for the eigenvalues. */
const ROOMY_SPAN = 600;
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

/**
 * The exponent for the largest element of `t`. Pivots can be as large as an element's square over a trial point, so it
 * is 0 unless the small elements need more room.
 */
function suitableTop(t: WideMatrix): number {
  let [least, most] = [Number.MAX_VALUE, Number.MIN_VALUE];
  for (let j = 0; j < t.cols; j++) {
    for (let i = 0; i < t.rows; i++) {
      least = Math.min(least, t.size(i, j) || least);
      most = Math.max(most, t.size(i, j));
    }
  }
  return Math.max(0, Math.min(HERMITIAN_TOP, exponentOf(most) - exponentOf(least) - ROOMY_SPAN));
}

/** Replaces ascending estimates of the largest eigenvalues of a matrix from `makeTridiagonal` by those eigenvalues. */
export function bisect(scratch: Scratch, tridiagonal: WideCopy, values: Float64Array): void {
  const t = tridiagonal.copy;
  const [n, by] = [t.rows, tridiagonal.by + t.scaleTo(suitableTop(t))];
  const [work, counts] = [new WideMatrix(scratch, 1, n, 2), scratch.array(Int32Array, 2 * n + 2)];
  const brackets = Array.from(values, (value, k): Bracket => {
    const [rank, estimate] = [n - values.length + k, shifted(value, by)];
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
