// A x = λ B x for Hermitian matrices with B positive definite, made an ordinary problem by the Cholesky factor of B
// (Martin and Wilkinson, 1968).
import { withScratch } from '@coslib/word/library';
import { largerPart } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { adjointCopy, clearBelowDiagonal, indexOf, scratchCopyOver } from '../dense/field-matrix.ts';
import { solveLowerOver, solveUpperOver } from '../dense/field-products.ts';
import { descendingOrder, isUneven, isZeroBelow, permuteBothSides, permuteRows } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { factorQr } from '../factor/qr.ts';
import { polishDefinite } from '../polish/hermitian.ts';
import { LARGEST_POLISHED_ORDER } from './corrected.ts';
import { mirrorLower, solveUncorrected } from './hermitian.ts';

/** The largest magnitude in each row of A, with its rows and columns multiplied by `weights`. */
function weightedRowSizes<T>(field: Field<T>, a: Matrix, weights: Float64Array): Float64Array {
  const sizes = new Float64Array(a.rows);
  for (let j = 0; j < a.rows; j++) {
    let largest = 0;
    for (let i = 0; i < a.rows; i++) {
      const size = largerPart(field.width, a.data, indexOf(a, i, j)) * weights[i];
      if (size > largest) largest = size;
    }
    sizes[j] = largest * weights[j];
  }
  return sizes;
}

/**
 * R⁻ᴴ adds each row of A to the later ones, so the small rows of a graded A keep their digits only if they come first.
 * If need be, this puts the unknowns in that order, makes R triangular again, and returns the order.
 */
function gradeUpwards<T>(field: Field<T>, a: Matrix, r: Matrix): Int32Array | undefined {
  // These give Rᴴ R a diagonal of ones.
  const weights = new Float64Array(a.rows);
  for (let j = 0; j < a.rows; j++) weights[j] = 1 / field.norm(j + 1, r.data, indexOf(r, 0, j), r.rowStep);
  const sizes = weightedRowSizes(field, a, weights);
  if (!isUneven(sizes) || isZeroBelow(field, transposed(r), 0)) return undefined;
  const order = descendingOrder(sizes).reverse();
  permuteBothSides(field, a, order);
  clearBelowDiagonal(field, r);
  permuteRows(field, transposed(r), order, 'gather');
  factorQr(field, r, new Float64Array(r.rows));
  return order;
}

/**
 * As `solveHermitian` for A x = λ Rᴴ R x, by way of R⁻ᴴ A R⁻¹. Both triangles of `a` are read, and the upper one of `r`.
 * Both are destroyed. The vectors have xᴴ Rᴴ R x = 1. The values are left for `correctDefinite`.
 */
export function solveDefinite<T>(
  field: Field<T>,
  a: Matrix,
  r: Matrix,
  values: Float64Array,
  vectors?: Matrix,
): number {
  const order = gradeUpwards(field, a, r);
  return withScratch((scratch) => {
    solveLowerOver(field, transposed(r), a, 'stored', true);
    const standard = adjointCopy(field, scratch, a);
    solveLowerOver(field, transposed(r), standard, 'stored', true);
    const status = solveUncorrected(field, standard, values, vectors);
    if (vectors) solveUpperOver(field, r, vectors);
    if (vectors && order) permuteRows(field, vectors, order, 'scatter');
    return status;
  });
}

/**
 * Corrects the ascending `values` of A x = λ B x if the pair is badly scaled. The matrices are in the lower triangles of
 * `a` and `b`, which are finite and are kept. B is positive definite.
 */
export function correctDefinite<T>(field: Field<T>, a: Matrix, b: Matrix, values: Float64Array): void {
  const n = a.rows;
  if (n > LARGEST_POLISHED_ORDER || !values.every(Number.isFinite)) return;
  const weights = new Float64Array(n);
  for (let j = 0; j < n; j++) weights[j] = 1 / Math.sqrt(largerPart(field.width, b.data, indexOf(b, j, j)));
  withScratch((scratch) => {
    const first = scratchCopyOver(field, scratch, a);
    mirrorLower(field, first);
    const sizes = weightedRowSizes(field, first, weights);
    if (!(isUneven(sizes) || isUneven(weights))) return;
    const [second, order] = [scratchCopyOver(field, scratch, b), descendingOrder(sizes).reverse()];
    mirrorLower(field, second);
    for (const m of [first, second]) permuteBothSides(field, m, order);
    polishDefinite(field, first, second, values);
  });
}
