import type { Matrix } from '../dense/matrix.ts';

function swapColumns({ data, offset, rows, rowStep, colStep }: Matrix, x: number, y: number): void {
  const gap = (y - x) * colStep;
  for (let i = 0, at = offset + x * colStep; i < rows; i++, at += rowStep) {
    const held = data[at];
    data[at] = data[at + gap];
    data[at + gap] = held;
  }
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
    [values[place], values[next]] = [values[next], values[place]];
    for (const matrix of matrices) if (matrix) swapColumns(matrix, place, next);
  }
}
