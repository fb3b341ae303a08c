// The contracts are those of src/algorithms/eigen/householder-reductions.ts.
import { makeReflector, reflectColumns, reflectRows } from './reflector';

/** A = Q B Pᵀ, for rows >= cols. */
export function bidiagonalize(
  rows: i32,
  cols: i32,
  a: usize,
  colStep: i32,
  mirror: usize,
  mirrorStep: i32,
  leftTaus: usize,
  rightTaus: usize,
): void {
  for (let k = 0; k < cols; k++, a += colStep + 8, mirror += mirrorStep + 8) {
    const rest = cols - k - 1;
    const left = makeReflector(rows - k, a);
    store<f64>(leftTaus + k * 8, left);
    if (rest === 0) break;
    reflectColumns(rows - k, a, left, rest, a + colStep, colStep);
    for (let j = 1; j <= rest; j++) store<f64>(mirror + j * 8, load<f64>(a + j * colStep));
    const right = makeReflector(rest, mirror + 8);
    store<f64>(rightTaus + k * 8, right);
    reflectRows(rest, mirror + 8, right, rows - k - 1, a + colStep + 8, colStep);
  }
}

/** A = Q H Qᵀ, by reflectors that act on the rows `low + 1` up to `high` of a matrix of order n. */
export function reduceToHessenberg(n: i32, low: i32, high: i32, a: usize, colStep: i32, taus: usize): void {
  for (let k = low; k < high - 2; k++) {
    const length = high - k - 1;
    const v = a + k * colStep + (k + 1) * 8;
    const tau = makeReflector(length, v);
    store<f64>(taus + (k - low) * 8, tau);
    reflectRows(length, v, tau, high, a + (k + 1) * colStep, colStep);
    reflectColumns(length, v, tau, n - k - 1, v + colStep, colStep);
  }
}
