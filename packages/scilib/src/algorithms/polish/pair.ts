// Corrects the eigenvalues of A x = λ B x as those of one matrix: the quotient of the two, in double-double.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { shifted } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { indexOf, scratchCopyOver } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { columnsOf } from '../factor/columns.ts';
import { matchedCondition } from '../system/linear-system.ts';
import type { Exponents } from '../system/matching.ts';
import { widen } from '../wide/wide.ts';
import { type WideCopy, wideCopy } from '../wide/wide-matrix.ts';
import { GENERAL_TOP } from './characteristic.ts';
import { polishHessenberg, quotientOf } from './general.ts';

/** A matrix is divided by only if its reciprocal condition is above this. Then 16 of 31 digits are left. */
const DIVISIBLE = 1e-15;
/** How many shifts are tried for a pair of singular matrices. */
const MOST_SHIFTS = 4;

/** The matrix of a pair that the other is divided by: B, or else A - shift B. */
interface Divisor {
  readonly shift: number | undefined;
  readonly rcond: number;
  readonly exponents?: Exponents;
}

/** The better conditioned of A and B, or if both are singular, A with a shift below its eigenvalues that are not 0. */
function chooseDivisor<T>(field: Field<T>, a: Matrix, b: Matrix, estimates: Complex[], mayBeB: boolean): Divisor {
  const measure = (shift: number | undefined): Divisor =>
    withScratch((scratch) => {
      const m = scratchCopyOver(field, scratch, shift === undefined ? b : a);
      for (let j = 0; shift && j < m.cols; j++)
        field.axpy(m.rows, field.fromReal(-shift), b.data, indexOf(b, 0, j), b.rowStep, m.data, indexOf(m, 0, j), 1);
      return { shift, ...matchedCondition(scratch, columnsOf(field, m)) };
    });
  const [overA, overB] = [measure(0), mayBeB ? measure(undefined) : undefined];
  let best = overB && overB.rcond >= overA.rcond ? overB : overA;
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
  return withScratch((scratch) => {
    const copyOf = (m: Matrix, top: number): WideCopy =>
      wideCopy(field, scratch, m, top, (i, j) => exponents.rows[i] + exponents.columns[j]);
    const above = copyOf(shift === undefined ? a : b, GENERAL_TOP);
    const below = copyOf(shift === undefined ? b : a, 0);
    for (let j = 0; shift && j < a.cols; j++)
      below.copy.addColumn(j, widen(shifted(-shift, below.by - above.by)), above.copy, j);
    const quotient = quotientOf(above, below);
    if (shift === undefined) return polishHessenberg(quotient, estimates);
    // The quotient's eigenvalues are 1 / (λ - shift).
    const [one, origin] = [COMPLEX.fromReal(1), COMPLEX.fromReal(shift)];
    const inverses = estimates.map((value, k) =>
      isInfinite(k) ? COMPLEX.fromReal(0) : COMPLEX.divide(one, COMPLEX.subtract(value, origin)),
    );
    return polishHessenberg(quotient, inverses, (k) => keepsInfinities && isInfinite(k))?.map((inverse) =>
      COMPLEX.size(inverse) === 0 ? COMPLEX.fromReal(Infinity) : COMPLEX.add(origin, COMPLEX.divide(one, inverse)),
    );
  });
}
