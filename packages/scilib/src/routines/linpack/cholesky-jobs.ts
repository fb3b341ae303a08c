// Checks the arguments of the routines that make and change a Cholesky factor.

import { checkArray, checkInteger, checkRange, withScratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { columnMajor } from '../../algorithms/dense/matrix.ts';
import type { Problem } from '../../algorithms/factor/cholesky-update.ts';
import { type Columns, columnsOf, copyColumns, fullCopy } from '../../algorithms/factor/columns.ts';
import { factorPivotedCholesky } from '../../algorithms/factor/pivoted-cholesky.ts';
import { checkMatrix } from '../../arguments/checks.ts';
import { fullStorage } from './arguments.ts';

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
