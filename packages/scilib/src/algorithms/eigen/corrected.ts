// Puts corrected eigenvalues (../polish) in the place of those that an iteration found.
import type { Complex } from '@coslib/word';
import type { Field } from '../dense/field.ts';
import { permuteRows } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { arrangeConjugates } from '../polish/arrange.ts';
import type { Window } from './householder-reductions.ts';
import type { Spectrum } from './schur-method.ts';

/** Corrections need three more copies of a matrix, for which a larger one may leave no room in the shared memory. */
export const LARGEST_POLISHED_ORDER = 4000;

/** Gaps between eigenvalues, beside the matrix's size. A smaller one is a repeated eigenvalue, found to rounding. */
const [LEAST_GAP, CLOSE_GAP] = [1e-12, 0.01];
/** In a larger matrix, close eigenvalues are more often those of a low rank, which are slow to correct and gain nothing. */
export const LARGEST_CLOSE_ORDER = 100;

/**
 * Whether two eigenvalues are closer than chance brings those of a matrix with elements of this `size`. That is how
 * rounding splits a defective eigenvalue, and then half of the digits or more are lost.
 */
export function hasClosePair({ re, im }: Spectrum, { low, high }: Window, size: number): boolean {
  if (high - low > LARGEST_CLOSE_ORDER) return false;
  const close = size * Math.min(CLOSE_GAP, 1 / (high - low) ** 2);
  for (let j = low; j < high; j++) {
    for (let i = low; i < j; i++) {
      const gap = Math.abs(re[i] - re[j]) + Math.abs(im[i] - im[j]);
      if (gap < close && gap > LEAST_GAP * size) return true;
    }
  }
  return false;
}

/** Where a real problem's pairs change, values move, and the columns of `z` with them. Theirs then need checking. */
export function storeCorrected<T>(field: Field<T>, values: Complex[], { re, im }: Spectrum, z?: Matrix): void {
  const order = field.width === 1 ? arrangeConjugates(values, im) : Int32Array.from(values.keys());
  for (const [k, from] of order.entries()) ({ re: re[k], im: im[k] } = values[from]);
  if (z && order.some((from, k) => from !== k)) permuteRows(field, transposed(z), order, 'gather');
}
