import { block, type Matrix } from '../../algorithms/dense/matrix.ts';
import type { Band } from '../../algorithms/eigen/band.ts';

/**
 * The band in an array with a row for each row of the matrix. Its first `mb` columns are the diagonals from the lowest
 * to the main one. Any further columns are those above; without them the matrix is symmetric.
 */
export function bandOf(a: Matrix, mb: number): Band {
  const n = a.rows;
  const diagonal = (k: number): Matrix => {
    const below = a.cols === mb ? Math.abs(k) : k;
    return block(a, Math.max(0, below), mb - 1 - below, n - Math.abs(k), 1);
  };
  return { n, width: Math.max(0, Math.min(mb, n) - 1), diagonal };
}
