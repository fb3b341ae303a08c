import { checkArray, checkRange, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { copyOver, scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { columnMajor, type Matrix } from '../../algorithms/dense/matrix.ts';
import { decomposeSingular } from '../../algorithms/eigen/singular.ts';
import { checkMatrix } from '../../arguments/checks.ts';

function decompose<T>(
  routine: string,
  field: Field<T>,
  ...[x, ldx, n, p, s, e, u, ldu, v, ldv, _work, job]: Parameters<typeof ssvdc>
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

/**
 * Finds the singular values, and if asked the singular vectors, of a real n by p matrix: X = U diag(s) Vᵀ.
 *
 * @param x X, which is kept unless `u` or `v` is the same array.
 * @param ldx The leading dimension of `x`, which is stored by columns: at least n.
 * @param n How many rows X has.
 * @param p How many columns X has.
 * @param s Receives the min(n, p) singular values, descending.
 * @param e Receives p zeros.
 * @param u Receives the left vectors, as columns of n elements. It may be `undefined` if not asked for.
 * @param ldu The leading dimension of `u`, which is stored by columns: at least n, if U is asked for.
 * @param v Receives the p right vectors, as columns of p elements. It may be `undefined` if not asked for.
 * @param ldv The leading dimension of `v`, which is stored by columns: at least p, if V is asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 0 for no U, 10 for all n columns of it, or 20 for the first min(n, p). Add 1 for V.
 * @returns `info`: 0, or k if only the values after the k-th were found. NaN or an infinity in X gives min(n, p).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ssvdc(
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
  _work: Float64Array | undefined,
  job: number,
): number {
  return decompose('ssvdc', REAL, x, ldx, n, p, s, e, u, ldu, v, ldv, _work, job);
}

/**
 * Finds the singular values, and if asked the singular vectors, of a complex n by p matrix: X = U diag(s) Vᴴ.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param x X, which is kept unless `u` or `v` is the same array.
 * @param ldx The leading dimension of `x`, which is stored by columns: at least n.
 * @param n How many rows X has.
 * @param p How many columns X has.
 * @param s Receives the min(n, p) singular values, descending, as complex elements with no imaginary part.
 * @param e Receives p complex zeros.
 * @param u Receives the left vectors, as columns of n elements. It may be `undefined` if not asked for.
 * @param ldu The leading dimension of `u`, which is stored by columns: at least n, if U is asked for.
 * @param v Receives the p right vectors, as columns of p elements. It may be `undefined` if not asked for.
 * @param ldv The leading dimension of `v`, which is stored by columns: at least p, if V is asked for.
 * @param _work LINPACK's work array, which is not used and may be `undefined`.
 * @param job 0 for no U, 10 for all n columns of it, or 20 for the first min(n, p). Add 1 for V.
 * @returns `info`: 0, or k if only the values after the k-th were found. NaN or an infinity in X gives min(n, p).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function csvdc(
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
  _work: Float64Array | undefined,
  job: number,
): number {
  return decompose('csvdc', COMPLEX, x, ldx, n, p, s, e, u, ldu, v, ldv, _work, job);
}
