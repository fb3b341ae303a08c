// Gaussian elimination with partial pivoting, by halves (Toledo, 1997): factor the left half of the columns, update the
// right half with one triangular solve and one matrix product, and factor that.
// Rows are adjacent here. A pivot is the row, from 0, that was exchanged with its own.
import { shortAxpy } from '../vector/short';
import { factorUnblocked, swapRows } from './lu-unblocked';
import { multiply } from './multiply';
import { eliminateFour } from './rank-four';

const UNBLOCKED_WIDTH: i32 = 24;
/** Columns whose rows of U are found straight after their exchanges. */
const COLUMNS_IN_CACHE: i32 = 32;

/** `swapRows` passes over its columns many times, so it is given a few at once. */
function swapRowsInCache(cols: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let j = 0; j < cols; j += 4) swapRows(min(4, cols - j), a + j * colStep, colStep, pivots, first, end);
}

/** Carries the elimination of the panel from `first` up to `middle` into the columns from `col` up to `end`. */
function updateColumns(
  rows: i32,
  a: usize,
  colStep: i32,
  pivots: usize,
  first: i32,
  middle: i32,
  col: i32,
  end: i32,
  scratch: usize,
): void {
  const panel = a + first * colStep;
  const columns = a + col * colStep;
  for (let j = 0; j < end - col; j += COLUMNS_IN_CACHE) {
    const count = min(COLUMNS_IN_CACHE, end - col - j);
    const some = columns + j * colStep;
    swapRowsInCache(count, some, colStep, pivots, first, middle);
    let k = first;
    for (; k + 4 <= middle; k += 4)
      eliminateFour(middle - k, a + k * colStep + k * 8, colStep, -1, count, some + k * 8, colStep);
    for (; k < middle; k++) {
      for (let i = 0, x = some + k * 8; i < count; i++, x += colStep)
        shortAxpy(middle - k - 1, -load<f64>(x), a + k * colStep + k * 8 + 8, x + 8);
    }
  }
  multiply(
    rows - middle,
    end - col,
    middle - first,
    -1,
    panel + middle * 8,
    8,
    colStep,
    columns + first * 8,
    8,
    colStep,
    columns + middle * 8,
    8,
    colStep,
    1,
    -rows,
    rows,
    scratch,
  );
}

/** Factors the columns `first` up to `end` by halves, with whole rows of the panel exchanged. */
function factorPanel(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32, scratch: usize): void {
  if (end - first <= UNBLOCKED_WIDTH) {
    factorUnblocked(rows, a, colStep, pivots, first, end);
    return;
  }
  const middle = first + (((end - first) / 2 + 7) & -8);
  factorPanel(rows, a, colStep, pivots, first, middle, scratch);
  updateColumns(rows, a, colStep, pivots, first, middle, middle, end, scratch);
  factorPanel(rows, a, colStep, pivots, middle, end, scratch);
  swapRowsInCache(middle - first, a + first * colStep, colStep, pivots, middle, end);
}

/**
 * Updates the columns from `col` up to `end` by the factored panel from `first` up to `middle`. The call that starts at
 * `middle` goes on to factor the next panel, up to `next`, while other threads are still updating the later columns.
 */
export function eliminate(
  rows: i32,
  a: usize,
  colStep: i32,
  pivots: usize,
  first: i32,
  middle: i32,
  next: i32,
  col: i32,
  end: i32,
  scratch: usize,
): void {
  if (first < middle) updateColumns(rows, a, colStep, pivots, first, middle, col, end, scratch);
  if (col === middle) factorPanel(rows, a, colStep, pivots, middle, next, scratch);
}
