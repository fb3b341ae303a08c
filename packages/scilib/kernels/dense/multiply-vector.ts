import { addProduct } from '../vector/simd';

/** y = A x, for adjacent rows of A and y. Each element is summed from the first column to the last. */
export function multiplyVector(rows: i32, cols: i32, a: usize, colStep: i32, x: usize, xStep: i32, y: usize): void {
  const bytes = <usize>rows * 8;
  const paired = bytes & -16;
  memory.fill(y, 0, bytes);
  let j = 0;
  for (; j + 4 <= cols; j += 4) {
    const a0 = a + j * colStep;
    const a1 = a0 + colStep;
    const a2 = a1 + colStep;
    const a3 = a2 + colStep;
    const x0 = v128.load64_splat(x + j * xStep);
    const x1 = v128.load64_splat(x + (j + 1) * xStep);
    const x2 = v128.load64_splat(x + (j + 2) * xStep);
    const x3 = v128.load64_splat(x + (j + 3) * xStep);
    for (let at: usize = 0; at < paired; at += 16) {
      const half = addProduct(addProduct(v128.load(y + at), v128.load(a0 + at), x0), v128.load(a1 + at), x1);
      v128.store(y + at, addProduct(addProduct(half, v128.load(a2 + at), x2), v128.load(a3 + at), x3));
    }
  }
  for (; j < cols; j++) {
    const column = a + j * colStep;
    const factor = v128.load64_splat(x + j * xStep);
    for (let at: usize = 0; at < paired; at += 16) {
      v128.store(y + at, addProduct(v128.load(y + at), v128.load(column + at), factor));
    }
  }
  if (paired === bytes) return;
  let last: f64 = 0;
  for (j = 0; j < cols; j++) last += load<f64>(a + paired + j * colStep) * load<f64>(x + j * xStep);
  store<f64>(y + paired, last);
}
