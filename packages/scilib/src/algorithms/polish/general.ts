// How many digits the QR and QZ iterations leave in the small eigenvalues of a badly scaled problem is partly luck. So
// the problem is reduced again in double-double, to a Hessenberg matrix, and the eigenvalues are corrected to the roots
// of its characteristic polynomial.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { exponentOf, shifted } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { hasZeros, isUneven, isZeroBelow, rowSizes } from '../dense/grading.ts';
import type { Matrix } from '../dense/matrix.ts';
import { divideFromRight, makeDiagonal, makeHessenberg } from '../wide/elimination.ts';
import { shift, widen } from '../wide/wide.ts';
import { type WideCopy, WideMatrix, wideCopy } from '../wide/wide-matrix.ts';
import { characteristicOf, GENERAL_TOP } from './characteristic.ts';
import { findRoots, type Root } from './roots.ts';

function shiftedBy({ re, im }: Complex, by: number): Complex {
  return { re: shifted(re, by), im: shifted(im, by) };
}

/** As `polishGeneral` for a Hessenberg matrix. */
export function polishHessenberg(
  { copy: a, by }: WideCopy,
  estimates: Complex[],
  isExact: (k: number) => boolean = () => false,
): Complex[] | undefined {
  const roots = estimates.map((estimate, k): Root => {
    const at = shiftedBy(estimate, by);
    const isPossible = COMPLEX.size(at) < 2 ** (GENERAL_TOP + 40);
    return { at: isPossible ? at : COMPLEX.fromReal(0), state: isExact(k) ? 'found' : 'near' };
  });
  const isFound = withScratch((scratch) => findRoots(characteristicOf(scratch, a), roots, a.width === 1));
  return isFound ? roots.map((root) => shiftedBy(root.at, -by)) : undefined;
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

/** In a sparse matrix whose rows differ by more than this, the sizes of the rows are a poor guide to the pivots. */
const WIDE_GRADING = 1e8;

/**
 * The eigenvalues of a balanced matrix, corrected from `estimates` and in their order, or undefined if that failed.
 * Its large rows come first, unless it is Hessenberg.
 */
export function polishGeneral<T>(field: Field<T>, a: Matrix, estimates: Complex[]): Complex[] | undefined {
  return withScratch((scratch) => {
    const given = wideCopy(field, scratch, a, GENERAL_TOP);
    if (isZeroBelow(field, a, 1) || !(hasZeros(field, a) && isUneven(rowSizes(field, a), WIDE_GRADING))) {
      makeHessenberg(given.copy, false);
      return polishHessenberg(given, estimates);
    }
    const identity = new WideMatrix(scratch, field.width, a.rows, a.rows);
    for (let k = 0; k < a.rows; k++) identity.set(k, k, widen(1));
    return polishHessenberg(quotientOf(given, { copy: identity, by: 0 }), estimates);
  });
}
