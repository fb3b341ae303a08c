// Rows are adjacent here. A pivot is the row, from 0, that was exchanged with its own.
import { largestMagnitudeAt } from '../vector/reductions';
import { axpy, scale } from '../vector/updates';
import { multiply } from './multiply';
import { solveLower } from './triangular';

const UNBLOCKED_WIDTH: i32 = 8;

/** @inline */
function exchange(x: usize, y: usize): void {
  const held = load<f64>(x);
  store<f64>(x, load<f64>(y));
  store<f64>(y, held);
}

/** Makes the exchanges `first` up to `end` in each of `cols` columns, whose row 0 is at `a`. */
function swapRows(cols: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let j = 0; j < cols; j++, a += colStep) {
    for (let k = first; k < end; k++) exchange(a + k * 8, a + load<i32>(pivots + k * 4) * 8);
  }
}

/** Gaussian elimination with partial pivoting within the columns `first` up to `end` of a matrix of `rows` rows. */
function factorUnblocked(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let k = first; k < end; k++) {
    const diagonal = a + k * colStep + k * 8;
    const below = rows - k - 1;
    store<i32>(pivots + k * 4, k + largestMagnitudeAt(below + 1, diagonal));
    swapRows(end - first, a + first * colStep, colStep, pivots, k, k + 1);
    const pivot = load<f64>(diagonal);
    if (pivot === 0) continue;
    // The reciprocal of a subnormal pivot may overflow.
    if (abs(pivot) >= f64.MIN_NORMAL_VALUE) scale(below, 1 / pivot, diagonal + 8);
    else for (let i = 1; i <= below; i++) store<f64>(diagonal + i * 8, load<f64>(diagonal + i * 8) / pivot);
    for (let j = 1; j < end - k; j++) {
      const top = diagonal + j * colStep;
      axpy(below, -load<f64>(top), diagonal + 8, top + 8);
    }
  }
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
  swapRows(end - col, columns, colStep, pivots, first, middle);
  solveLower(middle - first, end - col, panel + first * 8, 8, colStep, 1, columns + first * 8, 8, colStep, scratch);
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
  const middle = first + (((end - first) / 2 + UNBLOCKED_WIDTH - 1) & -UNBLOCKED_WIDTH);
  factorPanel(rows, a, colStep, pivots, first, middle, scratch);
  updateColumns(rows, a, colStep, pivots, first, middle, middle, end, scratch);
  factorPanel(rows, a, colStep, pivots, middle, end, scratch);
  swapRows(middle - first, a + first * colStep, colStep, pivots, middle, end);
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

/** Negates a panel's multipliers and takes back, in each column, the exchanges of the columns after it. */
export function toLinpackForm(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let j = first; j < end; j++) {
    const column = a + j * colStep;
    for (let k = end - 1; k > j; k--) exchange(column + k * 8, column + load<i32>(pivots + k * 4) * 8);
    scale(rows - j - 1, -1, column + (j + 1) * 8);
  }
}
