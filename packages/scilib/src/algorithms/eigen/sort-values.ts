import type { Matrix } from '../dense/matrix.ts';
import { swap } from '../vector/strided.ts';

function swapColumns({ data, offset, rows, rowStep, colStep }: Matrix, x: number, y: number): void {
  swap(rows, data, offset + x * colStep, rowStep, data, offset + y * colStep, rowStep);
}

/** Sorts the first n values, and the columns of the real matrices with them, moving each column at most twice. */
export function sortWithColumns(
  values: Float64Array,
  n: number,
  order: 'ascending' | 'descending',
  ...matrices: (Matrix | undefined)[]
): void {
  const sign = order === 'ascending' ? 1 : -1;
  for (let place = 0; place < n - 1; place++) {
    let next = place;
    for (let i = place + 1; i < n; i++) if (sign * values[i] < sign * values[next]) next = i;
    if (next === place) continue;
    swap(1, values, place, 1, values, next, 1);
    for (const matrix of matrices) if (matrix) swapColumns(matrix, place, next);
  }
}
