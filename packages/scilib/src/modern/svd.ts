import { badArgument, withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { scratchMatrix } from '../algorithms/dense/staging.ts';
import { decomposeSingular } from '../algorithms/eigen/singular.ts';
import { checkFlags } from '../arguments/options.ts';
import { readMatrix } from './input.ts';
import { checkConverged, type VectorOptions } from './iteration.ts';
import { writeMatrix, writeVector } from './output.ts';
import type { MatrixInput, MatrixResult, VectorResult } from './types.ts';

/** A larger square basis would take half of the kernels' memory. */
const LARGEST_BASIS = 16_000;

export interface SvdOptions extends VectorOptions {
  /** With `false`, U and V have min(rows, cols) columns. By default both are square. */
  readonly full?: boolean;
}

export interface SvdResult<M> {
  u: MatrixResult<M>;
  /** The min(rows, cols) singular values, in descending order. */
  s: VectorResult<M>;
  /** V itself, not its transpose. */
  v: MatrixResult<M>;
}

/** A = U S Vᵀ for a matrix of any shape and rank: U and V have orthonormal columns. */
export function svd<M extends MatrixInput>(a: M, options?: SvdOptions & { readonly vectors?: true }): SvdResult<M>;
export function svd<M extends MatrixInput>(a: M, options: SvdOptions): Pick<SvdResult<M>, 's'> & Partial<SvdResult<M>>;
export function svd<M extends MatrixInput>(a: M, options: SvdOptions = {}): Partial<SvdResult<M>> {
  checkFlags('svd', options, ['full', 'vectors']);
  const { full = true, vectors = true } = options;
  return withScratch((scratch) => {
    const copy = readMatrix(scratch, 'svd', 'a', a);
    const { rows, cols } = copy;
    const values = new Float64Array(Math.min(rows, cols));
    if (vectors && full && Math.max(rows, cols) > LARGEST_BASIS) {
      throw badArgument('svd', `square U and V for ${rows} by ${cols} are too large: pass { full: false }`);
    }
    const [u, v] = vectors ? [rows, cols].map((n) => scratchMatrix(scratch, n, full ? n : values.length)) : [];
    checkConverged('svd', decomposeSingular(REAL, copy, values, u, v));
    const s = writeVector(a, values);
    return vectors ? { u: writeMatrix(a, u), s, v: writeMatrix(a, v) } : { s };
  });
}
