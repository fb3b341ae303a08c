// Band matrices as views whose columns overlap: only the elements within the band may be touched.
import { indexOf } from '../dense/field-matrix.ts';
import { copyMatrix, type Matrix, strided } from '../dense/matrix.ts';

/** Diagonal k, counted from the main one downwards, as a column. */
export function diagonalOf(a: Matrix, k: number): Matrix {
  const start = k >= 0 ? indexOf(a, k, 0) : indexOf(a, 0, -k);
  return strided(a.data, start, Math.max(0, a.rows - Math.abs(k)), 1, a.rowStep + a.colStep, 0);
}

/** A zeroed band matrix. With room above for `lower` more diagonals, it is in LINPACK's layout. */
export function bandMatrix(n: number, lower: number, upper: number): Matrix {
  return strided(new Float64Array(n * (lower + upper + 1)), upper, n, n, 1, lower + upper);
}

/** A matrix with `width` diagonals on each side of the main one. `diagonal(k)` is as `diagonalOf`. */
export interface Band {
  readonly n: number;
  readonly width: number;
  readonly diagonal: (k: number) => Matrix;
}

/** Copies the diagonals `from` to `to` of a band into a band matrix. */
export function copyDiagonals({ diagonal }: Band, from: number, to: number, into: Matrix): void {
  for (let k = from; k <= to; k++) copyMatrix(diagonal(k), diagonalOf(into, k));
}
