// The measures by which src/algorithms/system/linear-system.ts decides whether plain factors can be trusted.
import { shortSum } from '../vector/short';
import { sumOfLanes } from '../vector/simd';

/** Copies A, and stores the sums of the magnitudes along each row and down each column. Returns the 1-norm. */
export function copyAndMeasure(n: i32, a: usize, colStep: i32, copy: usize, rowSums: usize, columnSums: usize): f64 {
  const end: usize = (n & -2) * 8;
  let norm: f64 = 0;
  for (let i = 0; i < n; i++) store<f64>(rowSums + i * 8, 0);
  for (let j = 0; j < n; j += 2, a += 2 * colStep, copy += 2 * colStep) {
    // An odd last column is paired with itself, and counts once in the rows' sums.
    const gap = j + 1 < n ? colStep : 0;
    const mask = i64x2.splat(gap === 0 ? 0 : i64.MAX_VALUE);
    let first = f64x2.splat(0);
    let second = first;
    for (let at: usize = 0; at < end; at += 16) {
      const x = v128.load(a + at);
      const y = v128.load(a + gap + at);
      v128.store(copy + at, x);
      v128.store(copy + gap + at, y);
      first = f64x2.add(first, f64x2.abs(x));
      second = f64x2.add(second, v128.and(y, mask));
      v128.store(rowSums + at, f64x2.add(v128.load(rowSums + at), f64x2.add(f64x2.abs(x), v128.and(y, mask))));
    }
    let firstSum = sumOfLanes(first);
    let secondSum = sumOfLanes(second);
    if (n & 1) {
      const x = load<f64>(a + end);
      const y = load<f64>(a + gap + end);
      store<f64>(copy + end, x);
      store<f64>(copy + gap + end, y);
      firstSum += abs(x);
      secondSum += gap === 0 ? 0 : abs(y);
      store<f64>(rowSums + end, load<f64>(rowSums + end) + abs(x) + (gap === 0 ? 0 : abs(y)));
    }
    store<f64>(columnSums + j * 8, firstSum);
    if (gap !== 0) store<f64>(columnSums + j * 8, secondSum, 8);
    norm = max(norm, max(firstSum, secondSum));
  }
  return norm;
}

/** 1 if the magnitudes in some column of U add up to more than `limit` times those in the same column of A. */
export function hasGrown(n: i32, factors: usize, colStep: i32, columnSums: usize, limit: f64): i32 {
  for (let j = 0; j < n; j++) {
    if (!(shortSum(j + 1, factors + j * colStep) <= limit * load<f64>(columnSums + j * 8))) return 1;
  }
  return 0;
}
