// The inverse of a self-adjoint matrix, from the factors that diagonal-pivoting.ts describes.
import { addressOf, withScratch } from '@coslib/word/library';
import { type Columns, exchangeSymmetrically, nearKernels } from './columns.ts';
import { blockOrder, solveBlock } from './diagonal-pivoting.ts';

/** With the inverse X of the first `order` columns in place, takes column j's multipliers m to X m. */
function borderInverse<T>(a: Columns<T>, order: number, j: number, multipliers: Float64Array): void {
  const { field, data } = a;
  const column = a.at(0, j);
  multipliers.set(data.subarray(field.width * column, field.width * (column + order)));
  for (let i = 0; i < order; i++) {
    a.set(i, j, field.dot(i + 1, data, a.at(0, i), 1, multipliers, 0, 1));
    field.axpy(i, field.get(multipliers, i), data, a.at(0, i), 1, data, column, 1);
  }
  a.set(j, j, field.selfAdjoint(field.add(a.get(j, j), field.dot(order, multipliers, 0, 1, data, column, 1))));
}

/** Grows the inverse block by block: with multipliers M, the next is [X, X M; Mᴴ X, D⁻¹ + Mᴴ X M]. */
function invert<T>(a: Columns<T>, kpvt: Int32Array, work: Float64Array): void {
  const { field, data } = a;
  const [zero, one] = [field.fromReal(0), field.fromReal(1)];
  for (let k = 0; k < a.n; k += blockOrder(kpvt, k)) {
    if (blockOrder(kpvt, k) === 1) {
      a.set(k, k, field.divide(one, a.get(k, k)));
      borderInverse(a, k, k, work);
    } else {
      const [[first], [corner, second]] = [solveBlock(a, k, one, zero), solveBlock(a, k, zero, one)];
      a.set(k, k, first);
      a.set(k + 1, k + 1, second);
      borderInverse(a, k, k, work);
      a.set(k, k + 1, field.add(corner, field.dot(k, data, a.at(0, k), 1, data, a.at(0, k + 1), 1)));
      borderInverse(a, k, k + 1, work);
    }
    exchangeSymmetrically(a, Math.abs(kpvt[k]) - 1, k, k + blockOrder(kpvt, k));
  }
}

export function invertSelfAdjoint<T>(a: Columns<T>, kpvt: Int32Array): void {
  const length = a.field.width * a.n;
  nearKernels(a, (near) => {
    if (addressOf(near.data) === 0) invert(near, kpvt, new Float64Array(length));
    else withScratch((scratch) => invert(near, kpvt, scratch.array(Float64Array, length)));
  });
}
