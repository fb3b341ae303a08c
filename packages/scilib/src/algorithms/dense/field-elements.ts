// Small steps on matrices of either field.
import { exchange, type Field } from './field.ts';
import { indexOf, plane } from './field-matrix.ts';
import { block, copyMatrix, type Matrix, strided } from './matrix.ts';
import { scaleMatrix } from './scaling.ts';

export function elementOf<T>(field: Field<T>, a: Matrix, row: number, col: number): T {
  return field.get(a.data, indexOf(a, row, col));
}

export function setElement<T>(field: Field<T>, a: Matrix, row: number, col: number, value: T): void {
  field.set(a.data, indexOf(a, row, col), value);
}

/** The real parts and, if there are any, the imaginary parts. */
export function planesOf<T>(field: Field<T>, a: Matrix): Matrix[] {
  return field.width === 1 ? [a] : [plane(a, 0), plane(a, 1)];
}

export function conjugateMatrix<T>(field: Field<T>, a: Matrix): void {
  if (field.width === 2) scaleMatrix(plane(a, 1), -1);
}

export function scaleRows<T>(field: Field<T>, a: Matrix, factors: readonly T[]): void {
  for (let row = 0; row < factors.length; row++) {
    if (factors[row] !== 1) field.scale(a.cols, factors[row], a.data, indexOf(a, row, 0), a.colStep);
  }
}

export function swapRows<T>(field: Field<T>, a: Matrix, x: number, y: number): void {
  for (let j = 0; j < a.cols && x !== y; j++) exchange(field, a.data, indexOf(a, x, j), indexOf(a, y, j));
}

export function upsideDown(a: Matrix): Matrix {
  return strided(a.data, indexOf(a, a.rows - 1, 0), a.rows, a.cols, -a.rowStep, a.colStep);
}

/** Copies the part of a real matrix that lies at least `depth` below the diagonal. */
export function copyLower(from: Matrix, to: Matrix, depth: number): void {
  for (let j = 0; j < Math.min(from.cols, from.rows - depth); j++) {
    const top = Math.max(0, j + depth);
    copyMatrix(block(from, top, j, from.rows - top, 1), block(to, top, j));
  }
}
