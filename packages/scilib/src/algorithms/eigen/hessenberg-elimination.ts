// The reduction to Hessenberg form by elimination. Step k exchanges rows and columns k and pivots[k] - 1, and leaves
// its multipliers in column k - 1 below the subdiagonal. All matrices are in the shared memory.
import { divideVector, type Field } from '../dense/field.ts';
import { elementOf, setElement, swapRows } from '../dense/field-elements.ts';
import { indexOf } from '../dense/field-matrix.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { addImage } from '../dense/vector-images.ts';
import type { Window } from './householder-reductions.ts';

function multipliersOf(a: Matrix, k: number, high: number): Matrix {
  return block(a, k + 1, k - 1, high - k - 1, 1);
}

/** Adds `sign` times the multipliers times the first row of c to the rows below it. */
function addToRowsBelow<T>(field: Field<T>, sign: number, multipliers: Matrix, c: Matrix): void {
  for (let j = 0; j < c.cols; j++) {
    const factor = field.times(elementOf(field, c, 0, j), sign);
    field.axpy(multipliers.rows, factor, multipliers.data, multipliers.offset, 1, c.data, indexOf(c, 1, j), 1);
  }
}

export function eliminateToHessenberg<T>(field: Field<T>, a: Matrix, { low, high }: Window, pivots: Int32Array): void {
  for (let k = low + 1; k < high - 1; k++) {
    const pivotRow = k + field.largestAt(high - k, a.data, indexOf(a, k, k - 1), 1);
    pivots[k] = pivotRow + 1;
    swapRows(field, block(a, 0, k - 1), k, pivotRow);
    swapRows(field, transposed(block(a, 0, 0, high)), k, pivotRow);
    const [pivot, multipliers] = [elementOf(field, a, k, k - 1), multipliersOf(a, k, high)];
    if (field.size(pivot) === 0) continue;
    divideVector(field, multipliers.rows, pivot, a.data, multipliers.offset, 1);
    addToRowsBelow(field, -1, multipliers, block(a, k, k));
    addImage(field, 1, block(a, 0, k + 1, high, multipliers.rows), multipliers, block(a, 0, k));
  }
}

/** Multiplies z from the left by the transformation. */
export function applyEliminations<T>(field: Field<T>, a: Matrix, window: Window, pivots: Int32Array, z: Matrix): void {
  for (let k = window.high - 2; k > window.low; k--) {
    addToRowsBelow(field, 1, multipliersOf(a, k, window.high), block(z, k, 0));
    swapRows(field, z, k, pivots[k] - 1);
  }
}

/** Fills z with the transformation, which takes only copies and exchanges. These matrices may live anywhere. */
export function formEliminations<T>(field: Field<T>, a: Matrix, window: Window, pivots: Int32Array, z: Matrix): void {
  // A plain loop, so that a bundle of ELTRAN holds no kernel.
  for (let j = 0; j < z.cols; j++)
    for (let i = 0; i < z.rows; i++) setElement(field, z, i, j, field.fromReal(Number(i === j)));
  for (let k = window.high - 2; k > window.low; k--) {
    for (let i = k + 1; i < window.high; i++) setElement(field, z, i, k, elementOf(field, a, i, k - 1));
    swapRows(field, block(z, 0, k, z.rows, window.high - k), k, pivots[k] - 1);
  }
}
