// Checks the arguments of the routines that make and change a Cholesky factor.

import { checkArray, checkInteger, checkRange, withScratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { columnMajor } from '../../algorithms/dense/matrix.ts';
import type { Givens } from '../../algorithms/dense/rotation.ts';
import { addRow, type Problem, removeRow, shiftColumns } from '../../algorithms/factor/cholesky-update.ts';
import { type Columns, columnsOf, copyColumns, fullCopy } from '../../algorithms/factor/columns.ts';
import { factorPivotedCholesky } from '../../algorithms/factor/pivoted-cholesky.ts';
import { checkMatrix } from '../../arguments/checks.ts';
import { checkVectorFor, fullStorage } from './arguments.ts';

export function decomposeCholesky<T>(a: Columns<T>, jpvt: Int32Array | undefined, job: number): number {
  checkInteger(a.routine, 'job', job);
  // Without pivoting, every column is held in its place.
  const order = job === 0 ? new Int32Array(a.n).fill(1) : (jpvt as Int32Array);
  checkArray(a.routine, 'jpvt', order, Int32Array, a.n);
  return withScratch((scratch) => {
    const copy = fullCopy(scratch, a);
    const rank = factorPivotedCholesky(a.field, copy, order);
    copyColumns(columnsOf(a.field, copy), a);
    return rank;
  });
}

export function leastSquaresProblem<T>(
  routine: string,
  field: Field<T>,
  r: Float64Array,
  ldr: number,
  p: number,
  z: Float64Array | undefined,
  ldz: number,
  nz: number,
): Problem<T> {
  const factor = fullStorage(routine, field, r, ldr, p, 'upper', 'r', 'p');
  checkRange(routine, 'nz', nz, 0);
  if (nz > 0) checkMatrix(routine, 'z', z as Float64Array, 'ldz', ldz, p, nz, field.width);
  return { r: factor, z: columnMajor(z as Float64Array, ldz, p, nz) };
}

function checkRotations<T>({ routine, field }: Columns<T>, c: Float64Array, s: Float64Array, count: number): void {
  checkArray(routine, 'c', c, Float64Array, count);
  checkArray(routine, 's', s, Float64Array, field.width * count);
}

/** Returns y and rho, which are needed only if z has columns. */
function checkRow<T>(
  { r, z }: Problem<T>,
  x: Float64Array,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
): [y: Float64Array, rho: Float64Array] {
  checkVectorFor(r, 'x', x);
  const arrays = [y, rho] as [Float64Array, Float64Array];
  if (z.cols === 0) return arrays;
  checkArray(r.routine, 'y', arrays[0], Float64Array, r.field.width * z.cols);
  checkArray(r.routine, 'rho', arrays[1], Float64Array, z.cols);
  return arrays;
}

export function updateCholesky<T>(
  problem: Problem<T>,
  givens: Givens<T>,
  x: Float64Array,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
  c: Float64Array,
  s: Float64Array,
): void {
  const [observed, residuals] = checkRow(problem, x, y, rho);
  checkRotations(problem.r, c, s, problem.r.n);
  addRow(problem, givens, x, observed, residuals, c, s);
}

export function downdateCholesky<T>(
  problem: Problem<T>,
  x: Float64Array,
  y: Float64Array | undefined,
  rho: Float64Array | undefined,
  c: Float64Array,
  s: Float64Array,
): number {
  const [observed, residuals] = checkRow(problem, x, y, rho);
  checkRotations(problem.r, c, s, problem.r.n);
  return removeRow(problem, x, observed, residuals, c, s);
}

export function exchangeCholesky<T>(
  problem: Problem<T>,
  givens: Givens<T>,
  k: number,
  l: number,
  c: Float64Array,
  s: Float64Array,
  job: number,
): void {
  const { routine, n: p } = problem.r;
  checkRange(routine, 'k', k, 1, p);
  checkRange(routine, 'l', l, k, p);
  checkRange(routine, 'job', job, 1, 2);
  checkRotations(problem.r, c, s, l - k);
  shiftColumns(problem, givens, k, l, c, s, job);
}
