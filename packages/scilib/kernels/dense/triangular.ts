import { subtractProduct } from '../vector/simd';

/** Columns of B solved together: one row of them fills four registers. */
const WIDTH: i32 = 8;

/**
 * B = L⁻¹ B by forward substitution, for L of order n and B of n by `cols`.
 * The scratch holds n (n + 1) / 2 + 8 n reals.
 */
export function solveLower(
  n: i32,
  cols: i32,
  l: usize,
  lRowStep: i32,
  lColStep: i32,
  unitDiagonal: i32,
  b: usize,
  bRowStep: i32,
  bColStep: i32,
  scratch: usize,
): void {
  const triangle = scratch + n * WIDTH * 8;
  let to = triangle;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++, to += 8) store<f64>(to, load<f64>(l + i * lRowStep + j * lColStep));
  }
  for (let first = 0; first < cols; first += WIDTH) {
    const width = min(WIDTH, cols - first);
    if (width < WIDTH) memory.fill(scratch, 0, n * WIDTH * 8);
    for (let j = 0; j < width; j++) copyLine(n, b + (first + j) * bColStep, bRowStep, scratch + j * 8, WIDTH * 8);
    substitute(n, triangle, unitDiagonal !== 0, scratch);
    for (let j = 0; j < width; j++) copyLine(n, scratch + j * 8, WIDTH * 8, b + (first + j) * bColStep, bRowStep);
  }
}

/** @inline */
function copyLine(n: i32, from: usize, fromStep: i32, to: usize, toStep: i32): void {
  for (let i = 0; i < n; i++, from += fromStep, to += toStep) store<f64>(to, load<f64>(from));
}

function substitute(n: i32, triangle: usize, unitDiagonal: bool, rows: usize): void {
  for (let row = rows; row < rows + n * WIDTH * 8; row += WIDTH * 8, triangle += 8) {
    let x0 = v128.load(row);
    let x1 = v128.load(row, 16);
    let x2 = v128.load(row, 32);
    let x3 = v128.load(row, 48);
    for (let solved = rows; solved < row; solved += WIDTH * 8, triangle += 8) {
      const factor = v128.load64_splat(triangle);
      x0 = subtractProduct(x0, factor, v128.load(solved));
      x1 = subtractProduct(x1, factor, v128.load(solved, 16));
      x2 = subtractProduct(x2, factor, v128.load(solved, 32));
      x3 = subtractProduct(x3, factor, v128.load(solved, 48));
    }
    if (!unitDiagonal) {
      const diagonal = v128.load64_splat(triangle);
      x0 = f64x2.div(x0, diagonal);
      x1 = f64x2.div(x1, diagonal);
      x2 = f64x2.div(x2, diagonal);
      x3 = f64x2.div(x3, diagonal);
    }
    v128.store(row, x0);
    v128.store(row, x1, 16);
    v128.store(row, x2, 32);
    v128.store(row, x3, 48);
  }
}
