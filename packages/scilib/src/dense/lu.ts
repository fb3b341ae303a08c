import { denseKernel } from '../generated/dense.ts';
import { block, type Matrix } from './matrix.ts';
import { addProduct } from './multiply.ts';
import { forRanges } from './parallel.ts';
import { addressOfMatrix } from './staging.ts';
import { solveLower } from './triangular.ts';

const PANEL_WIDTH = 128;
const UNBLOCKED_WIDTH = 8;
/** An exchange misses the cache, and takes as long as this many operations. */
const FLOPS_AN_EXCHANGE = 40;

/** Makes the row exchanges `first` up to `end` in `columns`, which has every row of the matrix. */
function swapRows(columns: Matrix, pivots: Int32Array, first: number, end: number): void {
  const flops = FLOPS_AN_EXCHANGE * columns.cols * (end - first);
  forRanges(denseKernel, 'swapRows', columns.cols, flops, 0, (col, cols) => [
    cols,
    addressOfMatrix(block(columns, 0, col)),
    8 * columns.colStep,
    pivots.byteOffset,
    first,
    end,
  ]);
}

/** Carries the elimination of the columns `first` up to `middle` into those from `middle` up to `end`. */
function updateRight(a: Matrix, pivots: Int32Array, first: number, middle: number, end: number): void {
  const width = middle - first;
  const right = block(a, 0, middle, a.rows, end - middle);
  const upper = block(right, first, 0, width);
  swapRows(right, pivots, first, middle);
  solveLower(block(a, first, first), upper, 'unit');
  addProduct(-1, block(a, middle, first, a.rows - middle, width), upper, block(right, middle, 0));
}

/** Factors the columns `first` up to `end` by halves, with whole rows of the panel exchanged. */
function factorPanel(a: Matrix, pivots: Int32Array, first: number, end: number): void {
  if (end - first <= UNBLOCKED_WIDTH) {
    denseKernel().factorPanel(a.rows, addressOfMatrix(a), 8 * a.colStep, pivots.byteOffset, first, end);
    return;
  }
  const middle = first + UNBLOCKED_WIDTH * Math.ceil((end - first) / (2 * UNBLOCKED_WIDTH));
  factorPanel(a, pivots, first, middle);
  updateRight(a, pivots, first, middle, end);
  factorPanel(a, pivots, middle, end);
  swapRows(block(a, 0, first, a.rows, middle - first), pivots, middle, end);
}

/**
 * LU with partial pivoting of a square matrix with adjacent rows, left in LINPACK's form.
 * `pivots` receives rows counted from 0. Both are in the shared memory.
 */
export function factorLu(a: Matrix, pivots: Int32Array): void {
  const n = a.rows;
  for (let first = 0; first < n; first += PANEL_WIDTH) {
    const end = Math.min(n, first + PANEL_WIDTH);
    factorPanel(a, pivots, first, end);
    if (end < n) updateRight(a, pivots, first, end, n);
    denseKernel().toLinpackForm(n, addressOfMatrix(a), 8 * a.colStep, pivots.byteOffset, first, end);
  }
}
