import { makeReflector, reflectColumns } from './reflector';

/** A = Q R */
export function factorQr(rows: i32, cols: i32, a: usize, colStep: i32, taus: usize): void {
  for (let k = 0; k < min(rows, cols); k++, a += colStep + 8) {
    const tau = makeReflector(rows - k, a);
    store<f64>(taus + k * 8, tau);
    reflectColumns(rows - k, a, tau, cols - k - 1, a + colStep, colStep);
  }
}

/**
 * C = Q C, or Qᵀ C if `adjoint`, for `count` reflectors. If C starts as the identity, a `shrink` of 1 spares each
 * reflector the columns before its own, which it would leave alone; otherwise it is 0.
 */
export function applyReflectors(
  rows: i32,
  count: i32,
  v: usize,
  vColStep: i32,
  taus: usize,
  cols: i32,
  c: usize,
  colStep: i32,
  adjoint: i32,
  shrink: i32,
): void {
  for (let step = 0; step < count; step++) {
    const k = adjoint ? step : count - 1 - step;
    const corner = c + shrink * k * colStep + k * 8;
    reflectColumns(rows - k, v + k * vColStep + k * 8, load<f64>(taus + k * 8), cols - shrink * k, corner, colStep);
  }
}
