// What the triangular routines do, for either field.
import { checkInteger, withScratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { transposed } from '../../algorithms/dense/matrix.ts';
import { invertUpper } from '../../algorithms/dense/triangular-inverse.ts';
import { columnsOf, copyColumns, fullCopy, zeroOnDiagonal } from '../../algorithms/factor/columns.ts';
import { triangularCondition } from '../../algorithms/factor/condition.ts';
import { storeDiagonalProduct } from '../../algorithms/factor/decimal-determinant.ts';
import { substitute } from '../../algorithms/factor/substitution.ts';
import { checkVectorFor, fullStorage, jobDigits, required } from './arguments.ts';

export function estimateTriangular<T>(
  routine: string,
  field: Field<T>,
  t: Float64Array,
  ldt: number,
  n: number,
  z: Float64Array,
  job: number,
): number {
  checkInteger(routine, 'job', job);
  const side = job === 0 ? 'lower' : 'upper';
  const triangle = fullStorage(routine, field, t, ldt, n, side, 't');
  checkVectorFor(triangle, 'z', z);
  return triangularCondition(triangle, side, z);
}

export function solveTriangular<T>(
  routine: string,
  field: Field<T>,
  t: Float64Array,
  ldt: number,
  n: number,
  b: Float64Array,
  job: number,
): number {
  const [adjoint, isUpper] = jobDigits(routine, job, 2);
  const side = isUpper ? 'upper' : 'lower';
  const triangle = fullStorage(routine, field, t, ldt, n, side, 't');
  checkVectorFor(triangle, 'b', b);
  const info = zeroOnDiagonal(triangle, 1);
  if (info === 0) substitute(triangle, side, adjoint, b);
  return info;
}

export function finishTriangular<T>(
  routine: string,
  field: Field<T>,
  t: Float64Array,
  ldt: number,
  n: number,
  det: Float64Array | undefined,
  job: number,
): number {
  const [wantsDeterminant, wantsInverse, isUpper] = jobDigits(routine, job, 3);
  const triangle = fullStorage(routine, field, t, ldt, n, isUpper ? 'upper' : 'lower', 't');
  if (wantsDeterminant) storeDiagonalProduct(triangle, required(routine, 'det', det, 2 * field.width));
  if (!wantsInverse) return 0;
  const info = zeroOnDiagonal(triangle, isUpper ? 1 : -1);
  if (info !== 0) return info;
  withScratch((scratch) => {
    const copy = fullCopy(scratch, triangle);
    invertUpper(field, isUpper ? copy : transposed(copy));
    copyColumns(columnsOf(field, copy), triangle);
  });
  return 0;
}
