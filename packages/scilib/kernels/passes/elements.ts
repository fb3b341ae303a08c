// Rows are adjacent here.
import { shortScale } from '../vector/short';
import { gather, highLanes, largerLane, lowLanes } from '../vector/simd';

/** NaN if any element is. */
export function largestMagnitude(rows: i32, cols: i32, a: usize, colStep: i32): f64 {
  let largest = f64x2.splat(0);
  let faults = largest;
  for (let j = 0; j < cols && rows > 0; j++, a += colStep) {
    let column = f64x2.abs(v128.load64_splat(a + (rows - 1) * 8));
    faults = v128.or(faults, f64x2.ne(column, column));
    for (let at = a, end = a + (rows & -2) * 8; at < end; at += 16) {
      const x = f64x2.abs(v128.load(at));
      faults = v128.or(faults, f64x2.ne(x, x));
      column = f64x2.pmax(column, x);
    }
    largest = f64x2.pmax(largest, column);
  }
  return v128.any_true(faults) ? f64.NaN : largerLane(largest);
}

/** A lane that is 0 becomes all ones, a NaN, which `pmin` passes over. @inline */
function magnitudesButZero(x: v128): v128 {
  return v128.or(f64x2.abs(x), f64x2.eq(x, f64x2.splat(0)));
}

/** Among the elements that are not 0. */
export function smallestMagnitude(rows: i32, cols: i32, a: usize, colStep: i32): f64 {
  const none = f64x2.splat(f64.POSITIVE_INFINITY);
  let smallest = none;
  for (let j = 0; j < cols && rows > 0; j++, a += colStep) {
    let column = f64x2.pmin(none, magnitudesButZero(v128.load64_splat(a + (rows - 1) * 8)));
    for (let at = a, end = a + (rows & -2) * 8; at < end; at += 16)
      column = f64x2.pmin(column, magnitudesButZero(v128.load(at)));
    smallest = f64x2.pmin(smallest, column);
  }
  return -largerLane(f64x2.neg(smallest));
}

export function fillBlock(rows: i32, cols: i32, a: usize, colStep: i32, value: f64): void {
  const end: usize = (rows & -2) * 8;
  for (let j = 0; j < cols; j++, a += colStep) {
    for (let at: usize = 0; at < end; at += 16) v128.store(a + at, f64x2.splat(value));
    if (rows & 1) store<f64>(a + end, value);
  }
}

export function scaleBlock(rows: i32, cols: i32, a: usize, colStep: i32, factor: f64): void {
  for (let j = 0; j < cols; j++, a += colStep) shortScale(rows, factor, a);
}

/** Stores the largest magnitude in each row and in each column, passing over NaN. */
export function findSizes(rows: i32, cols: i32, a: usize, colStep: i32, ofRows: usize, ofColumns: usize): void {
  const end: usize = (rows & -2) * 8;
  for (let i = 0; i < rows; i++) store<f64>(ofRows + i * 8, 0);
  for (let j = 0; j < cols; j++, a += colStep) {
    let column = f64x2.splat(0);
    for (let at: usize = 0; at < end; at += 16) {
      const x = f64x2.abs(v128.load(a + at));
      column = f64x2.pmax(column, x);
      v128.store(ofRows + at, f64x2.pmax(v128.load(ofRows + at), x));
    }
    if (rows & 1) {
      const x = f64x2.abs(v128.load64_zero(a + end));
      column = f64x2.pmax(column, x);
      v128.store64_lane(ofRows + end, f64x2.pmax(v128.load64_zero(ofRows + end), x), 0);
    }
    store<f64>(ofColumns + j * 8, largerLane(column));
  }
}

/** The largest difference between mirrored elements of a finite square matrix. */
export function asymmetry(n: i32, a: usize, colStep: i32): f64 {
  let first = f64x2.splat(0);
  let second = first;
  for (let j = 0; j + 2 <= n; j += 2) {
    const column = a + j * colStep;
    for (let at = column, end = column + j * 8, row = a + j * 8; at <= end; at += 16, row += 2 * colStep) {
      const left = v128.load(row);
      const right = v128.load(row + colStep);
      first = f64x2.pmax(first, f64x2.abs(f64x2.sub(v128.load(at), lowLanes(left, right))));
      second = f64x2.pmax(second, f64x2.abs(f64x2.sub(v128.load(at + colStep), highLanes(left, right))));
    }
  }
  for (let i = 0; i < n - 1 && (n & 1) !== 0; i += 2) {
    const row = a + (n - 1) * 8 + i * colStep;
    first = f64x2.pmax(
      first,
      f64x2.abs(f64x2.sub(v128.load(a + (n - 1) * colStep + i * 8), gather(row, row + colStep))),
    );
  }
  return largerLane(f64x2.pmax(first, second));
}

export function clearBelowDiagonal(rows: i32, cols: i32, a: usize, colStep: i32): void {
  for (let j = 0; j < min(cols, rows - 1); j++, a += colStep) {
    const last = a + (rows - 1) * 8;
    for (let at = a + (j + 1) * 8; at < last; at += 16) v128.store(at, f64x2.splat(0));
    store<f64>(last, 0);
  }
}
