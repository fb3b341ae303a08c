// A = Rᵀ R in the upper triangle of a matrix with adjacent rows, four rows of R at a time.
import { gather, scatter, subtractProduct } from '../vector/simd';
import { addFourColumns } from './rank-four';

/** Factors a few columns one at a time. Returns 0, or the order of the first leading block that is not positive. */
function factorCorner(n: i32, a: usize, colStep: i32): i32 {
  for (let j = 0; j < n; j++) {
    const column = a + j * colStep;
    for (let i = 0; i <= j; i++) {
      const earlier = a + i * colStep;
      let rest = load<f64>(column + i * 8);
      for (let k = 0; k < i; k++) rest -= load<f64>(earlier + k * 8) * load<f64>(column + k * 8);
      if (i === j && !(rest > 0)) return j + 1;
      store<f64>(column + i * 8, i === j ? sqrt(rest) : rest / load<f64>(earlier + i * 8));
    }
  }
  return 0;
}

/** Finishes the four rows to the right of a factored corner, and copies each to a column of `copy`. */
function solveRows(cols: i32, corner: usize, colStep: i32, copy: usize, copyStep: i32): void {
  const second = corner + colStep;
  const third = second + colStep;
  const fourth = third + colStep;
  for (let j = 0, x = fourth + colStep; j < cols; j += 2, x += 2 * colStep, copy += 16) {
    const y = j + 1 < cols ? x + colStep : x;
    const r0 = f64x2.div(gather(x, y), v128.load64_splat(corner));
    let r1 = subtractProduct(gather(x + 8, y + 8), r0, v128.load64_splat(second));
    let r2 = subtractProduct(gather(x + 16, y + 16), r0, v128.load64_splat(third));
    let r3 = subtractProduct(gather(x + 24, y + 24), r0, v128.load64_splat(fourth));
    r1 = f64x2.div(r1, v128.load64_splat(second, 8));
    r2 = f64x2.div(subtractProduct(r2, r1, v128.load64_splat(third, 8)), v128.load64_splat(third, 16));
    r3 = subtractProduct(r3, r1, v128.load64_splat(fourth, 8));
    r3 = f64x2.div(subtractProduct(r3, r2, v128.load64_splat(fourth, 16)), v128.load64_splat(fourth, 24));
    scatter(x, y, r0);
    scatter(x + 8, y + 8, r1);
    scatter(x + 16, y + 16, r2);
    scatter(x + 24, y + 24, r3);
    v128.store(copy, r0);
    v128.store(copy + copyStep, r1);
    v128.store(copy + 2 * copyStep, r2);
    v128.store(copy + 3 * copyStep, r3);
  }
}

/**
 * Returns as `factorCorner` does; after a failure, the later columns are spoilt. The scratch holds 4 n + 4 reals.
 */
export function factorSmallCholesky(n: i32, a: usize, colStep: i32, scratch: usize): i32 {
  const copyStep = ((n + 1) & -2) * 8;
  for (let k = 0; k < n; k += 4) {
    const corner = a + k * colStep + k * 8;
    const info = factorCorner(min(4, n - k), corner, colStep);
    if (info !== 0) return k + info;
    const cols = n - k - 4;
    solveRows(cols, corner, colStep, scratch, copyStep);
    for (let j = 0, x = corner + 4 * colStep; j < cols; j += 2, x += 2 * colStep) {
      const rows = min(cols, j + 2);
      const y = x + (rows - j - 1) * colStep;
      // A pair of columns takes in one element below the diagonal, which is not ours to change.
      const last = x + 24 + rows * 8;
      const kept = load<f64>(last);
      addFourColumns(rows, scratch, copyStep, -1, x, y, 8, x + 32, y + 32);
      if (x !== y) store<f64>(last, kept);
    }
  }
  return 0;
}
