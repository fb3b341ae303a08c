// EISPACK reduces a lower triangle row by row from the last, and callers see what that stores. The engines in
// algorithms/eigen work column by column from the first. So they are given the matrix "backwards": transposed, with its
// rows and columns in reverse order. The eigenvectors of that are the wanted ones, upside down and conjugated.
import type { Scratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { conjugateMatrix, copyLower, planesOf, upsideDown } from '../../algorithms/dense/field-elements.ts';
import { scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { columnMajor, type Matrix, reversed, transposed } from '../../algorithms/dense/matrix.ts';
import { copyOut, type Planes } from './planes.ts';

/** The view whose lower triangle is that of `a`, with its rows as columns. */
export function backwards(a: Matrix): Matrix {
  return transposed(reversed(a));
}

/** A lower triangle, backwards, in the shared memory. It has zeros above, and on the diagonal unless that is wanted. */
export function gatherLower<T>(field: Field<T>, scratch: Scratch, planes: Planes, withDiagonal = true): Matrix {
  const n = planes[0].rows;
  const copy = scratchOver(field, scratch, n, n);
  copy.data.fill(0);
  for (const [part, target] of planesOf(field, copy).entries()) {
    copyLower(backwards(planes[part]), target, withDiagonal && part === 0 ? 0 : 1);
  }
  return copy;
}

/** Gives the caller eigenvectors of the backwards matrix as those of its own. */
export function scatterVectors<T>(field: Field<T>, vectors: Matrix, planes: Planes): void {
  conjugateMatrix(field, vectors);
  copyOut(field, upsideDown(vectors), planes);
}

/** A triangle packed by rows, as the lower triangle of a new matrix. */
export function unpackLower(packed: Float64Array, n: number): Matrix {
  const full = new Float64Array(n * n);
  for (let i = 0, at = 0; i < n; at += ++i) full.set(packed.subarray(at, at + i + 1), i * n);
  return transposed(columnMajor(full, n, n, n));
}

/** Packs again a matrix that `unpackLower` made. */
export function packLower({ data, rows: n }: Matrix, packed: Float64Array): void {
  for (let i = 0, at = 0; i < n; at += ++i) packed.set(data.subarray(i * n, i * n + i + 1), at);
}
