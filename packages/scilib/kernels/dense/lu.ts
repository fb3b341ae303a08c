// Rows are adjacent here. A pivot is the row, from 0, that was exchanged with its own.
import { largestMagnitudeAt } from '../vector/reductions';
import { axpy, scale } from '../vector/updates';

/** @inline */
function exchange(x: usize, y: usize): void {
  const held = load<f64>(x);
  store<f64>(x, load<f64>(y));
  store<f64>(y, held);
}

/** Makes the exchanges `first` up to `end` in each of `cols` columns, whose row 0 is at `a`. */
export function swapRows(cols: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let j = 0; j < cols; j++, a += colStep) {
    for (let k = first; k < end; k++) exchange(a + k * 8, a + load<i32>(pivots + k * 4) * 8);
  }
}

/** Gaussian elimination with partial pivoting within the columns `first` up to `end` of a matrix of `rows` rows. */
export function factorPanel(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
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

/** Negates a panel's multipliers and takes back, in each column, the exchanges of the columns after it. */
export function toLinpackForm(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let j = first; j < end; j++) {
    const column = a + j * colStep;
    for (let k = end - 1; k > j; k--) exchange(column + k * 8, column + load<i32>(pivots + k * 4) * 8);
    scale(rows - j - 1, -1, column + (j + 1) * 8);
  }
}
