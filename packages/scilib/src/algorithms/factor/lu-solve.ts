// Solutions, the condition and the inverse, from the factors that lu.ts describes.

import { withScratch } from '@coslib/word/library';
import { exchange, type Field } from '../dense/field.ts';
import { clearBelowDiagonal, copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { solveUpperOver } from '../dense/field-products.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { invertUpper } from '../dense/triangular-inverse.ts';
import { swap } from '../vector/strided.ts';
import type { Columns } from './columns.ts';
import { Estimate } from './condition.ts';
import { applySteps, toUnitLower } from './lu.ts';
import { type Guard, gatherColumn, spreadColumn, substitute } from './substitution.ts';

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

/** B = A⁻¹ B from the factors of a square A. */
export function solveBlocked<T>(field: Field<T>, factors: Matrix, ipvt: Int32Array, b: Matrix): void {
  applySteps(field, factors, ipvt, 0, factors.rows, b);
  solveUpperOver(field, factors, b);
}

/** Replaces the factors by A⁻¹ = U⁻¹ L⁻¹ P. */
export function invertFactored<T>(field: Field<T>, a: Matrix, ipvt: Int32Array): void {
  const n = a.rows;
  withScratch((scratch) => {
    const lower = scratchOver(field, scratch, n, n);
    copyOver(field, a, lower);
    toUnitLower(field, lower, ipvt, 0);
    clearBelowDiagonal(field, a);
    invertUpper(field, a);
    solveUpperOver(field, transposed(lower), transposed(a), 'unit');
  });
  const { width } = field;
  for (let k = n - 1; k >= 0; k--) {
    swap(width * n, a.data, width * indexOf(a, 0, k), 1, a.data, width * indexOf(a, 0, ipvt[k] - 1), 1);
  }
}
