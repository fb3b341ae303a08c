// Corrects the eigenvalues of A x = λ B x as those of one matrix: the quotient of the two, in double-double.
import type { Complex } from '@coslib/word';
import { type Scratch, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { shifted, topExponent } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { indexOf, scratchCopyOver } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { EPSILON } from '../dense/scaling.ts';
import { columnsOf } from '../factor/columns.ts';
import { matchedCondition } from '../system/linear-system.ts';
import type { Exponents } from '../system/matching.ts';
import { widen } from '../wide/wide.ts';
import { type WideCopy, wideCopy } from '../wide/wide-matrix.ts';
import { GENERAL_TOP } from './characteristic.ts';
import { polishHessenberg, quotientOf } from './general.ts';
import { confirmByMatching, isWildlySparse } from './matched.ts';

/** A matrix is divided by only if its reciprocal condition is above this. Then 16 of 31 digits are left. */
const DIVISIBLE = 1e-15;
const WELL_CONDITIONED = 1e-8;
/** If the largest eigenvalue is this many powers of two above the ratio of the norms, the rest may be out of range. */
const WIDEST = 1700;
/** How many shifts are tried for a pair of singular matrices. */
const MOST_SHIFTS = 4;

/** The matrix of a pair that the other is divided by: B, or else A - shift B. */
interface Divisor {
  readonly shift: number | undefined;
  readonly rcond: number;
  readonly exponents?: Exponents;
}

/** B if it is well conditioned, or else the better of the two. If both are singular, it is A with a small shift. */
function chooseDivisor<T>(field: Field<T>, a: Matrix, b: Matrix, estimates: Complex[], mayBeB: boolean): Divisor {
  const measure = (shift: number | undefined): Divisor =>
    withScratch((scratch) => {
      const m = scratchCopyOver(field, scratch, shift === undefined ? b : a);
      for (let j = 0; shift && j < m.cols; j++)
        field.axpy(m.rows, field.fromReal(-shift), b.data, indexOf(b, 0, j), b.rowStep, m.data, indexOf(m, 0, j), 1);
      return { shift, ...matchedCondition(scratch, columnsOf(field, m)) };
    });
  const overB = mayBeB ? measure(undefined) : undefined;
  if (overB && overB.rcond > WELL_CONDITIONED) return overB;
  let best = measure(0);
  if (overB && overB.rcond > best.rcond) best = overB;
  const sizes = Float64Array.from(estimates, COMPLEX.size).filter((size) => size > 0 && Number.isFinite(size));
  for (const size of sizes.sort().slice(0, MOST_SHIFTS)) if (!(best.rcond > DIVISIBLE)) best = measure(size / Math.PI);
  return best;
}

/**
 * As `polishGeneral` for A x = λ B x. An eigenvalue may be infinite; unless B `isRegular`, such an estimate is kept. A
 * pair with no eigenvalues, whose determinant is 0 for every λ, fails.
 */
export function polishPair<T>(
  field: Field<T>,
  a: Matrix,
  b: Matrix,
  estimates: Complex[],
  isRegular: boolean,
): Complex[] | undefined {
  const isInfinite = (k: number): boolean => !Number.isFinite(COMPLEX.size(estimates[k]));
  const keepsInfinities = !isRegular && estimates.some((_, k) => isInfinite(k));
  const { shift, rcond, exponents } = chooseDivisor(field, a, b, estimates, !keepsInfinities);
  if (!(exponents && rcond > DIVISIBLE)) return undefined;
  const [dividend, divisor] = shift === undefined ? [a, b] : [b, a];
  const exponent = (i: number, j: number): number => exponents.rows[i] + exponents.columns[j];
  const lift = (m: Matrix): number => topExponent(field, m, exponent) - topExponent(field, m, () => 0);
  if (lift(dividend) - lift(divisor) > WIDEST) return undefined;
  const copies = (scratch: Scratch): [WideCopy, WideCopy] => {
    const above = wideCopy(field, scratch, dividend, GENERAL_TOP, exponent);
    const below = wideCopy(field, scratch, divisor, 0, exponent);
    for (let j = 0; shift && j < a.cols; j++)
      below.copy.addColumn(j, widen(shifted(-shift, below.by - above.by)), above.copy, j);
    return [above, below];
  };
  const polish = (starts: Complex[]): Complex[] | undefined => {
    const isExact = (k: number): boolean => keepsInfinities && isInfinite(k);
    const found = withScratch((scratch) => polishHessenberg(quotientOf(...copies(scratch)), starts, isExact));
    if (!(found && (isWildlySparse(field, a) || isWildlySparse(field, b)))) return found;
    return withScratch((scratch) => confirmByMatching(...copies(scratch), found, isExact));
  };
  if (shift === undefined) return polish(estimates);
  // The quotient's eigenvalues are 1 / (λ - shift).
  const [one, origin] = [COMPLEX.fromReal(1), COMPLEX.fromReal(shift)];
  const inverses = estimates.map((value, k) =>
    isInfinite(k) ? COMPLEX.fromReal(0) : COMPLEX.divide(one, COMPLEX.subtract(value, origin)),
  );
  return polish(inverses)?.map((inverse) => {
    if (COMPLEX.size(inverse) === 0) return COMPLEX.fromReal(Infinity);
    const value = COMPLEX.add(origin, COMPLEX.divide(one, inverse));
    return COMPLEX.size(value) <= 16 * EPSILON * shift ? COMPLEX.fromReal(0) : value;
  });
}
