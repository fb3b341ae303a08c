// Corrects the eigenvalues of a badly scaled Hermitian matrix or definite pair, and singular values. The problem is
// reduced again in double-double, to a tridiagonal matrix, whose eigenvalues are then found by bisection.
import { type Scratch, withScratch } from '@coslib/word/library';
import { eliminateCross, factorCompletely } from '../wide/elimination.ts';
import { makeGolubKahan, makeTriangular, makeTridiagonal } from '../wide/reflections.ts';
import { conjugate, divide, multiply, squareRoot, widen } from '../wide/wide.ts';
import { type WideCopy, WideMatrix } from '../wide/wide-matrix.ts';
import { bisect, HERMITIAN_TOP } from './bisection.ts';

/** Corrects the ascending `values` of the matrix in a copy's lower triangle, whose largest exponent is `HERMITIAN_TOP`. */
export function polishHermitian({ copy: a, by }: WideCopy, values: Float64Array): void {
  withScratch((scratch) => bisect(scratch, { copy: makeTridiagonal(scratch, a), by }, values));
}

/**
 * The same for a pair, with both triangles, where B's diagonal is near 1. Elimination adds each row of A to the later
 * ones, so its small rows must come first.
 */
export function polishDefinite(
  { copy: a, by }: WideCopy,
  { copy: b, by: byOfB }: WideCopy,
  values: Float64Array,
): void {
  const n = a.rows;
  for (let k = 0; k < n; k++) {
    // Rounding let B pass for definite, and the eigenvalues have no digits to find.
    if (!(b.get(k, k).re > 0)) return;
    eliminateCross(b, a, k);
  }
  const weights = Array.from({ length: n }, (_, k) => divide(widen(1), squareRoot(b.get(k, k))));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) a.set(i, j, multiply(a.get(i, j), multiply(weights[i], weights[j])));
  }
  // The reduction must start from the large rows.
  for (let k = 0; 2 * k < n - 1; k++) {
    a.swapRows(k, n - 1 - k);
    a.swapColumns(k, n - 1 - k);
  }
  polishHermitian({ copy: a, by: by - byOfB + a.scaleTo(HERMITIAN_TOP) }, values);
}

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

/** As `polishHermitian` for the descending singular values of a matrix with no fewer rows than columns. */
export function polishSingular({ copy: a, by }: WideCopy, values: Float64Array): void {
  const ascending = values.slice(0, a.cols).reverse();
  withScratch((scratch) =>
    bisect(scratch, { copy: makeGolubKahan(scratch, gradedInColumns(scratch, a)), by }, ascending),
  );
  values.set(ascending.reverse());
}
