// Both solves give the bits of `solveFactored` in src/algorithms/factor/lu-solve.ts.
import { addFourColumns, eliminateFour } from '../dense/rank-four';
import { exchange, shortAxpy } from '../vector/short';
import { gather, scatter, subtractProduct } from '../vector/simd';

/** @inline */
function pivotOffset(ipvt: usize, k: i32): usize {
  return (load<i32>(ipvt + k * 4) - 1) * 8;
}

/** Takes b through the elimination from step `first` on. */
function replaySteps(n: i32, a: usize, colStep: i32, ipvt: usize, first: i32, b: usize): void {
  for (let k = first; k < n - 1; k++) {
    const own = b + k * 8;
    exchange(own, b + pivotOffset(ipvt, k));
    shortAxpy(n - k - 1, load<f64>(own), a + k * colStep + k * 8 + 8, own + 8);
  }
}

/** b = U⁻¹ b for the upper triangle of order n. */
export function substituteBack(n: i32, u: usize, colStep: i32, b: usize): void {
  for (let k = n - 1; k >= 0; k--) {
    const column = u + k * colStep;
    const x = load<f64>(b + k * 8) / load<f64>(column + k * 8);
    store<f64>(b + k * 8, x);
    shortAxpy(k, -x, column, b);
  }
}

/** b = A⁻¹ b */
export function solveOne(n: i32, a: usize, colStep: i32, ipvt: usize, b: usize): void {
  replaySteps(n, a, colStep, ipvt, 0, b);
  substituteBack(n, a, colStep, b);
}

/** Takes B through the four steps from k on. The factors' rows are exchanged meanwhile, and then put back. */
function replayFour(n: i32, a: usize, colStep: i32, ipvt: usize, k: i32, cols: i32, b: usize, bColStep: i32): void {
  for (let step = k; step < k + 4; step++) {
    const own = step * 8;
    const other = pivotOffset(ipvt, step);
    for (let j = k; j < step; j++) exchange(a + j * colStep + own, a + j * colStep + other);
    for (let j = 0, x = b; j < cols; j++, x += bColStep) exchange(x + own, x + other);
  }
  eliminateFour(n - k, a + k * colStep + k * 8, colStep, 1, cols, b + k * 8, bColStep);
  for (let step = k + 3; step > k; step--) {
    for (let j = k; j < step; j++) exchange(a + j * colStep + step * 8, a + j * colStep + pivotOffset(ipvt, step));
  }
}

/** Finds the rows k to k + 3 of U⁻¹ B, and takes them out of the rows above. */
function substituteFour(u: usize, colStep: i32, k: i32, cols: i32, b: usize, bColStep: i32): void {
  const first = u + k * colStep + k * 8;
  const second = first + colStep;
  const third = second + colStep;
  const fourth = third + colStep;
  for (let j = 0, x = b + k * 8; j < cols; j += 2, x += 2 * bColStep) {
    const y = j + 1 < cols ? x + bColStep : x;
    const x3 = f64x2.div(gather(x + 24, y + 24), v128.load64_splat(fourth, 24));
    let x2 = subtractProduct(gather(x + 16, y + 16), x3, v128.load64_splat(fourth, 16));
    let x1 = subtractProduct(gather(x + 8, y + 8), x3, v128.load64_splat(fourth, 8));
    let x0 = subtractProduct(gather(x, y), x3, v128.load64_splat(fourth));
    x2 = f64x2.div(x2, v128.load64_splat(third, 16));
    x1 = f64x2.div(subtractProduct(x1, x2, v128.load64_splat(third, 8)), v128.load64_splat(second, 8));
    x0 = subtractProduct(subtractProduct(x0, x2, v128.load64_splat(third)), x1, v128.load64_splat(second));
    scatter(x + 24, y + 24, x3);
    scatter(x + 16, y + 16, x2);
    scatter(x + 8, y + 8, x1);
    scatter(x, y, f64x2.div(x0, v128.load64_splat(first)));
  }
  for (let j = 0, x = b; j < cols; j += 2, x += 2 * bColStep) {
    const y = j + 1 < cols ? x + bColStep : x;
    addFourColumns(k, fourth - k * 8, -colStep, -1, x + k * 8 + 24, y + k * 8 + 24, -8, x, y);
  }
}

/** B = A⁻¹ B */
export function solveMany(n: i32, a: usize, colStep: i32, ipvt: usize, cols: i32, b: usize, bColStep: i32): void {
  for (let k = 0; k + 4 <= n; k += 4) replayFour(n, a, colStep, ipvt, k, cols, b, bColStep);
  for (let j = 0; j < cols && (n & 3) > 1; j++) replaySteps(n, a, colStep, ipvt, n & -4, b + j * bColStep);
  for (let k = n - 4; k >= 0; k -= 4) substituteFour(a, colStep, k, cols, b, bColStep);
  for (let j = 0; j < cols && (n & 3) > 0; j++) substituteBack(n & 3, a, colStep, b + j * bColStep);
}
