// Puts corrected eigenvalues (../polish) in the place of those that an iteration found.
import type { Complex } from '@coslib/word';
import type { Field } from '../dense/field.ts';
import { permuteRows } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { arrangeConjugates } from '../polish/arrange.ts';
import type { Spectrum } from './schur-method.ts';

/** Corrections need three more copies of a matrix, for which a larger one may leave no room in the shared memory. */
export const LARGEST_POLISHED_ORDER = 4000;

/** Where a real problem's pairs change, values move, and the columns of `z` with them. Theirs then need checking. */
export function storeCorrected<T>(field: Field<T>, values: Complex[], { re, im }: Spectrum, z?: Matrix): void {
  const order = field.width === 1 ? arrangeConjugates(values, im) : Int32Array.from(values.keys());
  for (const [k, from] of order.entries()) ({ re: re[k], im: im[k] } = values[from]);
  if (z && order.some((from, k) => from !== k)) permuteRows(field, transposed(z), order, 'gather');
}
