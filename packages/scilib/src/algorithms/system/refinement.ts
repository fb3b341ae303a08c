// Iterative refinement in working precision, which makes each equation hold to rounding errors in its own terms
// (Skeel, 1980). Residuals are taken in the caller's units, so they also make up for elements that scaling lost.
import { type Scratch, withScratch } from '@coslib/word/library';
import { largerPart } from '../dense/exponents.ts';
import { type Field, REAL } from '../dense/field.ts';
import { copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import type { Matrix } from '../dense/matrix.ts';
import { EPSILON } from '../dense/scaling.ts';
import { scratchMatrix } from '../dense/staging.ts';
import { Columns, fullCopy } from '../factor/columns.ts';
import { addColumns, isFull, type ScaledLu, solveInRange } from './scaled-lu.ts';

const MOST_STEPS = 5;

/** The sizes of the elements, as a real matrix laid out like `a`. */
export function magnitudesOf<T>(a: Columns<T>): Columns<number> {
  const sizes = new Columns('', REAL, new Float64Array(a.data.length / a.field.width), a.n, a.layout);
  for (let j = 0; j < a.n; j++) {
    for (let at = a.at(a.top(j), j), end = a.at(a.end(j), j); at < end; at++)
      sizes.data[at] = largerPart(a.field.width, a.data, at);
  }
  return sizes;
}

/** Y += sign A X, for X and Y in the shared memory. */
export function addImages<T>(sign: 1 | -1, a: Columns<T>, x: Matrix, y: Matrix): void {
  const { field } = a;
  if (x.cols > 1 && isFull(a)) {
    withScratch((scratch) => addProductOver(field, sign, fullCopy(scratch, a), x, y));
    return;
  }
  for (let k = 0; k < x.cols; k++) {
    for (let j = 0; j < a.n; j++) {
      const [top, weight] = [a.top(j), field.times(field.get(x.data, indexOf(x, j, k)), sign)];
      field.axpy(a.end(j) - top, weight, a.data, a.at(top, j), 1, y.data, indexOf(y, top, k), 1);
    }
  }
}

function sizesOf<T>({ width }: Field<T>, scratch: Scratch, a: Matrix): Matrix {
  const sizes = scratchMatrix(scratch, a.rows, a.cols);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) sizes.data[indexOf(sizes, i, j)] = largerPart(width, a.data, indexOf(a, i, j));
  }
  return sizes;
}

/** Puts B - A X in `residual`, and returns its largest ratio to the terms that it was made of. */
function backwardError<T>(a: Columns<T>, sizes: Columns<number>, b: Matrix, x: Matrix, residual: Matrix): number {
  const { field, n } = a;
  return withScratch((scratch) => {
    const terms = sizesOf(field, scratch, b);
    addImages(1, sizes, sizesOf(field, scratch, x), terms);
    copyOver(field, b, residual);
    addImages(-1, a, x, residual);
    let worst = 0;
    for (let j = 0; j < b.cols; j++) {
      for (let i = 0; i < n; i++) {
        const size = largerPart(field.width, residual.data, indexOf(residual, i, j));
        // Where the terms overflowed or underflowed, the residual says nothing.
        const isKnown = size > n * Number.MIN_VALUE && Number.isFinite(size);
        if (isKnown) worst = Math.max(worst, size / terms.data[indexOf(terms, i, j)]);
        else field.set(residual.data, indexOf(residual, i, j), field.fromReal(0));
      }
    }
    return worst;
  });
}

/** Replaces `b` by the refined solutions. Returns the least relative change in A's and b's elements that they solve. */
export function solveRefined<T>(a: Columns<T>, lu: ScaledLu<T>, b: Matrix): number {
  const { field, n } = a;
  return withScratch((scratch) => {
    const [given, x, correction] = [0, 1, 2].map(() => scratchOver(field, scratch, n, b.cols));
    const sizes = magnitudesOf(a);
    copyOver(field, b, given);
    copyOver(field, b, x);
    solveInRange(lu, x);
    for (let step = 0, best = Number.POSITIVE_INFINITY; ; step++) {
      const error = backwardError(a, sizes, given, x, correction);
      // An error near 1 is an element of x that should be 0, or is lost; it may stay so while the others gain.
      if (step > 0 && error > best && error < 0.1) return best;
      copyOver(field, x, b);
      if (error <= 2 * EPSILON || step === MOST_STEPS || (step > 1 && 2 * error > best)) return error;
      best = error;
      solveInRange(lu, correction);
      addColumns(field.width, correction, x);
    }
  });
}
