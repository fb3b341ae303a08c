import { addProduct } from '../vector/simd';

/** @inline */
function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** @inline */
function addTo(y: usize, value: f64): void {
  store<f64>(y, load<f64>(y) + value);
}

/** y += alpha A x. */
export function addColumns(rows: i32, cols: i32, alpha: f64, a: usize, colStep: i32, x: usize, y: usize): void {
  const paired = <usize>(rows & -2) * 8;
  let j = 0;
  for (; j + 4 <= cols; j += 4) {
    const a0 = a + j * colStep;
    const a1 = a0 + colStep;
    const a2 = a1 + colStep;
    const a3 = a2 + colStep;
    const x0 = f64x2.splat(alpha * load<f64>(x + j * 8));
    const x1 = f64x2.splat(alpha * load<f64>(x + (j + 1) * 8));
    const x2 = f64x2.splat(alpha * load<f64>(x + (j + 2) * 8));
    const x3 = f64x2.splat(alpha * load<f64>(x + (j + 3) * 8));
    for (let at: usize = 0; at < paired; at += 16) {
      const half = addProduct(addProduct(v128.load(y + at), v128.load(a0 + at), x0), v128.load(a1 + at), x1);
      v128.store(y + at, addProduct(addProduct(half, v128.load(a2 + at), x2), v128.load(a3 + at), x3));
    }
  }
  for (; j < cols; j++) {
    const column = a + j * colStep;
    const factor = f64x2.splat(alpha * load<f64>(x + j * 8));
    for (let at: usize = 0; at < paired; at += 16) {
      v128.store(y + at, addProduct(v128.load(y + at), v128.load(column + at), factor));
    }
  }
  if ((rows & 1) === 0) return;
  let last = load<f64>(y + paired);
  for (j = 0; j < cols; j++) last += load<f64>(a + paired + j * colStep) * (alpha * load<f64>(x + j * 8));
  store<f64>(y + paired, last);
}

/** y += alpha Aᵀ x */
export function addDots(rows: i32, cols: i32, alpha: f64, a: usize, colStep: i32, x: usize, y: usize): void {
  const paired = <usize>(rows & -2) * 8;
  for (let j = 0; j < cols; j += 4) {
    // The last group repeats its last column, and drops the repeats.
    const a0 = a + j * colStep;
    const a1 = a + min(j + 1, cols - 1) * colStep;
    const a2 = a + min(j + 2, cols - 1) * colStep;
    const a3 = a + min(j + 3, cols - 1) * colStep;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let at: usize = 0; at < paired; at += 16) {
      const pair = v128.load(x + at);
      s0 = addProduct(s0, v128.load(a0 + at), pair);
      s1 = addProduct(s1, v128.load(a1 + at), pair);
      s2 = addProduct(s2, v128.load(a2 + at), pair);
      s3 = addProduct(s3, v128.load(a3 + at), pair);
    }
    if ((rows & 1) !== 0) {
      const last = v128.load64_zero(x + paired);
      s0 = addProduct(s0, v128.load64_zero(a0 + paired), last);
      s1 = addProduct(s1, v128.load64_zero(a1 + paired), last);
      s2 = addProduct(s2, v128.load64_zero(a2 + paired), last);
      s3 = addProduct(s3, v128.load64_zero(a3 + paired), last);
    }
    addTo(y + j * 8, alpha * total(s0));
    if (j + 1 < cols) addTo(y + j * 8 + 8, alpha * total(s1));
    if (j + 2 < cols) addTo(y + j * 8 + 16, alpha * total(s2));
    if (j + 3 < cols) addTo(y + j * 8 + 24, alpha * total(s3));
  }
}

/** y += alpha A x for a symmetric A, in one pass over its lower triangle. */
export function addSymmetric(n: i32, alpha: f64, a: usize, colStep: i32, x: usize, y: usize): void {
  const bytes = <usize>n * 8;
  // With the first n mod 4 columns out of the way, every group of four has whole pairs of rows below it.
  const odd = n & 3;
  addSymmetricCorner(0, odd, n, alpha, a, colStep, x, y);
  for (let j = odd; j < n; j += 4) {
    addSymmetricCorner(j, j + 4, j + 4, alpha, a, colStep, x, y);
    const a0 = a + j * colStep;
    const a1 = a0 + colStep;
    const a2 = a1 + colStep;
    const a3 = a2 + colStep;
    const x0 = f64x2.splat(alpha * load<f64>(x + j * 8));
    const x1 = f64x2.splat(alpha * load<f64>(x + j * 8, 8));
    const x2 = f64x2.splat(alpha * load<f64>(x + j * 8, 16));
    const x3 = f64x2.splat(alpha * load<f64>(x + j * 8, 24));
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let at = <usize>(j + 4) * 8; at < bytes; at += 16) {
      const pair = v128.load(x + at);
      let element = v128.load(a0 + at);
      let sum = addProduct(v128.load(y + at), element, x0);
      s0 = addProduct(s0, element, pair);
      element = v128.load(a1 + at);
      sum = addProduct(sum, element, x1);
      s1 = addProduct(s1, element, pair);
      element = v128.load(a2 + at);
      sum = addProduct(sum, element, x2);
      s2 = addProduct(s2, element, pair);
      element = v128.load(a3 + at);
      s3 = addProduct(s3, element, pair);
      v128.store(y + at, addProduct(sum, element, x3));
    }
    addTo(y + j * 8, alpha * total(s0));
    addTo(y + j * 8 + 8, alpha * total(s1));
    addTo(y + j * 8 + 16, alpha * total(s2));
    addTo(y + j * 8 + 24, alpha * total(s3));
  }
}

/** The share of the columns `first` up to `end`, from the diagonal down to `endRow`. */
function addSymmetricCorner(
  first: i32,
  end: i32,
  endRow: i32,
  alpha: f64,
  a: usize,
  colStep: i32,
  x: usize,
  y: usize,
): void {
  for (let j = first; j < end; j++) {
    const column = a + j * colStep;
    const factor = alpha * load<f64>(x + j * 8);
    let sum = load<f64>(column + j * 8) * load<f64>(x + j * 8);
    for (let i = j + 1; i < endRow; i++) {
      addTo(y + i * 8, factor * load<f64>(column + i * 8));
      sum += load<f64>(column + i * 8) * load<f64>(x + i * 8);
    }
    addTo(y + j * 8, alpha * sum);
  }
}
