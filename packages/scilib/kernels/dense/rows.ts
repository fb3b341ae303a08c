import { addProduct, gather, highLanes, lowLanes } from '../vector/simd';

/** Adds two terms to the sums of each of two rows, in order. @inline */
function addTwoTerms(sums: v128, first: usize, second: usize, factors: v128): v128 {
  const upper = f64x2.mul(v128.load(first), factors);
  const lower = f64x2.mul(v128.load(second), factors);
  return f64x2.add(f64x2.add(sums, lowLanes(upper, lower)), highLanes(upper, lower));
}

/** y = A x for an A of at least 8 rows, each of adjacent elements, summed from the first column to the last. */
export function multiplyRows(rows: i32, cols: i32, a: usize, rowStep: i32, x: usize, y: usize): void {
  const end: usize = (cols & -2) * 8;
  for (let next = 0; next < rows; next += 8) {
    // The last eight rows may overlap those before.
    const i = min(next, rows - 8);
    const row0 = a + i * rowStep;
    const row2 = row0 + 2 * rowStep;
    const row4 = row2 + 2 * rowStep;
    const row6 = row4 + 2 * rowStep;
    let s0 = f64x2.splat(0);
    let s2 = s0;
    let s4 = s0;
    let s6 = s0;
    for (let at: usize = 0; at < end; at += 16) {
      const factors = v128.load(x + at);
      const below = at + rowStep;
      s0 = addTwoTerms(s0, row0 + at, row0 + below, factors);
      s2 = addTwoTerms(s2, row2 + at, row2 + below, factors);
      s4 = addTwoTerms(s4, row4 + at, row4 + below, factors);
      s6 = addTwoTerms(s6, row6 + at, row6 + below, factors);
    }
    if (cols & 1) {
      const factor = v128.load64_splat(x + end);
      s0 = addProduct(s0, gather(row0 + end, row0 + end + rowStep), factor);
      s2 = addProduct(s2, gather(row2 + end, row2 + end + rowStep), factor);
      s4 = addProduct(s4, gather(row4 + end, row4 + end + rowStep), factor);
      s6 = addProduct(s6, gather(row6 + end, row6 + end + rowStep), factor);
    }
    v128.store(y + i * 8, s0);
    v128.store(y + i * 8, s2, 16);
    v128.store(y + i * 8, s4, 32);
    v128.store(y + i * 8, s6, 48);
  }
}
