import { addProduct, subtractProduct } from './vector/simd';

/**
 * A logged rotation is its cosine, its sine and the numbers of its two columns.
 * src/algorithms/dense/rotation-batch.ts writes them.
 */
const RECORD: i32 = 24;
const STRIP_ROWS: i32 = 8;

/**
 * Applies `count` logged rotations to the columns `firstCol` up to `endCol` of z, eight rows at a time, so that the
 * whole log runs on one packed `strip` of 64 bytes a column.
 */
export function applyRotations(
  rows: i32,
  firstCol: i32,
  endCol: i32,
  z: usize,
  rowStep: i32,
  colStep: i32,
  count: i32,
  log: usize,
  strip: usize,
): void {
  const cols = endCol - firstCol;
  for (let row = 0; row < rows; row += STRIP_ROWS) {
    const height = min(STRIP_ROWS, rows - row);
    const corner = z + row * rowStep + firstCol * colStep;
    if (height < STRIP_ROWS) memory.fill(strip, 0, cols * 64);
    copyStrip(height, cols, corner, rowStep, colStep, strip, 8, 64);
    rotateStrip(log, log + count * RECORD, strip - firstCol * 64);
    copyStrip(height, cols, strip, 8, 64, corner, rowStep, colStep);
  }
}

function copyStrip(
  rows: i32,
  cols: i32,
  from: usize,
  fromRowStep: i32,
  fromColStep: i32,
  to: usize,
  toRowStep: i32,
  toColStep: i32,
): void {
  const whole = rows === STRIP_ROWS && fromRowStep === 8 && toRowStep === 8;
  for (; cols > 0; cols--, from += fromColStep, to += toColStep) {
    if (whole) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      v128.store(to, v128.load(from, 32), 32);
      v128.store(to, v128.load(from, 48), 48);
    } else {
      for (let i = 0; i < rows; i++) store<f64>(to + i * toRowStep, load<f64>(from + i * fromRowStep));
    }
  }
}

/** Stores c x + s y and returns c y - s x. @inline */
function turn(target: usize, x: v128, y: v128, c: v128, s: v128): v128 {
  v128.store(target, addProduct(f64x2.mul(c, x), s, y));
  return subtractProduct(f64x2.mul(c, y), s, x);
}

/** In a sweep each rotation starts at the column where the last one ended, which then stays in registers. */
function rotateStrip(log: usize, end: usize, strip: usize): void {
  while (log !== end) {
    let held = load<i32>(log, 16);
    let x = strip + held * 64;
    let x0 = v128.load(x);
    let x1 = v128.load(x, 16);
    let x2 = v128.load(x, 32);
    let x3 = v128.load(x, 48);
    do {
      const c = v128.load64_splat(log);
      const s = v128.load64_splat(log, 8);
      held = load<i32>(log, 20);
      const y = strip + held * 64;
      x0 = turn(x, x0, v128.load(y), c, s);
      x1 = turn(x + 16, x1, v128.load(y, 16), c, s);
      x2 = turn(x + 32, x2, v128.load(y, 32), c, s);
      x3 = turn(x + 48, x3, v128.load(y, 48), c, s);
      x = y;
      log += RECORD;
    } while (log !== end && load<i32>(log, 16) === held);
    v128.store(x, x0);
    v128.store(x, x1, 16);
    v128.store(x, x2, 32);
    v128.store(x, x3, 48);
  }
}
