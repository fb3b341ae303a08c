// Level-3 work over either field, all in the shared memory. Complex work runs on the real kernels.
import { withScratch } from '@coslib/word/library';
import { divideVector, type Field } from './field.ts';
import { asReal, copyOver, indexOf, plane, scratchOver } from './field-matrix.ts';
import { block, type Matrix, reversed } from './matrix.ts';
import { addProduct, type Part } from './multiply.ts';
import { scratchMatrix } from './staging.ts';
import { type Diagonal, solveLower } from './triangular-solve.ts';

/** Which factor of a product is conjugated. With a transposed view, that makes its adjoint. */
export type Conjugated = 'neither' | 'left' | 'right';

/** C += alpha A B */
export function addProductOver<T>(
  field: Field<T>,
  alpha: number,
  a: Matrix,
  b: Matrix,
  c: Matrix,
  conjugated: Conjugated = 'neither',
  part: Part = 'all',
): void {
  if (field.width === 1) {
    addProduct(alpha, a, b, c, part);
    return;
  }
  const aSign = conjugated === 'left' ? -1 : 1;
  const bSign = conjugated === 'right' ? -1 : 1;
  addProduct(alpha, plane(a, 0), plane(b, 0), plane(c, 0), part);
  addProduct(-alpha * aSign * bSign, plane(a, 1), plane(b, 1), plane(c, 0), part);
  addProduct(alpha * bSign, plane(a, 0), plane(b, 1), plane(c, 1), part);
  addProduct(alpha * aSign, plane(a, 1), plane(b, 0), plane(c, 1), part);
}

/** The largest complex triangle that is solved as one real triangle. */
const DIRECT_ORDER = 64;

/** With its columns divided by their diagonal elements, a complex triangle is a real one of 2 by 2 blocks. */
function solveAsReal<T>(field: Field<T>, l: Matrix, b: Matrix, diagonal: Diagonal, conjugated: boolean): void {
  const { rows: n, cols } = b;
  const element = (i: number, j: number): T => {
    const value = field.get(l.data, indexOf(l, i, j));
    return conjugated ? field.conjugate(value) : value;
  };
  withScratch((scratch) => {
    const triangle = scratchMatrix(scratch, 2 * n, 2 * n);
    const { data, colStep } = triangle;
    const solution = scratchOver(field, scratch, n, cols);
    copyOver(field, b, solution);
    for (let j = 0; j < n; j++) {
      const pivot = diagonal === 'unit' ? field.fromReal(1) : element(j, j);
      data[2 * j * colStep + 2 * j + 1] = 0;
      for (let i = j + 1, at = 2 * j * colStep + 2 * i; i < n; i++, at += 2) {
        field.set(data, at / 2, field.divide(element(i, j), pivot));
        data[at + colStep] = -data[at + 1];
        data[at + colStep + 1] = data[at];
      }
    }
    solveLower(triangle, asReal(field, solution), 'unit');
    for (let i = 0; i < n && diagonal === 'stored'; i++) {
      divideVector(field, cols, element(i, i), solution.data, i, solution.colStep);
    }
    copyOver(field, solution, b);
  });
}

/** B = L⁻¹ B for the lower triangle of `l`, or of its conjugate. */
export function solveLowerOver<T>(
  field: Field<T>,
  l: Matrix,
  b: Matrix,
  diagonal: Diagonal = 'stored',
  conjugated = false,
): void {
  const n = b.rows;
  if (field.width === 1) solveLower(l, b, diagonal);
  else if (n <= DIRECT_ORDER) solveAsReal(field, l, b, diagonal, conjugated);
  else {
    const half = 8 * Math.ceil(n / 16);
    const [top, bottom] = [block(b, 0, 0, half), block(b, half, 0)];
    solveLowerOver(field, l, top, diagonal, conjugated);
    addProductOver(field, -1, block(l, half, 0, n - half, half), top, bottom, conjugated ? 'left' : 'neither');
    solveLowerOver(field, block(l, half, half), bottom, diagonal, conjugated);
  }
}

/** B = U⁻¹ B for the upper triangle of `u`. */
export function solveUpperOver<T>(field: Field<T>, u: Matrix, b: Matrix, diagonal: Diagonal = 'stored'): void {
  solveLowerOver(field, reversed(block(u, 0, 0, b.rows, b.rows)), reversed(b), diagonal);
}
