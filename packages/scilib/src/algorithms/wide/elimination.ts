// Gaussian elimination in double-double. Unlike a rotation, it never mixes a small row into a large one's place, so
// with the large pivots first each row keeps its own digits.
import { divide, NEGLIGIBLE, negate, widen } from './wide.ts';
import type { WideMatrix } from './wide-matrix.ts';

/** Divides what lies below element (k, j) by that element, which gives the multipliers of its row. */
function divideBelow(a: WideMatrix, k: number, j: number): void {
  const pivot = a.get(k, j);
  for (let i = k + 1; i < a.rows; i++) if (a.size(i, j) !== 0) a.set(i, j, divide(a.get(i, j), pivot));
}

/** Zeroes what is negligible below element (k, k), in a matrix whose rows are scaled as its columns are. */
export function dropNegligible(a: WideMatrix, k: number): void {
  const bound = NEGLIGIBLE * Math.sqrt(a.size(k, k));
  for (let i = k + 1; i < a.rows; i++) if (a.size(i, k) < bound * Math.sqrt(a.size(i, i))) a.set(i, k, widen(0));
}

/** Makes a matrix Hessenberg by a similarity. What is left below the subdiagonal has no meaning. */
export function makeHessenberg(a: WideMatrix, mayDrop: boolean): void {
  for (let k = 1; k < a.rows - 1; k++) {
    if (mayDrop) dropNegligible(a, k - 1);
    const pivotRow = a.largestAt(k - 1, k);
    a.swapRows(k, pivotRow);
    a.swapColumns(k, pivotRow);
    if (a.size(a.largestAt(k - 1, k + 1), k - 1) === 0) continue;
    divideBelow(a, k, k - 1);
    for (let j = k; j < a.cols; j++) {
      a.addColumn(j, negate(a.get(k, j)), a, k - 1, k + 1);
      if (j > k) a.addColumn(k, a.get(j, k - 1), a, j);
    }
  }
}

/**
 * Uses the pivot (k, k) of `a`, which is not 0, to eliminate the rest of its row and its column, and does the same to
 * the rows and columns of `partner`. In `a`, the row stays, and the column receives the multipliers.
 */
export function eliminateCross(a: WideMatrix, partner: WideMatrix | undefined, k: number): void {
  const pivot = a.get(k, k);
  divideBelow(a, k, k);
  for (let j = 0; partner && j < a.cols; j++) partner.addColumn(j, negate(partner.get(k, j)), a, k, k + 1);
  for (let j = k + 1; j < a.cols; j++) {
    const above = negate(a.get(k, j));
    a.addColumn(j, above, a, k, k + 1);
    partner?.addColumn(j, divide(above, pivot), partner, k);
  }
}

/**
 * Factors `a`, which has no fewer rows than columns, as L U in its own place, with the largest element left as each
 * pivot. The exchanges are not recorded, but they and the eliminations are also done to `partner`. Returns the rank.
 */
export function factorCompletely(a: WideMatrix, partner?: WideMatrix): number {
  for (let k = 0; k < a.cols; k++) {
    let [row, col] = [k, k];
    for (let j = k; j < a.cols; j++) {
      const i = a.largestAt(j, k);
      if (a.size(i, j) > a.size(row, col)) [row, col] = [i, j];
    }
    if (a.size(row, col) === 0) return k;
    for (const m of [a, partner]) {
      m?.swapRows(k, row);
      m?.swapColumns(k, col);
    }
    eliminateCross(a, partner, k);
  }
  return a.cols;
}

/** Makes a square `a` diagonal, with its large elements first, and transforms `partner` alike. */
export function makeDiagonal(a: WideMatrix, partner: WideMatrix): void {
  factorCompletely(a, partner);
  for (let k = 0; k < a.rows; k++) {
    const pivot = a.get(k, k);
    a.clearColumn(k);
    a.set(k, k, pivot);
  }
}

/** Replaces `a` by A D⁻¹, by the operations on columns that make the regular `divisor` diagonal. That is destroyed. */
export function divideFromRight(a: WideMatrix, divisor: WideMatrix): void {
  const n = a.rows;
  for (let k = 0; k < n; k++) {
    let col = k;
    for (let j = k + 1; j < n; j++) if (divisor.size(k, j) > divisor.size(k, col)) col = j;
    for (const m of [a, divisor]) m.swapColumns(k, col);
    for (let j = 0; j < n; j++) {
      const factor = j === k ? widen(0) : negate(divide(divisor.get(k, j), divisor.get(k, k)));
      divisor.addColumn(j, factor, divisor, k, k + 1);
      a.addColumn(j, factor, a, k);
    }
  }
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) a.set(i, j, divide(a.get(i, j), divisor.get(j, j)));
}
