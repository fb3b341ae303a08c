// Kernels see only the shared memory. These bring a caller's matrix there and back, or use it where it lies.

import type { Scratch } from '@coslib/word/library';
import { addressOf } from '@coslib/word/library';
import { columnMajor, copyMatrix, type Matrix, transposed } from './matrix.ts';

/** Columns of this length are worth a copy each. */
export const LONG_COLUMN = 256;

/** A column-major matrix in the shared memory, not cleared. */
export function scratchMatrix(scratch: Scratch, rows: number, cols: number): Matrix {
  // Long columns are an odd number of cache lines apart, so that a row does not fall in one cache set.
  const ld = rows < 64 ? rows : (Math.ceil(rows / 8) | 1) * 8;
  return columnMajor(scratch.array(Float64Array, ld * cols), ld, rows, cols);
}

/** A column-major copy in the shared memory. */
export function scratchCopy(scratch: Scratch, a: Matrix): Matrix {
  const copy = scratchMatrix(scratch, a.rows, a.cols);
  copyMatrix(a, copy);
  return copy;
}

/** A place in the shared memory for a result that `unstage` will put in `a`. It keeps a's orientation. */
export function stageOutput(scratch: Scratch, a: Matrix): Matrix {
  if (addressOf(a.data) !== 0) return a;
  const rowMajor = a.rowStep !== 1 && a.colStep === 1;
  if (rowMajor) return transposed(stageOutput(scratch, transposed(a)));
  // Without gaps between the columns, one copy moves them all.
  if (a.rows < LONG_COLUMN) return columnMajor(scratch.array(Float64Array, a.rows * a.cols), a.rows, a.rows, a.cols);
  return scratchMatrix(scratch, a.rows, a.cols);
}

/** `a` in the shared memory: itself if it lives there, otherwise a copy. Adjacent rows stay adjacent. */
export function stage(scratch: Scratch, a: Matrix): Matrix {
  const staged = stageOutput(scratch, a);
  if (staged !== a) copyMatrix(a, staged);
  return staged;
}

export function unstage(staged: Matrix, a: Matrix): void {
  if (staged !== a) copyMatrix(staged, a);
}

/** The address of element (0, 0) of a matrix in the shared memory. */
export function addressOfMatrix(a: Matrix): number {
  return a.data.byteOffset + 8 * a.offset;
}

/** A matrix in the shared memory as kernels take it: its address and its two steps in bytes. */
export function kernelArguments(a: Matrix): [number, number, number] {
  return [addressOfMatrix(a), 8 * a.rowStep, 8 * a.colStep];
}
