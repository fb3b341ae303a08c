// Matrices of either field. A complex Matrix counts complex elements; the real routines see it through these views.

import type { Scratch } from '@coslib/word/library';
import { addressOf } from '@coslib/word/library';
import { passesKernel } from '../../generated/passes.ts';
import type { Field } from './field.ts';
import { columnMajor, fillMatrix, type Matrix, strided, transposed } from './matrix.ts';
import { copyQuickly, fillQuickly, suitsPass } from './passes.ts';
import { scaleMatrix } from './scaling.ts';
import { addressOfMatrix, scratchMatrix } from './staging.ts';

/** The real parts (0) or the imaginary parts (1) of a complex matrix. */
export function plane(a: Matrix, part: 0 | 1): Matrix {
  return strided(a.data, 2 * a.offset + part, a.rows, a.cols, 2 * a.rowStep, 2 * a.colStep);
}

/** A matrix with adjacent rows as a real one, in which a complex row is two rows. */
export function asReal<T>({ width }: Field<T>, a: Matrix): Matrix {
  return strided(a.data, width * a.offset, width * a.rows, a.cols, 1, width * a.colStep);
}

export function indexOf(a: Matrix, row: number, col: number): number {
  return a.offset + row * a.rowStep + col * a.colStep;
}

/** A column-major matrix in the shared memory, not cleared. */
export function scratchOver<T>({ width }: Field<T>, scratch: Scratch, rows: number, cols: number): Matrix {
  const { data, colStep } = scratchMatrix(scratch, width * rows, cols);
  return columnMajor(data, colStep / width, rows, cols);
}

export function copyOver<T>(field: Field<T>, from: Matrix, to: Matrix): void {
  if (field.width === 1) copyQuickly(from, to);
  else if (from.rowStep === 1 && to.rowStep === 1) copyQuickly(asReal(field, from), asReal(field, to));
  else for (const part of [0, 1] as const) copyQuickly(plane(from, part), plane(to, part));
}

/** A column-major copy in the shared memory. */
export function scratchCopyOver<T>(field: Field<T>, scratch: Scratch, a: Matrix): Matrix {
  const copy = scratchOver(field, scratch, a.rows, a.cols);
  copyOver(field, a, copy);
  return copy;
}

/** The same of the conjugate transpose. */
export function adjointCopy<T>(field: Field<T>, scratch: Scratch, a: Matrix): Matrix {
  const copy = scratchCopyOver(field, scratch, transposed(a));
  if (field.width === 2) scaleMatrix(plane(copy, 1), -1);
  return copy;
}

/** Runs `work` on `a` in the shared memory: on itself if it lives there, otherwise on a copy that then replaces it. */
export function withStaged<T, Result>(
  field: Field<T>,
  scratch: Scratch,
  a: Matrix,
  work: (staged: Matrix) => Result,
): Result {
  if (addressOf(a.data) !== 0) return work(a);
  const staged = scratchOver(field, scratch, a.rows, a.cols);
  copyOver(field, a, staged);
  const result = work(staged);
  copyOver(field, staged, a);
  return result;
}

export function clearOver<T>(field: Field<T>, a: Matrix): void {
  if (field.width === 1) fillQuickly(a, 0);
  else if (a.rowStep === 1) fillQuickly(asReal(field, a), 0);
  else for (const part of [0, 1] as const) fillMatrix(plane(a, part), 0);
}

function clearRealBelowDiagonal(a: Matrix): void {
  const { data, offset, rows, cols, rowStep, colStep } = a;
  if (suitsPass(a)) passesKernel().clearBelowDiagonal(rows, cols, addressOfMatrix(a), 8 * colStep);
  else for (let j = 0; j < cols; j++) for (let i = j + 1; i < rows; i++) data[offset + i * rowStep + j * colStep] = 0;
}

/** Zeroes what lies below the diagonal. A transposed view gives the other side. */
export function clearBelowDiagonal<T>(field: Field<T>, a: Matrix): void {
  if (field.width === 1) clearRealBelowDiagonal(a);
  else for (const part of [0, 1] as const) clearRealBelowDiagonal(plane(a, part));
}

export function setIdentity<T>(field: Field<T>, a: Matrix): void {
  clearOver(field, a);
  for (let j = 0; j < Math.min(a.rows, a.cols); j++) a.data[field.width * indexOf(a, j, j)] = 1;
}
