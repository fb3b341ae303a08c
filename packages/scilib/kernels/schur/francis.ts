// Sweeps of the double-shift QR iteration (Francis, 1962). A reflection of three rows makes a bulge below the
// subdiagonal of a Hessenberg matrix, and further ones chase it off the bottom. They are logged, so that distant
// columns can undergo many in one pass.
//
// A logged reflection I - tau v vᵀ, with v = (1, v1, v2), is v1, v2, tau, tau v1, tau v2 and its first column. The last
// of a sweep has v2 = 0, so a matrix needs one spare row and column of finite numbers.
import { addProduct, subtractProduct } from '../vector/simd';

const RECORD: i32 = 48;
/** Columns right of the bulge get this many reflections at once. */
const CHAIN: i32 = 12;
const BLOCK_ROWS: i32 = 96;

/** Logs the reflection that takes (x, y, z) to (beta, 0, 0), and returns beta. */
function logReflection(record: usize, column: i32, x: f64, y: f64, z: f64): f64 {
  for (let at = 0; at < RECORD; at += 16) v128.store(record + at, f64x2.splat(0));
  store<i32>(record, column, 40);
  if (y === 0 && z === 0) return x;
  const size = abs(x) + abs(y) + abs(z);
  x /= size;
  y /= size;
  z /= size;
  const length = copysign(sqrt(x * x + y * y + z * z), x);
  const head = x + length;
  store<f64>(record, y / head);
  store<f64>(record, z / head, 8);
  store<f64>(record, head / length, 16);
  store<f64>(record, y / length, 24);
  store<f64>(record, z / length, 32);
  return -length * size;
}

/** Reflects the three elements that start at `at`. @inline */
function reflectOne(record: usize, at: usize, step: i32): void {
  const x = load<f64>(at);
  const y = load<f64>(at + step);
  const z = load<f64>(at + 2 * step);
  const sum = x + load<f64>(record, 8) * z + load<f64>(record) * y;
  store<f64>(at, x - load<f64>(record, 16) * sum);
  store<f64>(at + step, y - load<f64>(record, 24) * sum);
  store<f64>(at + 2 * step, z - load<f64>(record, 32) * sum);
}

/** Reflects `rows` rows of the three columns that start at `first`. @inline */
function reflectColumns(record: usize, rows: i32, first: usize, colStep: i32): void {
  const v1 = v128.load64_splat(record);
  const v2 = v128.load64_splat(record, 8);
  const t0 = v128.load64_splat(record, 16);
  const t1 = v128.load64_splat(record, 24);
  const t2 = v128.load64_splat(record, 32);
  const end = first + (rows & -2) * 8;
  for (let at = first; at !== end; at += 16) {
    const second = at + colStep;
    const third = second + colStep;
    const x = v128.load(at);
    const y = v128.load(second);
    const z = v128.load(third);
    const sum = addProduct(addProduct(x, v2, z), v1, y);
    v128.store(at, subtractProduct(x, t0, sum));
    v128.store(second, subtractProduct(y, t1, sum));
    v128.store(third, subtractProduct(z, t2, sum));
  }
  if ((rows & 1) !== 0) reflectOne(record, end, colStep);
}

/** @inline */
function loadAcross(at: usize, colStep: i32): v128 {
  return v128.load64_lane(at + colStep, v128.load64_zero(at), 1);
}

/** @inline */
function storeAcross(at: usize, colStep: i32, pair: v128): void {
  v128.store64_lane(at, pair, 0);
  v128.store64_lane(at + colStep, pair, 1);
}

/** Runs the reflections from `log` up to `end` down `cols` columns, four at a time with two rows in registers. */
function reflectRows(log: usize, end: usize, cols: i32, corner: usize, colStep: i32): void {
  for (; cols >= 4; cols -= 4, corner += 4 * colStep) {
    let left = corner;
    let right = corner + 2 * colStep;
    let xLeft = loadAcross(left, colStep);
    let yLeft = loadAcross(left + 8, colStep);
    let xRight = loadAcross(right, colStep);
    let yRight = loadAcross(right + 8, colStep);
    for (let record = log; record !== end; record += RECORD, left += 8, right += 8) {
      const zLeft = loadAcross(left + 16, colStep);
      const zRight = loadAcross(right + 16, colStep);
      const v1 = v128.load64_splat(record);
      const v2 = v128.load64_splat(record, 8);
      const sumLeft = addProduct(addProduct(xLeft, v2, zLeft), v1, yLeft);
      const sumRight = addProduct(addProduct(xRight, v2, zRight), v1, yRight);
      let t = v128.load64_splat(record, 16);
      storeAcross(left, colStep, subtractProduct(xLeft, t, sumLeft));
      storeAcross(right, colStep, subtractProduct(xRight, t, sumRight));
      t = v128.load64_splat(record, 24);
      xLeft = subtractProduct(yLeft, t, sumLeft);
      xRight = subtractProduct(yRight, t, sumRight);
      t = v128.load64_splat(record, 32);
      yLeft = subtractProduct(zLeft, t, sumLeft);
      yRight = subtractProduct(zRight, t, sumRight);
    }
    storeAcross(left, colStep, xLeft);
    storeAcross(left + 8, colStep, yLeft);
    storeAcross(right, colStep, xRight);
    storeAcross(right + 8, colStep, yRight);
  }
  for (let record = log; record !== end; record += RECORD, corner += 8) {
    for (let j = 0; j < cols; j++) reflectOne(record, corner + j * colStep, 8);
  }
}

/**
 * One double-shift sweep over the rows `first` to `last` of a Hessenberg matrix, started by the column (x, y, z).
 * It changes rows from `top` on and columns up to `endCol`, and logs `last - first` reflections.
 */
export function chaseBulge(
  h: usize,
  colStep: i32,
  first: i32,
  last: i32,
  top: i32,
  endCol: i32,
  x: f64,
  y: f64,
  z: f64,
  log: usize,
): void {
  for (let start = first; start < last; start += CHAIN) {
    const end = min(start + CHAIN, last);
    const far = min(end + 2, last + 1);
    let record = log;
    for (let k = start; k < end; k++, record += RECORD) {
      if (k === first) {
        logReflection(record, k, x, y, z);
      } else {
        const bulge = h + k * 8 + (k - 1) * colStep;
        const third = k + 2 <= last ? load<f64>(bulge, 16) : 0;
        store<f64>(bulge, logReflection(record, k, load<f64>(bulge), load<f64>(bulge, 8), third));
        store<f64>(bulge, 0, 8);
        store<f64>(bulge, 0, 16);
      }
      for (let j = k; j < far; j++) reflectOne(record, h + k * 8 + j * colStep, 8);
      reflectColumns(record, min(k + 3, last) + 1 - top, h + top * 8 + k * colStep, colStep);
    }
    reflectRows(log, record, endCol - far, h + start * 8 + far * colStep, colStep);
    log = record;
  }
}

/** Multiplies `rows` rows of z from the right by `count` logged reflections. */
export function applyReflections(rows: i32, z: usize, colStep: i32, count: i32, log: usize): void {
  const end = log + count * RECORD;
  for (let row = 0; row < rows; row += BLOCK_ROWS) {
    const height = min(BLOCK_ROWS, rows - row);
    for (let record = log; record !== end; record += RECORD) {
      reflectColumns(record, height, z + row * 8 + load<i32>(record, 40) * colStep, colStep);
    }
  }
}
