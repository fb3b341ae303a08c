// The factorisation of diagonal-pivoting.ts for large matrices, with the same pivots and stored form. The part still
// to be factored is held as A + C Wᵀ, where C has the last few pivot columns and W their weights. Only the one or two
// columns that a step looks at are brought up to date, and the rest waits for one matrix product.
import { type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { elementOf, setElement, swapRows } from '../dense/field-elements.ts';
import { copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { addImage } from '../dense/vector-images.ts';
import { type Columns, copyColumns, exchangeSymmetrically, fullCopy, matrixOf, upperTriangleOf } from './columns.ts';
import { blockOrder, judgePivot, solveBlock } from './diagonal-pivoting.ts';

/** From this order the products pay for their bookkeeping. */
export const LEAST_BLOCKED_INDEFINITE = 64;
const PANEL_WIDTH = 32;

class Panel<T> {
  readonly #field: Field<T>;
  readonly #a: Columns<T>;
  /** After the pending columns come the last column of the step at hand, and then its rival. */
  readonly #columns: Matrix;
  readonly #weights: Matrix;
  readonly #row: Matrix;
  #rank = 0;

  constructor(scratch: Scratch, a: Columns<T>) {
    this.#field = a.field;
    this.#a = a;
    this.#columns = scratchOver(a.field, scratch, a.n, PANEL_WIDTH + 1);
    this.#weights = scratchOver(a.field, scratch, a.n, PANEL_WIDTH + 1);
    this.#row = scratchOver(a.field, scratch, PANEL_WIDTH, 1);
  }

  /** The entry of kpvt for the block that ends at column `last`. */
  choosePivot(last: number): number {
    const field = this.#field;
    const column = this.#fetch(last, last + 1, 0);
    if (last === 0) return 1;
    const sizeAt = (x: Matrix, i: number): number => field.size(elementOf(field, x, i, 0));
    const rival = field.largestAt(last, column.data, column.offset, 1);
    return judgePivot(last, rival, sizeAt(column, last), sizeAt(column, rival), () => {
      const other = this.#fetch(rival, last + 1, 1);
      // The element that the two columns share must not differ between them by rounding.
      setElement(field, other, last, 0, field.conjugate(elementOf(field, column, rival, 0)));
      const diagonal = elementOf(field, other, rival, 0);
      setElement(field, other, rival, 0, field.fromReal(0));
      const largest = sizeAt(other, field.largestAt(last + 1, other.data, other.offset, 1));
      setElement(field, other, rival, 0, diagonal);
      return [field.size(diagonal), largest];
    });
  }

  /** Exchanges rows and columns `pivot` and k, and stores the columns k to `last` as they now stand. */
  settle(pivot: number, k: number, last: number): void {
    const [field, a, rank] = [this.#field, this.#a, this.#rank];
    if (k === last && pivot !== k) copyOver(field, this.#fresh(1, last + 1), this.#fresh(0, last + 1));
    exchangeSymmetrically(a, pivot, k, last + 1);
    swapRows(field, block(this.#columns, 0, 0, a.n, rank + 1 + last - k), pivot, k);
    swapRows(field, block(this.#weights, 0, 0, a.n, rank), pivot, k);
    for (let j = k; j <= last; j++) copyOver(field, this.#fresh(last - j, j + 1), block(matrixOf(a), 0, j, j + 1, 1));
  }

  /** Replaces the settled columns k to `last` by their multipliers, and adds them to those pending. */
  eliminate(k: number, last: number): void {
    const [field, a, weights, rank] = [this.#field, this.#a, this.#weights, this.#rank];
    const negatedAdjoint = (i: number, j: number): T => field.negate(field.conjugate(a.get(i, j)));
    const keep = (i: number, j: number, weight: T): void => {
      field.set(weights.data, indexOf(weights, i, rank + last - j), weight);
      a.set(i, j, field.conjugate(weight));
    };
    const diagonal = a.get(k, k);
    for (let i = 0; i < k; i++) {
      if (k === last) keep(i, k, field.divide(negatedAdjoint(i, k), diagonal));
      else {
        const pair = solveBlock(a, k, negatedAdjoint(i, k), negatedAdjoint(i, last));
        keep(i, k, pair[0]);
        keep(i, last, pair[1]);
      }
    }
    this.#rank += 1 + last - k;
    if (this.#rank < PANEL_WIDTH) return;
    const [left, right] = [this.#columns, weights].map((panel) => block(panel, 0, 0, k, this.#rank));
    addProductOver(field, 1, left, transposed(right), block(matrixOf(a), 0, 0, k, k), 'neither', 'upper');
    this.#rank = 0;
  }

  #fresh(place: number, rows: number): Matrix {
    return block(this.#columns, 0, this.#rank + place, rows, 1);
  }

  /** The first `rows` elements of column j, up to date, on both sides of the diagonal. */
  #fetch(j: number, rows: number, place: number): Matrix {
    const [field, a, column] = [this.#field, this.#a, this.#fresh(place, rows)];
    copyOver(field, block(matrixOf(a), 0, j, j + 1, 1), column);
    for (let i = j + 1; i < rows; i++) setElement(field, column, i, 0, field.conjugate(a.get(j, i)));
    copyOver(field, transposed(block(this.#weights, j, 0, 1, this.#rank)), this.#row);
    addImage(field, 1, block(this.#columns, 0, 0, rows, this.#rank), this.#row, column);
    setElement(field, column, j, 0, field.selfAdjoint(elementOf(field, column, j, 0)));
    return column;
  }
}

/** As `factorIndefinite`, for a matrix in any storage, anywhere. */
export function factorIndefiniteBlocked<T>(stored: Columns<T>, kpvt: Int32Array): number {
  return withScratch((scratch) => {
    const a = upperTriangleOf(stored.field, fullCopy(scratch, stored));
    const panel = new Panel(scratch, a);
    let info = 0;
    for (let last = a.n - 1; last >= 0; last -= blockOrder(kpvt, last)) {
      kpvt[last] = panel.choosePivot(last);
      const k = last + 1 - blockOrder(kpvt, last);
      kpvt[k] = kpvt[last];
      panel.settle(Math.abs(kpvt[k]) - 1, k, last);
      if (k === last && a.field.size(a.get(k, k)) === 0) info = k + 1;
      else panel.eliminate(k, last);
    }
    copyColumns(a, stored);
    return info;
  });
}
