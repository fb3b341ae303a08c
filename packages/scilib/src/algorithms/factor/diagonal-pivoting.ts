// A = U D Uᴴ by diagonal pivoting (Bunch and Kaufman, 1977), for a symmetric or Hermitian matrix held by its upper
// triangle. Only pivots from the diagonal keep the symmetry, and they may all be tiny; a 2 by 2 block is then the
// pivot.
//
// D's blocks are found from the last column to the first. A block's columns keep its negated multipliers above it,
// untouched by later exchanges. Its first row was exchanged with row |kpvt|, counted from 1, and both entries of kpvt
// are negative for a block of order 2.
import { exchange } from '../dense/field.ts';
import { type Columns, exchangeSymmetrically } from './columns.ts';
import type { Estimate } from './condition.ts';
import { divideAt, gatherColumn, spreadColumn } from './substitution.ts';

/** (1 + √17) / 8, which gives the least bound on the growth of elements. */
const THRESHOLD = 0.6403882032022076;

export function blockOrder(kpvt: Int32Array, k: number): 1 | 2 {
  return kpvt[k] < 0 ? 2 : 1;
}

/** Solves D (u, v) = (x, y) for the block of order 2 at k. Dividing by its large corner first avoids overflow. */
export function solveBlock<T>(a: Columns<T>, k: number, x: T, y: T): [T, T] {
  const { field } = a;
  const above = a.get(k, k + 1);
  const below = field.conjugate(above);
  const first = field.divide(a.get(k, k), above);
  const second = field.divide(a.get(k + 1, k + 1), below);
  const p = field.divide(x, above);
  const q = field.divide(y, below);
  const determinant = field.subtract(field.multiply(first, second), field.fromReal(1));
  return [
    field.divide(field.subtract(field.multiply(second, p), q), determinant),
    field.divide(field.subtract(field.multiply(first, q), p), determinant),
  ];
}

/**
 * The entry of kpvt for the block that ends at column k, from the sizes of its diagonal element and of the largest
 * above that, which is in row `rival`. `measureRival` gives the same two sizes for the whole of column `rival`.
 */
export function judgePivot(
  k: number,
  rival: number,
  diagonal: number,
  columnLargest: number,
  measureRival: () => [diagonal: number, largest: number],
): number {
  if (diagonal >= THRESHOLD * columnLargest || columnLargest === 0) return k + 1;
  const [rivalDiagonal, rivalLargest] = measureRival();
  if (rivalDiagonal >= THRESHOLD * rivalLargest) return rival + 1;
  // The product may underflow, and a zero must not pass for a pivot.
  const suffices = diagonal > 0 && diagonal >= THRESHOLD * columnLargest * (columnLargest / rivalLargest);
  return suffices ? k + 1 : -(rival + 1);
}

function choosePivot<T>(a: Columns<T>, k: number): number {
  const { field, data } = a;
  if (k === 0) return 1;
  const rival = field.largestAt(k, data, a.at(0, k), 1);
  return judgePivot(k, rival, field.size(a.get(k, k)), field.size(a.get(rival, k)), () => {
    let largest = rival > 0 ? field.size(a.get(field.largestAt(rival, data, a.at(0, rival), 1), rival)) : 0;
    for (let j = rival + 1; j <= k; j++) largest = Math.max(largest, field.size(a.get(rival, j)));
    return [field.size(a.get(rival, rival)), largest];
  });
}

/** Adds `weight` times column k to column j, down to its diagonal, and stores the multiplier in row j of column k. */
function addColumn<T>(a: Columns<T>, k: number, weight: T, j: number): void {
  const { field, data } = a;
  field.axpy(j + 1, weight, data, a.at(0, k), 1, data, a.at(0, j), 1);
  a.set(j, j, field.selfAdjoint(a.get(j, j)));
  a.set(j, k, field.conjugate(weight));
}

/** Returns 0, or the first k from 1 whose block is zero. */
export function factorIndefinite<T>(a: Columns<T>, kpvt: Int32Array): number {
  const { field } = a;
  const negatedAdjoint = (i: number, j: number): T => field.negate(field.conjugate(a.get(i, j)));
  let info = 0;
  for (let last = a.n - 1; last >= 0; last -= blockOrder(kpvt, last)) {
    kpvt[last] = choosePivot(a, last);
    const k = last + 1 - blockOrder(kpvt, last);
    kpvt[k] = kpvt[last];
    exchangeSymmetrically(a, Math.abs(kpvt[k]) - 1, k, last + 1);
    if (k < last) {
      for (let j = k - 1; j >= 0; j--) {
        const [u, v] = solveBlock(a, k, negatedAdjoint(j, k), negatedAdjoint(j, last));
        addColumn(a, last, v, j);
        addColumn(a, k, u, j);
      }
    } else if (field.size(a.get(k, k)) === 0) info = k + 1;
    else for (let j = k - 1; j >= 0; j--) addColumn(a, k, field.divide(negatedAdjoint(j, k), a.get(k, k)), j);
  }
  return info;
}

/** b = (U D)⁻¹ b. If `growing`, the estimate supplies the right-hand side on the way. */
export function solveScaled<T>(
  a: Columns<T>,
  kpvt: Int32Array,
  b: Float64Array,
  estimate?: Estimate<T>,
  growing = false,
): void {
  const { field } = a;
  for (let last = a.n - 1; last >= 0; last -= blockOrder(kpvt, last)) {
    const k = last + 1 - blockOrder(kpvt, last);
    exchange(field, b, k, Math.abs(kpvt[k]) - 1);
    for (let j = last; j >= k; j--) {
      if (growing) estimate?.push(j);
      spreadColumn(a, j, 0, k, b, 1);
    }
    if (k === last) divideAt(field, b, k, a.get(k, k), estimate);
    else {
      const [u, v] = solveBlock(a, k, field.get(b, k), field.get(b, last));
      field.set(b, k, u);
      field.set(b, last, v);
    }
  }
}

/** b = U⁻ᴴ b */
export function solveAdjoint<T>(a: Columns<T>, kpvt: Int32Array, b: Float64Array): void {
  for (let k = 0; k < a.n; k += blockOrder(kpvt, k)) {
    for (let j = k; j < k + blockOrder(kpvt, k); j++) gatherColumn(a, j, 0, k, b, 1);
    exchange(a.field, b, k, Math.abs(kpvt[k]) - 1);
  }
}

/** n reals whose product is the determinant of a Hermitian D, and whose signs are those of its eigenvalues. */
export function realPivots<T>(a: Columns<T>, kpvt: Int32Array): Float64Array {
  const { field } = a;
  const pivots = Float64Array.from({ length: a.n }, (_, k) => field.realPart(a.get(k, k)));
  for (let k = 0; k < a.n; k += blockOrder(kpvt, k)) {
    if (blockOrder(kpvt, k) === 1) continue;
    const corner = field.modulus(a.get(k, k + 1));
    pivots[k] = (pivots[k] / corner) * pivots[k + 1] - corner;
    pivots[k + 1] = corner;
  }
  return pivots;
}
