import { withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { scratchMatrix } from '../algorithms/dense/staging.ts';
import { solveHermitian } from '../algorithms/eigen/hermitian.ts';
import { checkFlags } from '../arguments/options.ts';
import { readSymmetric } from './input.ts';
import { checkConverged, type VectorOptions } from './iteration.ts';
import { writeMatrix, writeVector } from './output.ts';
import type { MatrixInput, MatrixResult, VectorResult } from './types.ts';

export interface EighResult<M> {
  /** In ascending order. */
  values: VectorResult<M>;
  /** Orthonormal; column j goes with `values[j]`. */
  vectors: MatrixResult<M>;
}

/** The eigenvalues and eigenvectors of a symmetric matrix. */
export function eigh<M extends MatrixInput>(a: M, options?: { readonly vectors?: true }): EighResult<M>;
export function eigh<M extends MatrixInput>(
  a: M,
  options: VectorOptions,
): Pick<EighResult<M>, 'values'> & Partial<EighResult<M>>;
export function eigh<M extends MatrixInput>(a: M, options: VectorOptions = {}): Partial<EighResult<M>> {
  checkFlags('eigh', options, ['vectors']);
  return withScratch((scratch) => {
    const copy = readSymmetric(scratch, 'eigh', 'a', a);
    const found = new Float64Array(copy.rows);
    const z = options.vectors === false ? undefined : scratchMatrix(scratch, copy.rows, copy.rows);
    checkConverged('eigh', solveHermitian(REAL, copy, found, z));
    const values = writeVector(a, found);
    return z ? { values, vectors: writeMatrix(a, z) } : { values };
  });
}
