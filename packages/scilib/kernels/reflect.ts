import { dot } from './vector/reductions';
import { axpy } from './vector/updates';

/**
 * C = (I - tau v vᵀ) C for a real C with adjacent rows. The first element of v is 1 and `tail` holds the others.
 * The bits are those of the loop in src/algorithms/dense/householder.ts.
 */
export function reflect(rows: i32, cols: i32, tau: f64, tail: usize, c: usize, colStep: i32): void {
  for (; cols > 0; cols--, c += colStep) {
    const change = (load<f64>(c) + dot(rows - 1, tail, c + 8)) * -tau;
    store<f64>(c, load<f64>(c) + change);
    axpy(rows - 1, change, tail, c + 8);
  }
}
