// Gaussian elimination with partial pivoting in LINPACK's form: column k keeps the negated multipliers of step k,
// untouched by later exchanges, and step k exchanged rows k and ipvt(k), counted from 1. `factorBlocked` is the way
// in: a real square matrix goes to kernels/dense/lu.ts, and any other is halved until `eliminate` can take it.
// A `Matrix` here has adjacent rows and is in the shared memory.

import { withScratch } from '@coslib/word/library';
import { divideVector, exchange, type Field } from '../dense/field.ts';
import { copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver, solveLowerOver } from '../dense/field-products.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { scratchBytes } from '../dense/multiply.ts';
import { forRanges } from '../dense/parallel.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import { denseKernel } from '../dense/swappable.ts';
import { scale } from '../vector/strided.ts';
import { type Columns, columnsOf } from './columns.ts';

export const UNBLOCKED_WIDTH = 16;
/** Steps applied as one product; the copy of their multipliers is this wide. */
const PANEL_WIDTH = 128;
/** Columns that the kernel factors before it updates the rest. */
const KERNEL_PANEL_WIDTH = 96;

/** Up to this order, packing for products costs more than it saves. */
export const LARGEST_UNPACKED = 160;

/** Eliminates within the columns `first` up to `end`, of a matrix that began with `upperWidth` upper diagonals. */
export function eliminate<T>(a: Columns<T>, ipvt: Int32Array, first: number, end: number, upperWidth: number): void {
  const { field, data } = a;
  // Columns from here on are still zero in every row that has been a pivot row.
  let reach = first;
  for (let k = first; k < end; k++) {
    const diagonal = a.at(k, k);
    const below = a.end(k) - k - 1;
    const distance = field.largestAt(below + 1, data, diagonal, 1);
    ipvt[k] = k + distance + 1;
    exchange(field, data, diagonal, diagonal + distance);
    const pivot = field.get(data, diagonal);
    if (field.size(pivot) === 0) continue;
    divideVector(field, below, field.negate(pivot), data, diagonal + 1, 1);
    reach = Math.min(end, Math.max(reach, ipvt[k] + upperWidth));
    for (let j = k + 1; j < reach; j++) {
      const top = a.at(k, j);
      exchange(field, data, top, top + distance);
      field.axpy(below, field.get(data, top), data, diagonal + 1, 1, data, top + 1, 1);
    }
  }
}

/** Makes the exchanges of the steps `first` up to `end` in the column whose row 0 would be at `top`. */
function exchangeRows<T>(
  field: Field<T>,
  data: Float64Array,
  top: number,
  ipvt: Int32Array,
  first: number,
  end: number,
): void {
  for (let k = first; k < end; k++) exchange(field, data, top + k, top + ipvt[k] - 1);
}

/** Turns the multipliers of the steps from `first` on, with their rows from `first` down, into the L of P A = L U. */
export function toUnitLower<T>(field: Field<T>, panel: Matrix, ipvt: Int32Array, first: number): void {
  const { width } = field;
  for (let j = 0; j < panel.cols; j++) {
    exchangeRows(field, panel.data, indexOf(panel, -first, j), ipvt, first + j + 1, first + panel.cols);
    scale(width * (panel.rows - j - 1), -1, panel.data, width * indexOf(panel, j + 1, j), 1);
  }
}

/** Takes the columns of `b` through the steps `first` up to `end` of the factors. */
export function applySteps<T>(
  field: Field<T>,
  factors: Matrix,
  ipvt: Int32Array,
  first: number,
  end: number,
  b: Matrix,
): void {
  for (let from = first; from < end && b.cols > 0; from += PANEL_WIDTH) {
    const count = Math.min(PANEL_WIDTH, end - from);
    withScratch((scratch) => {
      const lower = scratchOver(field, scratch, factors.rows - from, count);
      copyOver(field, block(factors, from, from, lower.rows, count), lower);
      toUnitLower(field, lower, ipvt, from);
      for (let j = 0; j < b.cols; j++) exchangeRows(field, b.data, indexOf(b, 0, j), ipvt, from, from + count);
      solveLowerOver(field, lower, block(b, from, 0, count), 'unit');
      addProductOver(field, -1, block(lower, count, 0), block(b, from, 0, count), block(b, from + count, 0));
    });
  }
}

function factorByHalves<T>(field: Field<T>, a: Matrix, ipvt: Int32Array, first: number, end: number): void {
  if (end - first <= UNBLOCKED_WIDTH) {
    eliminate(columnsOf(field, a), ipvt, first, end, end);
    return;
  }
  const middle = first + UNBLOCKED_WIDTH * Math.ceil((end - first) / (2 * UNBLOCKED_WIDTH));
  factorByHalves(field, a, ipvt, first, middle);
  applySteps(field, a, ipvt, first, middle, block(a, 0, middle, a.rows, end - middle));
  factorByHalves(field, a, ipvt, middle, end);
}

/**
 * LU with partial pivoting of a square matrix with adjacent rows, left in LINPACK's form.
 * `pivots` receives rows counted from 0. Both are in the shared memory.
 */
function factorInKernel(a: Matrix, pivots: Int32Array): void {
  const n = a.rows;
  const matrix = [n, addressOfMatrix(a), 8 * a.colStep, pivots.byteOffset] as const;
  // A panel's triangular solves need less scratch than its products.
  const bytes = scratchBytes(n, n, Math.min(n, KERNEL_PANEL_WIDTH));
  let first = 0;
  for (let middle = 0; middle < n; first = middle, middle += KERNEL_PANEL_WIDTH) {
    const next = Math.min(n, middle + KERNEL_PANEL_WIDTH);
    const flops = 2 * (middle - first) * (n - middle) * (n - next);
    // The first range also takes the next panel, so there must be one even with no columns after that.
    forRanges(denseKernel, 'eliminate', Math.max(1, n - next), flops, bytes, (from, length) => [
      ...matrix,
      first,
      middle,
      next,
      from === 0 ? middle : next + from,
      Math.min(n, next + from + length),
    ]);
    denseKernel().toLinpackForm(...matrix, first, middle);
  }
  denseKernel().toLinpackForm(...matrix, first, n);
}

/** Factors a matrix of any shape, in min(rows, cols) steps. */
export function factorBlocked<T>(field: Field<T>, a: Matrix, ipvt: Int32Array): void {
  const steps = Math.min(a.rows, a.cols);
  if (field.width === 1 && a.rows === a.cols) {
    withScratch((scratch) => {
      const pivots = scratch.array(Int32Array, steps);
      if (steps > LARGEST_UNPACKED) factorInKernel(a, pivots);
      else denseKernel().factorSmallLu(steps, addressOfMatrix(a), 8 * a.colStep, pivots.byteOffset);
      for (let k = 0; k < steps; k++) ipvt[k] = pivots[k] + 1;
    });
    return;
  }
  factorByHalves(field, a, ipvt, 0, steps);
  applySteps(field, a, ipvt, 0, steps, block(a, 0, steps));
}
