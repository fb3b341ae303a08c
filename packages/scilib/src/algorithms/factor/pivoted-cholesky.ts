import { exchange, type Field, REAL } from '../dense/field.ts';
import { addProductOver } from '../dense/field-products.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { arrangeColumns, chooseColumn } from './column-order.ts';
import { columnsOf, exchangeSymmetrically } from './columns.ts';

/** Rows of R that are found before the rest of the matrix is brought up to date. */
const PANEL_HEIGHT = 32;

/**
 * Pᵀ A P = Rᴴ R for an upper triangle in the shared memory, taking at each step the free column with the largest
 * diagonal element. Stops before a pivot that is not positive, and returns the number of rows of R.
 */
export function factorPivotedCholesky<T>(field: Field<T>, matrix: Matrix, jpvt: Int32Array): number {
  const a = columnsOf(field, matrix);
  const { n, data } = a;
  const free = arrangeColumns(jpvt, n, (i, j) => exchangeSymmetrically(a, i, j, n));
  const diagonal = Float64Array.from({ length: n }, (_, j) => field.realPart(a.get(j, j)));
  let pending = 0;

  function updateRest(k: number): void {
    const rows = block(matrix, pending, k, k - pending);
    addProductOver(field, -1, transposed(rows), rows, block(matrix, k, k), 'left', 'upper');
    pending = k;
  }

  for (let k = 0; k < n; k++) {
    if (k - pending === PANEL_HEIGHT) updateRest(k);
    const best = chooseColumn(diagonal, k, free);
    if (!(diagonal[best] > 0)) {
      updateRest(k);
      for (let j = k; j < n; j++) a.set(j, j, field.fromReal(diagonal[j === k ? best : j]));
      return k;
    }
    exchangeSymmetrically(a, k, best, n);
    exchange(REAL, diagonal, k, best);
    [jpvt[k], jpvt[best]] = [jpvt[best], jpvt[k]];
    const pivot = Math.sqrt(diagonal[k]);
    a.set(k, k, field.fromReal(pivot));
    for (let j = k + 1; j < n; j++) {
      const known = field.dot(k - pending, data, a.at(pending, k), 1, data, a.at(pending, j), 1);
      const element = field.over(field.subtract(a.get(k, j), known), pivot);
      a.set(k, j, element);
      diagonal[j] -= field.realPart(field.multiply(field.conjugate(element), element));
    }
  }
  return n;
}
