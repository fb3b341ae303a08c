// How many digits the QR and QZ iterations leave in the small eigenvalues of a badly scaled problem is partly luck. So
// the problem is reduced again in double-double, to a Hessenberg matrix, and the eigenvalues are corrected to the roots
// of its characteristic polynomial.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { exponentOf } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { asReal } from '../dense/field-matrix.ts';
import { isZeroBelow } from '../dense/grading.ts';
import type { Matrix } from '../dense/matrix.ts';
import { EPSILON, largestQuickly } from '../dense/scaling.ts';
import { divideFromRight, makeDiagonal, makeHessenberg } from '../wide/elimination.ts';
import { shift } from '../wide/wide.ts';
import { type WideCopy, wideCopy, wideIdentity } from '../wide/wide-matrix.ts';
import { characteristicOf, GENERAL_TOP } from './characteristic.ts';
import { confirmByMatching, isWildlySparse } from './matched.ts';
import { polishRoots } from './roots.ts';

/** As `polishRoots` for the eigenvalues of a Hessenberg matrix, whose largest exponent is `GENERAL_TOP`. */
export function polishHessenberg(
  { copy: h, by }: WideCopy,
  estimates: Complex[],
  isExact?: (k: number) => boolean,
): Complex[] | undefined {
  return withScratch((scratch) => polishRoots(characteristicOf(scratch, h), h.width === 1, by, estimates, isExact));
}

/**
 * A Hessenberg matrix with the eigenvalues of `above` over the regular and well-scaled `below`, which are destroyed. The
 * first is made diagonal, which shows its true grading even if it is sparse, and the quotient then has just that.
 */
export function quotientOf({ copy: a, by }: WideCopy, below: WideCopy): WideCopy {
  makeDiagonal(a, below.copy);
  // Rows and columns share the grading, so that no multiplier underflows.
  const halves = Array.from({ length: a.rows }, (_, k) => exponentOf(a.size(k, k) || Number.MIN_VALUE) >> 1);
  divideFromRight(a, below.copy);
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) a.set(i, j, shift(a.get(i, j), halves[j] - halves[i]));
  const lift = a.scaleTo(GENERAL_TOP);
  makeHessenberg(a, true);
  return { copy: a, by: by - below.by + lift };
}

function findAgain<T>(field: Field<T>, a: Matrix, estimates: Complex[]): Complex[] | undefined {
  return withScratch((scratch) => {
    const copyOfA = (): WideCopy => wideCopy(field, scratch, a, GENERAL_TOP);
    if (isZeroBelow(field, a, 1) || !isWildlySparse(field, a)) {
      const given = copyOfA();
      makeHessenberg(given.copy, false);
      return polishHessenberg(given, estimates);
    }
    const identity = (): WideCopy => wideIdentity(field, scratch, a.rows);
    const found = polishHessenberg(quotientOf(copyOfA(), identity()), estimates);
    return confirmByMatching(copyOfA(), identity(), found ?? estimates);
  });
}

const FURTHEST_DRIFT = 1e-5;

/**
 * The errors of a defective eigenvalue outlast even 31 digits. In the estimates they at least cancel, so what the sum
 * has drifted from the trace is shared among the values that moved furthest, which are the least certain. False if
 * it has drifted so far that the values cannot be trusted.
 */
function keepTrace(values: Complex[], estimates: Complex[], size: number): boolean {
  const moves = values.map((value, k) => COMPLEX.subtract(value, estimates[k]));
  const largestOf = (some: Complex[]): number => some.reduce((most, value) => Math.max(most, COMPLEX.size(value)), 0);
  const [drift, furthest] = [moves.reduce(COMPLEX.add), largestOf(moves)];
  const part = COMPLEX.size(drift) / Math.max(size, largestOf(estimates));
  if (part <= 100 * values.length * EPSILON) return true;
  const uncertain = [...moves.keys()].filter((k) => COMPLEX.size(moves[k]) > furthest / 4);
  for (const k of uncertain) values[k] = COMPLEX.subtract(values[k], COMPLEX.over(drift, uncertain.length));
  return part < FURTHEST_DRIFT;
}

/**
 * The eigenvalues of a balanced matrix, corrected from `estimates` and in their order, or undefined if that failed.
 * Its large rows come first, unless it is Hessenberg.
 */
export function polishGeneral<T>(field: Field<T>, a: Matrix, estimates: Complex[]): Complex[] | undefined {
  const values = findAgain(field, a, estimates);
  return values && keepTrace(values, estimates, largestQuickly(asReal(field, a))) ? values : undefined;
}
