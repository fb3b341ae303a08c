import { type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import type { Matrix } from '../../algorithms/dense/matrix.ts';
import { schurMatrix } from '../../algorithms/eigen/nonsymmetric.ts';
import type { Spectrum } from '../../algorithms/eigen/schur-method.ts';
import type { Arguments } from './arguments.ts';
import { copyIn, copyOut, type Planes } from './planes.ts';

export function spectrumOf(args: Arguments, wr: Float64Array, wi: Float64Array): Spectrum {
  return { re: args.vector('wr', wr), im: args.vector('wi', wi) };
}

/** Runs `solve` on a copy of `a` and, if there is a `z`, on a zeroed matrix that replaces it when the status is 0. */
export function solveCopy<T>(
  field: Field<T>,
  a: Planes,
  z: Planes | undefined,
  solve: (copy: Matrix, vectors: Matrix | undefined, scratch: Scratch) => number,
): number {
  return withScratch((scratch) => {
    const vectors = z && schurMatrix(field, scratch, a[0].rows);
    const status = solve(copyIn(field, a, schurMatrix(field, scratch, a[0].rows)), vectors, scratch);
    if (z && vectors && status === 0) copyOut(field, vectors, z);
    return status;
  });
}
