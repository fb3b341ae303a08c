// Gaussian elimination with partial pivoting in LINPACK's form: column k keeps the negated multipliers of step k,
// untouched by later exchanges, and step k exchanged rows k and ipvt(k), counted from 1.
import { badArgument, checkArray } from '@coslib/word/library';
import { divideVector, exchange } from '../dense/field.ts';
import type { Columns } from './columns.ts';
import { Estimate } from './condition.ts';
import { type Guard, gatherColumn, spreadColumn, substitute } from './substitution.ts';

/** Requires pivots that a factorisation can have left: each is one of the stored rows from its own down. */
export function checkPivots<T>(a: Columns<T>, ipvt: Int32Array): void {
  checkArray(a.routine, 'ipvt', ipvt, Int32Array, a.n);
  for (let k = 0; k < a.n; k++) {
    if (ipvt[k] > k && ipvt[k] <= a.end(k)) continue;
    const problem = `ipvt(${k + 1}) is ${ipvt[k]}, outside ${k + 1} to ${a.end(k)}`;
    throw badArgument(a.routine, `${problem}: pass the pivots of the factorisation`);
  }
}

/** Eliminates within the columns `first` up to `end`, of a matrix that began with `upperWidth` upper diagonals. */
export function eliminate<T>(a: Columns<T>, ipvt: Int32Array, first: number, end: number, upperWidth: number): void {
  const { field, data } = a;
  // Columns from here on are still zero in every row that has been a pivot row.
  let reach = first;
  for (let k = first; k < end; k++) {
    const diagonal = a.at(k, k);
    const below = a.end(k) - k - 1;
    const distance = field.largestAt(below + 1, data, diagonal, 1);
    ipvt[k] = k + distance + 1;
    exchange(field, data, diagonal, diagonal + distance);
    const pivot = field.get(data, diagonal);
    if (field.size(pivot) === 0) continue;
    divideVector(field, below, field.negate(pivot), data, diagonal + 1, 1);
    reach = Math.min(end, Math.max(reach, ipvt[k] + upperWidth));
    for (let j = k + 1; j < reach; j++) {
      const top = a.at(k, j);
      exchange(field, data, top, top + distance);
      field.axpy(below, field.get(data, top), data, diagonal + 1, 1, data, top + 1, 1);
    }
  }
}

/** Takes b through the elimination's steps, or through their adjoints in reverse. */
function replaySteps<T>(a: Columns<T>, ipvt: Int32Array, adjoint: boolean, b: Float64Array, guard?: Guard<T>): void {
  const { field, n } = a;
  for (let step = 0; step < n; step++) {
    const k = adjoint ? n - 1 - step : step;
    if (adjoint) gatherColumn(a, k, k + 1, a.end(k), b, 1);
    else exchange(field, b, k, ipvt[k] - 1);
    guard?.divide(k, field.fromReal(1));
    if (adjoint) exchange(field, b, k, ipvt[k] - 1);
    else spreadColumn(a, k, k + 1, a.end(k), b, 1);
  }
}

/** Solves A x = b, or Aᴴ x = b, from the factors. */
export function solveFactored<T>(a: Columns<T>, ipvt: Int32Array, adjoint: boolean, b: Float64Array): void {
  if (!adjoint) replaySteps(a, ipvt, false, b);
  substitute(a, 'upper', adjoint, b);
  if (adjoint) replaySteps(a, ipvt, true, b);
}

/** The reciprocal condition from the factors of a matrix whose 1-norm was `norm`. */
export function estimateFactored<T>(a: Columns<T>, ipvt: Int32Array, norm: number, z: Float64Array): number {
  const estimate = new Estimate(a, norm, z);
  estimate.growThrough(a, 'upper');
  estimate.rebalance();
  replaySteps(a, ipvt, true, z, estimate);
  estimate.restart();
  replaySteps(a, ipvt, false, z, estimate);
  estimate.rebalance();
  substitute(a, 'upper', false, z, estimate);
  return estimate.finish();
}
