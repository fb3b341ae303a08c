import type { Field } from './field.ts';
import { indexOf } from './field-matrix.ts';
import { solveLowerOver, solveUpperOver } from './field-products.ts';
import { block, type Matrix, transposed } from './matrix.ts';

const UNBLOCKED_ORDER = 16;

function invertUnblocked<T>(field: Field<T>, u: Matrix): void {
  const { data, rows: n, rowStep } = u;
  for (let k = 0; k < n; k++) {
    const column = indexOf(u, 0, k);
    const reciprocal = field.divide(field.fromReal(1), field.get(data, column + k * rowStep));
    field.scale(k, field.negate(reciprocal), data, column, rowStep);
    field.set(data, column + k * rowStep, reciprocal);
    for (let j = k + 1; j < n; j++) {
      const element = field.get(data, indexOf(u, k, j));
      field.set(data, indexOf(u, k, j), field.fromReal(0));
      field.axpy(k + 1, element, data, column, rowStep, data, indexOf(u, 0, j), rowStep);
    }
  }
}

/** Inverts the upper triangle of a square matrix in the shared memory. A transposed view gives the lower. */
export function invertUpper<T>(field: Field<T>, u: Matrix): void {
  const n = u.rows;
  if (n <= UNBLOCKED_ORDER) {
    invertUnblocked(field, u);
    return;
  }
  // The corner of the inverse of [A B; 0 C] is -A⁻¹ B C⁻¹.
  const half = 8 * Math.ceil(n / 16);
  const [first, corner, last] = [block(u, 0, 0, half, half), block(u, 0, half, half), block(u, half, half)];
  solveUpperOver(field, first, corner);
  solveLowerOver(field, transposed(last), transposed(corner));
  for (let j = 0; j < corner.cols; j++) field.scale(half, field.fromReal(-1), u.data, indexOf(corner, 0, j), u.rowStep);
  invertUpper(field, first);
  invertUpper(field, last);
}
