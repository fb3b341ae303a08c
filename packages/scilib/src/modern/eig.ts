import { withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { block, copyMatrix, fillMatrix, type Matrix } from '../algorithms/dense/matrix.ts';
import { scaleMatrix } from '../algorithms/dense/scaling.ts';
import { scratchMatrix } from '../algorithms/dense/staging.ts';
import { schurMatrix, solveGeneral } from '../algorithms/eigen/nonsymmetric.ts';
import { REAL_SCHUR } from '../algorithms/eigen/real-schur.ts';
import { checkFlags } from '../arguments/options.ts';
import { readSquare } from './input.ts';
import { checkConverged, type VectorOptions } from './iteration.ts';
import { writeMatrix, writeVector } from './output.ts';
import type { MatrixInput, MatrixResult, VectorResult } from './types.ts';

export interface EigResult<M> {
  /** In no order, except that a complex pair is adjacent, with the positive imaginary part first. */
  values: { re: VectorResult<M>; im: VectorResult<M> };
  /** Column j has length 1, and goes with value j. */
  vectors: { re: MatrixResult<M>; im: MatrixResult<M> };
}

/** Normalises the vectors in `re`, where a complex pair shares two columns, and gives each a column of both parts. */
function unfoldPairs(imaginary: Float64Array, re: Matrix, im: Matrix): void {
  const n = re.rows;
  const column = (m: Matrix, j: number): Matrix => block(m, 0, j, n, 1);
  const length = (j: number): number => REAL.norm(n, re.data, column(re, j).offset, 1);
  fillMatrix(im, 0);
  for (let j = 0; j < n; j++) {
    if (imaginary[j] === 0) {
      scaleMatrix(column(re, j), 1 / length(j));
      continue;
    }
    scaleMatrix(block(re, 0, j, n, 2), 1 / Math.hypot(length(j), length(j + 1)));
    copyMatrix(column(re, j + 1), column(im, j));
    copyMatrix(column(re, j + 1), column(im, j + 1));
    copyMatrix(column(re, j), column(re, ++j));
    scaleMatrix(column(im, j), -1);
  }
}

/** The eigenvalues and right eigenvectors of a square matrix, by their real and imaginary parts. */
export function eig<M extends MatrixInput>(a: M, options?: { readonly vectors?: true }): EigResult<M>;
export function eig<M extends MatrixInput>(
  a: M,
  options: VectorOptions,
): Pick<EigResult<M>, 'values'> & Partial<EigResult<M>>;
export function eig<M extends MatrixInput>(a: M, options: VectorOptions = {}): Partial<EigResult<M>> {
  checkFlags('eig', options, ['vectors']);
  return withScratch((scratch) => {
    const given = readSquare(scratch, 'eig', 'a', a);
    const n = given.rows;
    const copy = schurMatrix(REAL, scratch, n);
    const spectrum = { re: new Float64Array(n), im: new Float64Array(n) };
    const z = options.vectors === false ? undefined : schurMatrix(REAL, scratch, n);
    copyMatrix(given, copy);
    checkConverged('eig', solveGeneral(REAL_SCHUR, copy, spectrum, z));
    const values = { re: writeVector(a, spectrum.re), im: writeVector(a, spectrum.im) };
    if (z === undefined) return { values };
    const imaginary = scratchMatrix(scratch, n, n);
    unfoldPairs(spectrum.im, z, imaginary);
    return { values, vectors: { re: writeMatrix(a, z), im: writeMatrix(a, imaginary) } };
  });
}
