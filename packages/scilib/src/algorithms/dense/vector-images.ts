// Matrix-vector products of either field, in the shared memory. A vector is a column, and rows are adjacent.

import type { Field } from './field.ts';
import type { Matrix } from './matrix.ts';
import { forRanges } from './parallel.ts';
import { reductionKernel } from './swappable.ts';

/** Smaller matrices lie in one core's cache, and go straight to the kernel. */
const LEAST_SHARED_ELEMENTS = 250_000;

function addressIn(width: number, a: Matrix): number {
  return a.data.byteOffset + 8 * width * a.offset;
}

/** y += alpha A x */
export function addImage<T>({ width }: Field<T>, alpha: number, a: Matrix, x: Matrix, y: Matrix): void {
  const name = width === 1 ? 'addColumns' : 'addComplexColumns';
  const { rows, cols } = a;
  const size = 8 * width;
  const [from, by, to] = [addressIn(width, a), addressIn(width, x), addressIn(width, y)];
  if (width * rows * cols < LEAST_SHARED_ELEMENTS) {
    reductionKernel()[name](rows, cols, alpha, from, size * a.colStep, by, to);
    return;
  }
  forRanges(reductionKernel, name, rows, 2 * width * width * rows * cols, 0, (first, length) => {
    return [length, cols, alpha, from + size * first, size * a.colStep, by, to + size * first];
  });
}

/** y += alpha Aᴴ x */
export function addAdjointImage<T>({ width }: Field<T>, alpha: number, a: Matrix, x: Matrix, y: Matrix): void {
  const name = width === 1 ? 'addDots' : 'addComplexDots';
  const { rows, cols } = a;
  const size = 8 * width;
  const [from, by, to] = [addressIn(width, a), addressIn(width, x), addressIn(width, y)];
  if (width * rows * cols < LEAST_SHARED_ELEMENTS) {
    reductionKernel()[name](rows, cols, alpha, from, size * a.colStep, by, to);
    return;
  }
  forRanges(reductionKernel, name, cols, 2 * width * width * rows * cols, 0, (first, length) => {
    return [rows, length, alpha, from + size * first * a.colStep, size * a.colStep, by, to + size * first];
  });
}

/** y += alpha A x, for the Hermitian matrix whose lower triangle is in `a`. */
export function addHermitianImage<T>({ width }: Field<T>, alpha: number, a: Matrix, x: Matrix, y: Matrix): void {
  const run = reductionKernel()[width === 1 ? 'addSymmetric' : 'addHermitian'];
  run(a.rows, alpha, addressIn(width, a), 8 * width * a.colStep, addressIn(width, x), addressIn(width, y));
}
