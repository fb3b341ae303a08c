// EISPACK keeps the real and imaginary parts of a matrix in separate arrays, here called its planes. The engines take
// one array with the parts interleaved, in the memory that the kernels share, so each call copies in and out.
import { type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { planesOf } from '../../algorithms/dense/field-elements.ts';
import { scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';

/** One real matrix, or the two parts of a complex one. */
export type Planes = readonly Matrix[];

export function copyIn<T>(field: Field<T>, planes: Planes, into: Matrix): Matrix {
  for (const [part, target] of planesOf(field, into).entries()) copyMatrix(planes[part], target);
  return into;
}

export function copyOut<T>(field: Field<T>, from: Matrix, planes: Planes): void {
  for (const [part, source] of planesOf(field, from).entries()) copyMatrix(source, planes[part]);
}

/** A copy in the shared memory. */
export function gather<T>(field: Field<T>, scratch: Scratch, planes: Planes): Matrix {
  return copyIn(field, planes, scratchOver(field, scratch, planes[0].rows, planes[0].cols));
}

/** Runs `work` on a copy in the shared memory, which then replaces the planes. */
export function update<T, Result>(
  field: Field<T>,
  planes: Planes,
  work: (copy: Matrix, scratch: Scratch) => Result,
): Result {
  return withScratch((scratch) => {
    const copy = gather(field, scratch, planes);
    const result = work(copy, scratch);
    copyOut(field, copy, planes);
    return result;
  });
}
