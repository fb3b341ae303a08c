// Corrects singular values: the matrix is reduced again in double-double, and they are then found by bisection.
import { type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import type { Matrix } from '../dense/matrix.ts';
import { factorCompletely } from '../wide/elimination.ts';
import { makeGolubKahan, makeTriangular } from '../wide/reflections.ts';
import { conjugate, widen } from '../wide/wide.ts';
import { WideMatrix, wideCopy } from '../wide/wide-matrix.ts';
import { bisect, HERMITIAN_TOP } from './bisection.ts';

/**
 * A square matrix with the singular values of `a`, in which only the columns differ in size (Demmel and others, 1999).
 * With complete pivoting, A = L U has all its grading in the rows of U. Then L = Q R, and this is the adjoint of R U.
 */
function gradedInColumns(scratch: Scratch, a: WideMatrix): WideMatrix {
  const [n, rank] = [a.cols, factorCompletely(a)];
  const [adjoint, product] = [0, 1].map(() => new WideMatrix(scratch, a.width, n, n));
  for (let k = 0; k < rank; k++) {
    for (let j = k; j < n; j++) {
      adjoint.set(j, k, conjugate(a.get(k, j)));
      a.set(k, j, widen(Number(j === k)));
    }
  }
  makeTriangular(scratch, a, rank);
  for (let i = 0; i < rank; i++)
    for (let k = i; k < rank; k++) product.addColumn(i, conjugate(a.get(i, k)), adjoint, k, k);
  return product;
}

/** Corrects the descending `values` of a matrix with no fewer rows than columns. */
export function polishSingular<T>(field: Field<T>, a: Matrix, values: Float64Array): void {
  const ascending = values.slice(0, a.cols).reverse();
  withScratch((scratch) => {
    const { copy, by } = wideCopy(field, scratch, a, HERMITIAN_TOP);
    bisect(scratch, { copy: makeGolubKahan(scratch, gradedInColumns(scratch, copy)), by }, ascending);
  });
  values.set(ascending.reverse());
}
