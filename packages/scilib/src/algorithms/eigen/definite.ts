import { withScratch } from '@coslib/word/library';
import { largerPart } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { adjointCopy, clearBelowDiagonal, indexOf } from '../dense/field-matrix.ts';
import { solveLowerOver, solveUpperOver } from '../dense/field-products.ts';
import { descendingOrder, isUneven, isZeroBelow, permuteBothSides, permuteRows } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { factorQr } from '../factor/qr.ts';
import { solveHermitian } from './hermitian.ts';

/** The largest magnitude in each row of A, in the units that give Rᴴ R a diagonal of ones. */
function unitlessRowSizes<T>(field: Field<T>, a: Matrix, r: Matrix): Float64Array {
  const [weights, sizes] = [new Float64Array(a.rows), new Float64Array(a.rows)];
  for (let j = 0; j < a.rows; j++) weights[j] = 1 / field.norm(j + 1, r.data, indexOf(r, 0, j), r.rowStep);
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
  const sizes = unitlessRowSizes(field, a, r);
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
 * Both are destroyed. The vectors have xᴴ Rᴴ R x = 1.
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
    const status = solveHermitian(field, standard, values, vectors);
    if (vectors) solveUpperOver(field, r, vectors);
    if (vectors && order) permuteRows(field, vectors, order, 'scatter');
    return status;
  });
}
