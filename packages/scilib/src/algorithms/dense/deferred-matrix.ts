// Applying each reflection of a reduction at once would pass over the whole matrix for little arithmetic. Here the
// changes are noted as pairs of vectors, and many are applied together in one matrix product (Dongarra, Hammarling and
// Sorensen, 1989). Meanwhile, only the row or column that the next step needs is brought up to date.

import type { Scratch } from '@coslib/word/library';
import type { Field } from './field.ts';
import { swapRows } from './field-elements.ts';
import { clearOver, copyOver, indexOf, scratchOver } from './field-matrix.ts';
import { addProductOver } from './field-products.ts';
import { block, type Matrix, transposed } from './matrix.ts';
import type { Part } from './multiply.ts';
import { addAdjointImage, addHermitianImage, addImage } from './vector-images.ts';

/** How many rank-one updates are gathered into one product. A step of any reduction makes two. */
const MOST_RANK = 32;

/**
 * A matrix under reflections from both sides, held as A - L Rᴴ so that half the work runs as matrix products.
 * A reflector is a column as dense/householder.ts stores it. All is in the shared memory, with adjacent rows.
 */
export class DeferredMatrix<T> {
  readonly #field: Field<T>;
  readonly #a: Matrix;
  readonly #left: Matrix;
  readonly #right: Matrix;
  readonly #weights: Matrix;
  #rank = 0;

  constructor(field: Field<T>, scratch: Scratch, a: Matrix) {
    const mostRank = Math.min(MOST_RANK, 2 * a.cols);
    this.#field = field;
    this.#a = a;
    this.#left = scratchOver(field, scratch, a.rows, mostRank);
    this.#right = scratchOver(field, scratch, a.cols, mostRank);
    this.#weights = scratchOver(field, scratch, mostRank, 1);
    this.#clear();
  }

  /** Brings a column of A up to date from row `top` down. It must not be reflected again. */
  settleColumn(top: number, col: number): void {
    this.#subtractPending(this.#left, top, this.#right, col, block(this.#a, top, col, this.#a.rows - top, 1));
  }

  /** Puts the conjugate of a row, from column `first` on, in the column `into`. */
  readRow(row: number, first: number, into: Matrix): void {
    this.#copyConjugate(block(this.#a, row, first, 1), into);
    this.#subtractPending(this.#right, first, this.#left, row, into);
  }

  /** Brings a row of A up to date from column `first` on, by way of the column `spare`. It must not be reflected again. */
  settleRow(row: number, first: number, spare: Matrix): void {
    const [field, a] = [this.#field, this.#a];
    this.readRow(row, first, spare);
    for (let j = first; j < a.cols; j++) {
      field.set(a.data, indexOf(a, row, j), field.conjugate(field.get(spare.data, spare.offset + j - first)));
    }
  }

  /** Follows an exchange of two columns of A. */
  noteExchange(x: number, y: number): void {
    swapRows(this.#field, this.#pending(this.#right, 0), x, y);
  }

  /** Reflects the rows from `top` down, in the columns from `first` on. */
  reflectRows(reflector: Matrix, tau: number, top: number, first: number): void {
    const v = this.#place(reflector, this.#left, top);
    const image = this.#newColumn(this.#right, first);
    addAdjointImage(this.#field, tau, block(this.#a, top, first), v, image);
    this.#correct(tau, this.#left, top, v, this.#right, first, image);
    this.#rank++;
  }

  /** Reflects as many columns from `first` on as the reflector is long, in the rows from `top` down. */
  reflectColumns(reflector: Matrix, tau: number, top: number, first: number): void {
    const v = this.#place(reflector, this.#right, first);
    const image = this.#newColumn(this.#left, top);
    addImage(this.#field, tau, block(this.#a, top, first, image.rows, v.rows), v, image);
    this.#correct(tau, this.#right, first, v, this.#left, top, image);
    this.#rank++;
  }

  /** Reflects the rows and columns from `first` on, in a Hermitian matrix of which the lower triangle is kept. */
  reflectHermitian(reflector: Matrix, tau: number, first: number): void {
    const field = this.#field;
    const v = this.#place(reflector, this.#left, first);
    const w = this.#newColumn(this.#right, first);
    addHermitianImage(field, tau, block(this.#a, first, first), v, w);
    this.#correct(tau, this.#left, first, v, this.#right, first, w);
    // H A H = A - v wᴴ - w vᴴ once w has lost half of its part along v.
    const along = field.realPart(field.dot(v.rows, v.data, v.offset, 1, w.data, w.offset, 1));
    field.axpy(v.rows, field.fromReal((-tau / 2) * along), v.data, v.offset, 1, w.data, w.offset, 1);
    this.#rank++;
    copyOver(field, w, this.#newColumn(this.#left, first));
    copyOver(field, v, this.#newColumn(this.#right, first));
    this.#rank++;
  }

  get isFull(): boolean {
    return this.#rank === this.#left.cols;
  }

  /** Brings A up to date from (top, first) on, which must be all of it that is still of use. */
  flush(top: number, first: number, part: Part = 'all'): void {
    if (this.#rank === 0) return;
    const [left, right] = [this.#pending(this.#left, top), this.#pending(this.#right, first)];
    addProductOver(this.#field, -1, left, transposed(right), block(this.#a, top, first), 'right', part);
    this.#clear();
  }

  #clear(): void {
    clearOver(this.#field, this.#left);
    clearOver(this.#field, this.#right);
    this.#rank = 0;
  }

  #pending(panel: Matrix, top: number, rows: number = panel.rows - top): Matrix {
    return block(panel, top, 0, rows, this.#rank);
  }

  #newColumn(panel: Matrix, top: number, rows: number = panel.rows - top): Matrix {
    return block(panel, top, this.#rank, rows, 1);
  }

  #place(reflector: Matrix, panel: Matrix, top: number): Matrix {
    const v = this.#newColumn(panel, top, reflector.rows);
    copyOver(this.#field, reflector, v);
    this.#field.set(v.data, v.offset, this.#field.fromReal(1));
    return v;
  }

  #copyConjugate(row: Matrix, column: Matrix): void {
    const field = this.#field;
    for (let j = 0; j < row.cols; j++) {
      field.set(column.data, column.offset + j, field.conjugate(field.get(row.data, indexOf(row, 0, j))));
    }
  }

  /** target -= panel times the adjoint of row `row` of `other`. */
  #subtractPending(panel: Matrix, top: number, other: Matrix, row: number, target: Matrix): void {
    this.#copyConjugate(this.#pending(other, row, 1), this.#weights);
    addImage(this.#field, -1, this.#pending(panel, top), this.#weights, target);
  }

  /** image -= tau outer innerᴴ v, which is what the pending updates change in the image of v. */
  #correct(tau: number, inner: Matrix, vTop: number, v: Matrix, outer: Matrix, top: number, image: Matrix): void {
    this.#weights.data.fill(0);
    addAdjointImage(this.#field, tau, this.#pending(inner, vTop, v.rows), v, this.#weights);
    addImage(this.#field, -1, this.#pending(outer, top), this.#weights, image);
  }
}
