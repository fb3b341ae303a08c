// What the symmetric and Hermitian indefinite routines do once their storage is known.
import { badArgument, checkArray } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { type Columns, nearKernels } from '../../algorithms/factor/columns.ts';
import { Estimate, selfAdjointNorm } from '../../algorithms/factor/condition.ts';
import { Determinant } from '../../algorithms/factor/decimal-determinant.ts';
import {
  blockOrder,
  factorIndefinite,
  realPivots,
  solveAdjoint,
  solveScaled,
} from '../../algorithms/factor/diagonal-pivoting.ts';
import {
  factorIndefiniteBlocked,
  LEAST_BLOCKED_INDEFINITE,
} from '../../algorithms/factor/diagonal-pivoting-blocked.ts';
import { invertSelfAdjoint } from '../../algorithms/factor/indefinite-inverse.ts';
import { checkVectorFor, jobDigits, required } from './arguments.ts';

function checkBlockPivots<T>(a: Columns<T>, kpvt: Int32Array): void {
  checkArray(a.routine, 'kpvt', kpvt, Int32Array, a.n);
  for (let k = 0; k < a.n; k += blockOrder(kpvt, k)) {
    const paired = kpvt[k] > 0 || (k + 1 < a.n && kpvt[k + 1] === kpvt[k]);
    if (paired && kpvt[k] !== 0 && Math.abs(kpvt[k]) <= k + 1) continue;
    throw badArgument(a.routine, `kpvt(${k + 1}) cannot be ${kpvt[k]}: pass the pivots of the factorisation`);
  }
}

export function factorSelfAdjoint<T>(a: Columns<T>, kpvt: Int32Array): number {
  checkArray(a.routine, 'kpvt', kpvt, Int32Array, a.n);
  if (a.n >= LEAST_BLOCKED_INDEFINITE) return factorIndefiniteBlocked(a, kpvt);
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
