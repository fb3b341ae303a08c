import { withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { adjointCopy } from '../dense/field-matrix.ts';
import { solveLowerOver, solveUpperOver } from '../dense/field-products.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { solveHermitian } from './hermitian.ts';

/**
 * As `solveHermitian` for A x = λ Rᴴ R x, by way of R⁻ᴴ A R⁻¹. Both triangles of `a` are read, and the upper one of `r`.
 * The vectors have xᴴ Rᴴ R x = 1.
 */
export function solveDefinite<T>(
  field: Field<T>,
  a: Matrix,
  r: Matrix,
  values: Float64Array,
  vectors?: Matrix,
): number {
  return withScratch((scratch) => {
    solveLowerOver(field, transposed(r), a, 'stored', true);
    const standard = adjointCopy(field, scratch, a);
    solveLowerOver(field, transposed(r), standard, 'stored', true);
    const status = solveHermitian(field, standard, values, vectors);
    if (vectors) solveUpperOver(field, r, vectors);
    return status;
  });
}
