// The level-3 side of elimination.ts, for matrices with adjacent rows in the shared memory.

import { withScratch } from '@coslib/word/library';
import { exchange, type Field } from '../dense/field.ts';
import { clearBelowDiagonal, copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver, solveLowerOver, solveUpperOver } from '../dense/field-products.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { invertUpper } from '../dense/triangular-inverse.ts';
import { scale, swap } from '../vector/strided.ts';
import { type Columns, columnsOf, copyColumns, matrixOf, paddedBand } from './columns.ts';
import { factorLu } from './lu-panels.ts';
import { eliminate } from './lu-solve.ts';

const UNBLOCKED_WIDTH = 16;
/** Steps applied as one product; the copy of their multipliers is this wide. */
const PANEL_WIDTH = 128;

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
function applySteps<T>(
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

/** Factors a matrix of any shape, in min(rows, cols) steps. */
export function factorBlocked<T>(field: Field<T>, a: Matrix, ipvt: Int32Array): void {
  const steps = Math.min(a.rows, a.cols);
  if (field.width === 1 && a.rows === a.cols) {
    withScratch((scratch) => {
      const pivots = scratch.array(Int32Array, steps);
      factorLu(a, pivots);
      for (let k = 0; k < steps; k++) ipvt[k] = pivots[k] + 1;
    });
    return;
  }
  factorByHalves(field, a, ipvt, 0, steps);
  applySteps(field, a, ipvt, 0, steps, block(a, 0, steps));
}

/** Factors a band, whose rows for the fill-in are zero, one dense window after another. */
export function factorBandBlocked<T>(a: Columns<T>, ipvt: Int32Array): void {
  const { field, n } = a;
  const { above, below } = a.layout;
  withScratch((scratch) => {
    const copy = paddedBand(scratch, a, UNBLOCKED_WIDTH, UNBLOCKED_WIDTH);
    let reach = 0;
    for (let first = 0; first < n; first += UNBLOCKED_WIDTH) {
      const count = Math.min(UNBLOCKED_WIDTH, n - first);
      const window = block(matrixOf(copy), first, first, Math.min(n - first, count + below));
      const pivots = ipvt.subarray(first, first + count);
      eliminate(columnsOf(field, window), pivots, 0, count, count);
      reach = Math.min(n, Math.max(reach, first + Math.max(...pivots) + above - below));
      applySteps(field, window, pivots, 0, count, block(window, 0, count, window.rows, reach - first - count));
      for (let k = 0; k < count; k++) pivots[k] += first;
    }
    copyColumns(copy, a);
  });
}

/** B = A⁻¹ B from the factors of a square A. */
export function solveBlocked<T>(field: Field<T>, factors: Matrix, ipvt: Int32Array, b: Matrix): void {
  applySteps(field, factors, ipvt, 0, factors.rows, b);
  solveUpperOver(field, factors, b);
}

/** Replaces the factors by A⁻¹ = U⁻¹ L⁻¹ P. */
export function invertFactored<T>(field: Field<T>, a: Matrix, ipvt: Int32Array): void {
  const n = a.rows;
  withScratch((scratch) => {
    const lower = scratchOver(field, scratch, n, n);
    copyOver(field, a, lower);
    toUnitLower(field, lower, ipvt, 0);
    clearBelowDiagonal(field, a);
    invertUpper(field, a);
    solveUpperOver(field, transposed(lower), transposed(a), 'unit');
  });
  const { width } = field;
  for (let k = n - 1; k >= 0; k--) {
    swap(width * n, a.data, width * indexOf(a, 0, k), 1, a.data, width * indexOf(a, 0, ipvt[k] - 1), 1);
  }
}
