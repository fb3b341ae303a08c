import { addProduct, swapParts, turning } from '../vector/simd';

/** Adds alpha times the inner product whose terms are `straight`, a x, and `crossed`, swapped(a) x. @inline */
function addInner(y: usize, alpha: f64, straight: v128, crossed: v128): void {
  store<f64>(y, load<f64>(y) + alpha * (f64x2.extract_lane(straight, 0) + f64x2.extract_lane(straight, 1)));
  store<f64>(y, load<f64>(y, 8) + alpha * (f64x2.extract_lane(crossed, 1) - f64x2.extract_lane(crossed, 0)), 8);
}

/** y += alpha A x */
export function addComplexColumns(rows: i32, cols: i32, alpha: f64, a: usize, colStep: i32, x: usize, y: usize): void {
  const bytes = <usize>rows * 16;
  for (let j = 0; j < cols; j += 2, x += 32) {
    // A last column on its own is paired with itself, times zero.
    const alone = j + 1 === cols;
    const a0 = a + j * colStep;
    const a1 = alone ? a0 : a0 + colStep;
    const re0 = f64x2.splat(alpha * load<f64>(x));
    const im0 = turning(alpha * load<f64>(x, 8));
    const re1 = f64x2.splat(alone ? 0 : alpha * load<f64>(x, 16));
    const im1 = turning(alone ? 0 : alpha * load<f64>(x, 24));
    for (let at: usize = 0; at < bytes; at += 16) {
      const first = v128.load(a0 + at);
      const second = v128.load(a1 + at);
      const half = addProduct(addProduct(v128.load(y + at), first, re0), swapParts(first), im0);
      v128.store(y + at, addProduct(addProduct(half, second, re1), swapParts(second), im1));
    }
  }
}

/** y += alpha Aᴴ x */
export function addComplexDots(rows: i32, cols: i32, alpha: f64, a: usize, colStep: i32, x: usize, y: usize): void {
  const bytes = <usize>rows * 16;
  for (let j = 0; j < cols; j += 2) {
    const a0 = a + j * colStep;
    const a1 = a + min(j + 1, cols - 1) * colStep;
    let straight0 = f64x2.splat(0);
    let crossed0 = straight0;
    let straight1 = straight0;
    let crossed1 = straight0;
    for (let at: usize = 0; at < bytes; at += 16) {
      const factor = v128.load(x + at);
      const mirror = swapParts(factor);
      straight0 = addProduct(straight0, v128.load(a0 + at), factor);
      crossed0 = addProduct(crossed0, v128.load(a0 + at), mirror);
      straight1 = addProduct(straight1, v128.load(a1 + at), factor);
      crossed1 = addProduct(crossed1, v128.load(a1 + at), mirror);
    }
    addInner(y + j * 16, alpha, straight0, swapParts(crossed0));
    if (j + 1 < cols) addInner(y + j * 16 + 16, alpha, straight1, swapParts(crossed1));
  }
}

/** y += alpha A x for a Hermitian A, in one pass over its lower triangle. The diagonal counts as real. */
export function addHermitian(n: i32, alpha: f64, a: usize, colStep: i32, x: usize, y: usize): void {
  const bytes = <usize>n * 16;
  for (let diagonal: usize = 0; diagonal < bytes; diagonal += 16, a += colStep) {
    const re = f64x2.splat(alpha * load<f64>(x + diagonal));
    const im = turning(alpha * load<f64>(x + diagonal, 8));
    const pivot = v128.load64_zero(a + diagonal);
    let straight = f64x2.mul(pivot, v128.load(x + diagonal));
    let crossed = f64x2.mul(swapParts(pivot), v128.load(x + diagonal));
    for (let at = diagonal + 16; at < bytes; at += 16) {
      const element = v128.load(a + at);
      const mirror = swapParts(element);
      const factor = v128.load(x + at);
      straight = addProduct(straight, element, factor);
      crossed = addProduct(crossed, mirror, factor);
      v128.store(y + at, addProduct(addProduct(v128.load(y + at), element, re), mirror, im));
    }
    addInner(y + diagonal, alpha, straight, crossed);
  }
}
