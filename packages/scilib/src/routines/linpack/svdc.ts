import { checkArray, checkRange, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { copyOver, scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { columnMajor, type Matrix } from '../../algorithms/dense/matrix.ts';
import { decomposeSingular } from '../../algorithms/eigen/singular.ts';
import { checkMatrix } from '../../arguments/checks.ts';

/**
 * X = U S Vᴴ for an n by p matrix, which is kept unless `u` or `v` is the same array.
 *
 * `s` receives the min(n, p) singular values in descending order, and the p elements of `e` are zeroed. The tens digit
 * of `job` asks for no U (0), all n columns of it (1) or the first min(n, p) (2 or more); a units digit other than 0
 * asks for the p by p V.
 *
 * @returns `info`: 0, or k if only the values after the k-th were found. NaN or an infinity gives min(n, p).
 */
export type SingularValueRoutine = (
  x: Float64Array,
  ldx: number,
  n: number,
  p: number,
  s: Float64Array,
  e: Float64Array,
  u: Float64Array | undefined,
  ldu: number,
  v: Float64Array | undefined,
  ldv: number,
  work: Float64Array | undefined,
  job: number,
) => number;

function decompose<T>(
  routine: string,
  field: Field<T>,
  ...[x, ldx, n, p, s, e, u, ldu, v, ldv, _work, job]: Parameters<SingularValueRoutine>
): number {
  const { width } = field;
  const checked = (name: string, array: Float64Array | undefined, ld: number, rows: number, cols: number): Matrix => {
    checkMatrix(routine, name, array as Float64Array, `ld${name}`, ld, rows, cols, width);
    return columnMajor(array as Float64Array, ld, rows, cols);
  };
  checkRange(routine, 'n', n, 0);
  checkRange(routine, 'p', p, 0);
  checkRange(routine, 'job', job, 0, 99);
  const count = Math.min(n, p);
  const matrix = checked('x', x, ldx, n, p);
  checkArray(routine, 's', s, Float64Array, width * count);
  checkArray(routine, 'e', e, Float64Array, width * p);
  const left = job >= 10 ? checked('u', u, ldu, n, job < 20 ? n : count) : undefined;
  const right = job % 10 !== 0 ? checked('v', v, ldv, p, p) : undefined;

  return withScratch((scratch) => {
    const [values, copy] = [new Float64Array(count), scratchOver(field, scratch, n, p)];
    const [newU, newV] = [left, right].map((m) => m && scratchOver(field, scratch, m.rows, m.cols));
    copyOver(field, matrix, copy);
    const info = decomposeSingular(field, copy, values, newU, newV);
    if (left && newU) copyOver(field, newU, left);
    if (right && newV) copyOver(field, newV, right);
    for (const [k, value] of values.entries()) field.set(s, k, field.fromReal(value));
    e.fill(0, 0, width * p);
    return info;
  });
}

/** The singular value decomposition of a real matrix. */
export const ssvdc: SingularValueRoutine = (...args) => decompose('ssvdc', REAL, ...args);

/** The singular value decomposition of a complex matrix. `s` and `e` are complex too, with zero imaginary parts. */
export const csvdc: SingularValueRoutine = (...args) => decompose('csvdc', COMPLEX, ...args);
