// What the positive definite routines do once their storage is known.
import { REAL } from '../../algorithms/dense/field.ts';
import { invertFromCholesky } from '../../algorithms/factor/cholesky.ts';
import type { Columns } from '../../algorithms/factor/columns.ts';
import { Estimate, selfAdjointNorm } from '../../algorithms/factor/condition.ts';
import { Determinant } from '../../algorithms/factor/decimal-determinant.ts';
import { substitute } from '../../algorithms/factor/substitution.ts';
import { checkVectorFor, jobDigits, required } from './arguments.ts';

/** What the positive definite routines that estimate a condition return, such as `spoco`. */
export interface PositiveCondition {
  /** The estimate of the reciprocal condition; 0 if the factorisation failed. */
  rcond: number;
  /** 0, or the order of the first leading minor that is not positive. */
  info: number;
}

export function solvePositive<T>(r: Columns<T>, b: Float64Array): void {
  checkVectorFor(r, 'b', b);
  substitute(r, 'upper', true, b);
  substitute(r, 'upper', false, b);
}

export function estimatePositive<T>(
  a: Columns<T>,
  z: Float64Array,
  factor: (a: Columns<T>) => number,
): PositiveCondition {
  checkVectorFor(a, 'z', z);
  const norm = selfAdjointNorm(a);
  const info = factor(a);
  if (info !== 0) return { rcond: 0, info };
  const estimate = new Estimate(a, norm, z);
  estimate.growThrough(a, 'upper');
  estimate.rebalance();
  substitute(a, 'upper', false, z, estimate);
  estimate.restart();
  substitute(a, 'upper', true, z, estimate);
  estimate.rebalance();
  substitute(a, 'upper', false, z, estimate);
  return { rcond: estimate.finish(), info };
}

export function positiveDeterminant<T>(r: Columns<T>, det: Float64Array | undefined): void {
  const result = required(r.routine, 'det', det, 2);
  const product = new Determinant(REAL);
  for (let k = 0; k < r.n; k++) {
    product.multiply(r.field.realPart(r.get(k, k)));
    product.multiply(r.field.realPart(r.get(k, k)));
  }
  product.store(result);
}

export function finishPositive<T>(r: Columns<T>, det: Float64Array | undefined, job: number): void {
  const [wantsDeterminant, wantsInverse] = jobDigits(r.routine, job, 2);
  if (wantsDeterminant) positiveDeterminant(r, det);
  if (wantsInverse) invertFromCholesky(r);
}
