// What the symmetric and Hermitian indefinite routines do once their storage is known.
import { addressOf, checkArray, withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { type Columns, exchangeSymmetrically, nearKernels } from '../../algorithms/factor/columns.ts';
import { Estimate, selfAdjointNorm } from '../../algorithms/factor/condition.ts';
import { Determinant } from '../../algorithms/factor/decimal-determinant.ts';
import {
  blockOrder,
  checkBlockPivots,
  factorIndefinite,
  solveAdjoint,
  solveBlock,
  solveScaled,
} from '../../algorithms/factor/diagonal-pivoting.ts';
import { checkVectorFor, jobDigits, required } from './arguments.ts';

export function factorSelfAdjoint<T>(a: Columns<T>, kpvt: Int32Array): number {
  checkArray(a.routine, 'kpvt', kpvt, Int32Array, a.n);
  return nearKernels(a, (near) => factorIndefinite(near, kpvt));
}

export function solveSelfAdjoint<T>(a: Columns<T>, kpvt: Int32Array, b: Float64Array): void {
  checkBlockPivots(a, kpvt);
  checkVectorFor(a, 'b', b);
  solveScaled(a, kpvt, b);
  solveAdjoint(a, kpvt, b);
}

export function estimateSelfAdjoint<T>(a: Columns<T>, kpvt: Int32Array, z: Float64Array): number {
  checkVectorFor(a, 'z', z);
  const norm = selfAdjointNorm(a);
  factorSelfAdjoint(a, kpvt);
  const estimate = new Estimate(a, norm, z);
  solveScaled(a, kpvt, z, estimate, true);
  estimate.rebalance();
  solveAdjoint(a, kpvt, z);
  estimate.restart();
  solveScaled(a, kpvt, z, estimate);
  estimate.rebalance();
  solveAdjoint(a, kpvt, z);
  return estimate.finish();
}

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

function invertSelfAdjoint<T>(a: Columns<T>, kpvt: Int32Array): void {
  const length = a.field.width * a.n;
  nearKernels(a, (near) => {
    if (addressOf(near.data) === 0) invert(near, kpvt, new Float64Array(length));
    else withScratch((scratch) => invert(near, kpvt, scratch.array(Float64Array, length)));
  });
}

/** n reals whose product is the determinant of a Hermitian D, and whose signs are those of its eigenvalues. */
function realPivots<T>(a: Columns<T>, kpvt: Int32Array): Float64Array {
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

/** For real symmetric and Hermitian matrices, which have an inertia and a real determinant. */
export function finishHermitian<T>(
  a: Columns<T>,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  inert: Int32Array | undefined,
  job: number,
): void {
  checkBlockPivots(a, kpvt);
  const [wantsInertia, wantsDeterminant, wantsInverse] = jobDigits(a.routine, job, 3);
  if (wantsInertia) checkArray(a.routine, 'inert', inert as Int32Array, Int32Array, 3);
  const pivots = realPivots(a, kpvt);
  if (wantsDeterminant) {
    const product = new Determinant(REAL);
    for (const pivot of pivots) product.multiply(pivot);
    product.store(required(a.routine, 'det', det, 2));
  }
  if (wantsInertia) inert?.set([1, -1, 0].map((sign) => pivots.filter((pivot) => Math.sign(pivot) === sign).length));
  if (wantsInverse) invertSelfAdjoint(a, kpvt);
}

export function finishComplexSymmetric<T>(
  a: Columns<T>,
  kpvt: Int32Array,
  det: Float64Array | undefined,
  job: number,
): void {
  const { field } = a;
  checkBlockPivots(a, kpvt);
  const [wantsDeterminant, wantsInverse] = jobDigits(a.routine, job, 2);
  if (wantsDeterminant) {
    const product = new Determinant(field);
    for (let k = 0; k < a.n; k += blockOrder(kpvt, k)) {
      if (blockOrder(kpvt, k) === 1) product.multiply(a.get(k, k));
      else {
        const corner = a.get(k, k + 1);
        product.multiply(
          field.subtract(field.multiply(field.divide(a.get(k, k), corner), a.get(k + 1, k + 1)), corner),
        );
        product.multiply(corner);
      }
    }
    product.store(required(a.routine, 'det', det, 4));
  }
  if (wantsInverse) invertSelfAdjoint(a, kpvt);
}
