// A = Rᴴ R for a positive definite matrix held by its upper triangle, which R replaces. Where the leading minor of
// order k is not positive, `info` is k: R is complete down to row k - 1 of column k, and the rest is as it came.

import { withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { clearBelowDiagonal, clearOver, copyOver, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver, solveLowerOver } from '../dense/field-products.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import { denseKernel } from '../dense/swappable.ts';
import { invertUpper } from '../dense/triangular-inverse.ts';
import { type Columns, columnsOf, copyColumns, fullCopy, matrixOf, paddedBand } from './columns.ts';

const UNBLOCKED_ORDER = 16;
/** The largest real matrix that the kernel factors whole. */
const KERNEL_ORDER = 128;
/** A band with fewer diagonals is factored faster column by column. */
const LEAST_BLOCKED_BAND = 16;
/** Columns of the inverse that are formed by one product. */
const PANEL_WIDTH = 64;

function isReal<T>(field: Field<T>, value: T): boolean {
  return field.width === 1 || field.size(field.subtract(value, field.selfAdjoint(value))) === 0;
}

/** Factors column by column, within the band. An imaginary part on the diagonal fails if `strict`. */
function factorByColumns<T>(a: Columns<T>, strict = true): number {
  const { field, data } = a;
  for (let j = 0; j < a.n; j++) {
    const top = a.top(j);
    const column = a.at(top, j);
    let remainder = field.realPart(a.get(j, j));
    for (let k = top; k < j; k++) {
      const known = field.dot(k - top, data, a.at(top, k), 1, data, column, 1);
      const element = field.over(field.subtract(a.get(k, j), known), field.realPart(a.get(k, k)));
      a.set(k, j, element);
      remainder -= field.realPart(field.multiply(field.conjugate(element), element));
    }
    if (!(remainder > 0) || (strict && !isReal(field, a.get(j, j)))) return j + 1;
    a.set(j, j, field.fromReal(Math.sqrt(remainder)));
  }
  return 0;
}

/** Factors `height` rows at a time, within `m` diagonals. The diagonal blocks go the same way, by halves. */
function factorByRows<T>(field: Field<T>, a: Matrix, m: number, height: number): number {
  const n = a.rows;
  if (field.width === 1 && n <= KERNEL_ORDER && n <= m + 1) {
    return withScratch((scratch) =>
      denseKernel().factorSmallCholesky(n, addressOfMatrix(a), 8 * a.colStep, scratch.bytes(32 * (n + 1))),
    );
  }
  if (n <= UNBLOCKED_ORDER) return factorByColumns(columnsOf(field, a), false);
  for (let first = 0; first < n; first += height) {
    const end = Math.min(n, first + height);
    const diagonal = block(a, first, first, end - first, end - first);
    const info = factorByRows(field, diagonal, n, half(end - first));
    if (info !== 0) return first + info;
    const reach = Math.min(m, n - end);
    if (reach === 0) break;
    const corner = block(a, first, end, end - first, reach);
    solveLowerOver(field, transposed(diagonal), corner, 'stored', true);
    addProductOver(field, -1, transposed(corner), corner, block(a, end, end, reach, reach), 'left', 'upper');
  }
  return 0;
}

function half(n: number): number {
  return 8 * Math.ceil(n / 16);
}

/** Factors a copy of `a` in the shared memory, and brings back as much as succeeded. */
function factorCopy<T>(a: Columns<T>, copy: Columns<T>, height: number): number {
  const { field, n } = a;
  for (let j = 0; j < n; j++) if (!isReal(field, a.get(j, j))) copy.set(j, j, field.fromReal(-1));
  const info = factorByRows(field, matrixOf(copy), a.layout.above, height);
  if (info !== 0) copy.set(info - 1, info - 1, a.get(info - 1, info - 1));
  copyColumns(copy, a, info || n);
  return info;
}

/** Factors a whole triangle, full or packed. */
export function factorTriangle<T>(a: Columns<T>): number {
  if (a.n <= UNBLOCKED_ORDER) return factorByColumns(a);
  return withScratch((scratch) => factorCopy(a, columnsOf(a.field, fullCopy(scratch, a)), half(a.n)));
}

/** Factors a matrix in the shared memory whose diagonal is real. After a failure, only `info` has meaning. */
export function factorInPlace<T>(field: Field<T>, a: Matrix): number {
  return factorByRows(field, a, a.rows, half(a.rows));
}

export function factorPositiveBand<T>(a: Columns<T>): number {
  if (Math.min(a.n, a.layout.above) < LEAST_BLOCKED_BAND) return factorByColumns(a);
  return withScratch((scratch) => factorCopy(a, paddedBand(scratch, a, UNBLOCKED_ORDER, 0), UNBLOCKED_ORDER));
}

/** Replaces R by the upper triangle of A⁻¹ = R⁻¹ R⁻ᴴ. */
export function invertFromCholesky<T>(a: Columns<T>): void {
  const { field, n } = a;
  withScratch((scratch) => {
    const x = fullCopy(scratch, a);
    clearBelowDiagonal(field, x);
    invertUpper(field, x);
    const panel = scratchOver(field, scratch, n, Math.min(n, PANEL_WIDTH));
    // A panel needs only the columns of R⁻¹ from its own on, so it can take their place.
    for (let first = 0; first < n; first += PANEL_WIDTH) {
      const end = Math.min(n, first + PANEL_WIDTH);
      const product = block(panel, 0, 0, end, end - first);
      clearOver(field, product);
      addProductOver(
        field,
        1,
        block(x, 0, first, end),
        transposed(block(x, first, first, end - first)),
        product,
        'right',
      );
      copyOver(field, product, block(x, 0, first, end, end - first));
    }
    copyColumns(columnsOf(field, x), a);
  });
  for (let j = 0; j < n; j++) a.set(j, j, field.selfAdjoint(a.get(j, j)));
}
