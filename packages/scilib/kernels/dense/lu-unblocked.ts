// Gaussian elimination with partial pivoting, four steps at a time, with the bits of one step at a time.
// Rows are adjacent. A pivot is the row, from 0, that was exchanged with its own.
import { exchange, shortAxpy, shortScale } from '../vector/short';
import { largerLane } from '../vector/simd';
import { eliminateFour } from './rank-four';

/** Makes the exchanges `first` up to `end` in each of `cols` columns, whose row 0 is at `a`. */
export function swapRows(cols: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  let k = first;
  for (; k + 4 <= end; k += 4) {
    const p0 = load<i32>(pivots + k * 4) * 8;
    const p1 = load<i32>(pivots + k * 4, 4) * 8;
    const p2 = load<i32>(pivots + k * 4, 8) * 8;
    const p3 = load<i32>(pivots + k * 4, 12) * 8;
    for (let j = 0, column = a; j < cols; j++, column += colStep) {
      const own = column + k * 8;
      exchange(own, column + p0);
      exchange(own + 8, column + p1);
      exchange(own + 16, column + p2);
      exchange(own + 24, column + p3);
    }
  }
  for (; k < end; k++) {
    for (let j = 0; j < cols; j++) exchange(a + j * colStep + k * 8, a + j * colStep + load<i32>(pivots + k * 4) * 8);
  }
}

/** Negates a panel's multipliers and takes back, in each column, the exchanges of the columns after it. */
export function toLinpackForm(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let j = first; j < end; j++) {
    const column = a + j * colStep;
    shortScale(rows - j - 1, -1, column + (j + 1) * 8);
    for (let k = end - 1; k > j; k--) exchange(column + k * 8, column + load<i32>(pivots + k * 4) * 8);
  }
}

/** The offset of the first element of largest magnitude, for n > 0. A NaN wins only in first place. @inline */
function findPivot(n: i32, x: usize): i32 {
  let even = f64x2.abs(v128.load64_splat(x));
  let odd = f64x2.pmax(even, f64x2.abs(v128.load64_splat(x + (n - 1) * 8)));
  const end = x + (n & -4) * 8;
  for (let at = x; at < end; at += 32) {
    even = f64x2.pmax(even, f64x2.abs(v128.load(at)));
    odd = f64x2.pmax(odd, f64x2.abs(v128.load(at, 16)));
  }
  if (n & 2) even = f64x2.pmax(even, f64x2.abs(v128.load(end)));
  const largest = largerLane(f64x2.pmax(even, odd));
  let i = 0;
  for (; i + 2 <= n; i += 2) {
    const found = i64x2.bitmask(f64x2.eq(f64x2.abs(v128.load(x + i * 8)), f64x2.splat(largest)));
    if (found !== 0) return i + ctz(found);
  }
  return largest >= 0 ? i : 0;
}

/** Eliminates within the columns `first` up to `end`, one step at a time. */
function factorFew(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let k = first; k < end; k++) {
    const diagonal = a + k * colStep + k * 8;
    const below = rows - k - 1;
    const distance = findPivot(below + 1, diagonal);
    const pivot = load<f64>(diagonal + distance * 8);
    store<i32>(pivots + k * 4, k + distance);
    for (let j = first - k; j < end - k; j++) exchange(diagonal + j * colStep, diagonal + j * colStep + distance * 8);
    if (pivot === 0) continue;
    // The reciprocal of a subnormal pivot may overflow.
    if (abs(pivot) >= f64.MIN_NORMAL_VALUE) shortScale(below, 1 / pivot, diagonal + 8);
    else for (let i = 1; i <= below; i++) store<f64>(diagonal + i * 8, load<f64>(diagonal + i * 8) / pivot);
    for (let j = 1; j < end - k; j++) {
      const top = diagonal + j * colStep;
      shortAxpy(below, -load<f64>(top), diagonal + 8, top + 8);
    }
  }
}

/** Factors the columns from `first` up to `next`, at most four, and updates those after them up to `end`. */
function advance(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, next: i32, end: i32): void {
  factorFew(rows, a, colStep, pivots, first, next);
  if (next === end) return;
  const rest = a + next * colStep;
  swapRows(end - next, rest, colStep, pivots, first, next);
  eliminateFour(rows - first, a + first * colStep + first * 8, colStep, -1, end - next, rest + first * 8, colStep);
}

/** Factors the columns `first` up to `end` of a matrix of `rows` rows, with whole rows of that panel exchanged. */
export function factorUnblocked(rows: i32, a: usize, colStep: i32, pivots: usize, first: i32, end: i32): void {
  for (let k = first; k < end; k += 4) {
    advance(rows, a, colStep, pivots, k, min(end, k + 4), end);
    swapRows(k - first, a + first * colStep, colStep, pivots, k, min(end, k + 4));
  }
}

/** Factors a whole square matrix, and leaves it in LINPACK's form. */
export function factorSmallLu(n: i32, a: usize, colStep: i32, pivots: usize): void {
  for (let k = 0; k < n; k += 4) {
    advance(n, a, colStep, pivots, k, min(n, k + 4), n);
    toLinpackForm(n, a, colStep, pivots, k, min(n, k + 4));
  }
}
