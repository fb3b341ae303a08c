import { type Scratch, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../algorithms/dense/complex-field.ts';
import { divideVector, type Field, REAL } from '../algorithms/dense/field.ts';
import { asReal, copyOver, indexOf, plane, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { block, copyMatrix, fillMatrix, type Matrix } from '../algorithms/dense/matrix.ts';
import { scaleMatrix } from '../algorithms/dense/scaling.ts';
import { COMPLEX_SCHUR } from '../algorithms/eigen/complex-schur.ts';
import { solveGeneralized } from '../algorithms/eigen/generalized.ts';
import { schurMatrix, solveGeneral } from '../algorithms/eigen/nonsymmetric.ts';
import { REAL_SCHUR } from '../algorithms/eigen/real-schur.ts';
import type { SchurMethod, Spectrum } from '../algorithms/eigen/schur-method.ts';
import { fieldOf, given, readSquare } from './input.ts';
import { checkConverged, checkSameOrder, readPairArguments, type VectorOptions } from './iteration.ts';
import { writeMatrix, writeVector } from './output.ts';
import type { MatrixLike, MatrixResult, RealPart, VectorResult } from './types.ts';

/** The eigenvalues and right eigenvectors that `eig` finds, which are always complex. */
export interface EigResult<M> {
  /** In no order, except that a real problem's complex pair is adjacent, with the positive imaginary part first. */
  values: { re: VectorResult<M>; im: VectorResult<M> };
  /** Column j has length 1, and goes with value j. */
  vectors: { re: MatrixResult<RealPart<M>>; im: MatrixResult<RealPart<M>> };
}

/** Gives each vector of a real problem, where a complex pair shares two columns, a complex column of its own. */
function unfoldPairs(scratch: Scratch, imaginary: Float64Array, z: Matrix): Matrix {
  const n = z.rows;
  const column = (m: Matrix, j: number): Matrix => block(m, 0, j, n, 1);
  const vectors = scratchOver(COMPLEX, scratch, n, n);
  const [re, im] = [plane(vectors, 0), plane(vectors, 1)];
  copyMatrix(z, re);
  fillMatrix(im, 0);
  for (let j = 0; j < n; j++) {
    if (imaginary[j] === 0) continue;
    copyMatrix(column(z, j + 1), column(im, j));
    copyMatrix(column(z, j + 1), column(im, j + 1));
    copyMatrix(column(z, j), column(re, ++j));
    scaleMatrix(column(im, j), -1);
  }
  return vectors;
}

function normalise(vectors: Matrix): void {
  const { data, rows, cols } = asReal(COMPLEX, vectors);
  for (let j = 0; j < cols; j++) {
    const at = 2 * indexOf(vectors, 0, j);
    divideVector(REAL, rows, REAL.norm(rows, data, at, 1), data, at, 1);
  }
}

/** The eigenvalues of `a`, and its vectors in `z`, which comes from `schurMatrix`. */
export function spectrumOf<T>(routine: string, field: Field<T>, scratch: Scratch, a: Matrix, z?: Matrix): Spectrum {
  const method: SchurMethod<unknown> = field.width === 1 ? REAL_SCHUR : COMPLEX_SCHUR;
  const [copy, spectrum] = [
    schurMatrix(field, scratch, a.rows),
    { re: new Float64Array(a.rows), im: new Float64Array(a.rows) },
  ];
  copyOver(field, a, copy);
  checkConverged(routine, solveGeneral(method, copy, spectrum, z));
  return spectrum;
}

/** The eigenvalues of a pair, and the imaginary parts of their numerators, which tell the complex pairs. */
function quotientsOf<T>(field: Field<T>, a: Matrix, b: Matrix, z?: Matrix): [Spectrum, Float64Array] {
  checkSameOrder('eig', a, b);
  const [re, im, beta] = [0, 1, 2].map(() => new Float64Array(a.rows));
  checkConverged('eig', solveGeneralized(field, a, b, { re, im, beta }, z));
  const isVoid = (k: number): boolean => re[k] === 0 && im[k] === 0;
  const values = {
    re: re.map((part, k) => (beta[k] !== 0 ? part / beta[k] : isVoid(k) ? Number.NaN : Infinity)),
    im: im.map((part, k) => (beta[k] !== 0 ? part / beta[k] : 0)),
  };
  for (let k = 0; k < a.rows && field.width === 1; k++) {
    // The two quotients of a pair differ by rounding.
    if (im[k] > 0) [values.re[k + 1], values.im[k + 1]] = [values.re[k], -values.im[k]];
  }
  return [values, im];
}

/**
 * Finds the eigenvalues and right eigenvectors of a square matrix: A x = λ x. It is balanced first, so small
 * eigenvalues beside large ones keep their digits as far as LAPACK's would.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @param options `vectors: false` for the values alone, which are the same either way.
 * @returns `values`, in no order, and `vectors` as columns of length 1; each is `{ re, im }` with parts in the form of
 *   `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eig<M extends MatrixLike>(a: M, options?: { readonly vectors?: true }): EigResult<M>;
/**
 * Finds the eigenvalues and right eigenvectors of a square matrix: A x = λ x. It is balanced first, so small
 * eigenvalues beside large ones keep their digits as far as LAPACK's would.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @param options `vectors: false` for the values alone, which are the same either way.
 * @returns `values`, in no order, and `vectors` as columns of length 1; each is `{ re, im }` with parts in the form of
 *   `a`. With `vectors: false` there are no `vectors`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eig<M extends MatrixLike>(
  a: M,
  options: VectorOptions,
): Pick<EigResult<M>, 'values'> & Partial<EigResult<M>>;
/**
 * Finds the eigenvalues and right eigenvectors of a pair of matrices: A x = λ B x.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @param b B, of the same order. If it is singular, some values are Infinity or, by rounding, huge. If A - λ B is
 *   singular for every λ, some may be NaN and none has meaning.
 * @param options `vectors: false` for the values alone, which are the same either way.
 * @returns `values`, in no order, and `vectors` as columns of length 1; each is `{ re, im }` with parts in the form of
 *   `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eig<M extends MatrixLike>(a: M, b: MatrixLike, options?: { readonly vectors?: true }): EigResult<M>;
/**
 * Finds the eigenvalues and right eigenvectors of a pair of matrices: A x = λ B x.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @param b B, of the same order. If it is singular, some values are Infinity or, by rounding, huge. If A - λ B is
 *   singular for every λ, some may be NaN and none has meaning.
 * @param options `vectors: false` for the values alone, which are the same either way.
 * @returns `values`, in no order, and `vectors` as columns of length 1; each is `{ re, im }` with parts in the form of
 *   `a`. With `vectors: false` there are no `vectors`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eig<M extends MatrixLike>(
  a: M,
  b: MatrixLike,
  options: VectorOptions,
): Pick<EigResult<M>, 'values'> & Partial<EigResult<M>>;
export function eig(a: MatrixLike, second?: unknown, third?: unknown): object {
  const [right, wantsVectors] = readPairArguments('eig', second, third);
  const left = given('eig', 'a', a);
  const field = fieldOf(left, right);
  return withScratch((scratch) => {
    const copy = readSquare(scratch, field, left);
    const z = wantsVectors ? schurMatrix(field, scratch, copy.rows) : undefined;
    const [spectrum, pairs] = right
      ? quotientsOf(field, copy, readSquare(scratch, field, right), z)
      : [spectrumOf('eig', field, scratch, copy, z)];
    const values = { re: writeVector(left, spectrum.re), im: writeVector(left, spectrum.im) };
    if (z === undefined) return { values };
    const vectors = field.width === 2 ? z : unfoldPairs(scratch, pairs ?? spectrum.im, z);
    normalise(vectors);
    return { values, vectors: writeMatrix(COMPLEX, left, vectors) };
  });
}
