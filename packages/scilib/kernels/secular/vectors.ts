import { addProduct } from '../vector/simd';
import { poleGaps, total } from './poles';

/**
 * Replaces z by the weights for which the roots that were found are exact. Vectors made from those are orthogonal
 * however close the roots are (Gu and Eisenstat, 1994). `products` is room for k numbers.
 */
export function fitWeights(k: i32, d: usize, z: usize, squared: i32, gaps: usize, colStep: i32, products: usize): void {
  const one = f64x2.splat(1);
  for (let i = 0; i < k; i += 2) v128.store(products + i * 8, one);
  for (let j = 0; j < k; j++, gaps += colStep) {
    const pole = v128.load64_splat(d + j * 8);
    for (let at: usize = 0; at < <usize>k * 8; at += 16) {
      const apart = poleGaps(v128.load(d + at), pole, squared !== 0);
      // A pole's own root has no divisor.
      const divisor = v128.bitselect(one, apart, f64x2.eq(apart, f64x2.splat(0)));
      v128.store(products + at, f64x2.mul(v128.load(products + at), f64x2.div(v128.load(gaps + at), divisor)));
    }
  }
  for (let i = 0; i < k; i++) {
    store<f64>(z + i * 8, copysign(sqrt(abs(load<f64>(products + i * 8))), load<f64>(z + i * 8)));
  }
}

/**
 * Makes each column of `vectors` from z over that column of `gaps`, scaled to length 1, with element i in row
 * `rows[i]`. If `left`, the first element is -1 before scaling. `vectors` may be `gaps`; `spare` is room for a column.
 */
export function formVectors(
  k: i32,
  z: usize,
  left: i32,
  rows: usize,
  gaps: usize,
  vectors: usize,
  colStep: i32,
  spare: usize,
): void {
  for (let j = 0; j < k; j++, gaps += colStep, vectors += colStep) {
    for (let i = 0; i < k; i += 2) v128.store(spare + i * 8, f64x2.div(v128.load(z + i * 8), v128.load(gaps + i * 8)));
    if (left !== 0) store<f64>(spare, -1);
    if ((k & 1) !== 0) store<f64>(spare + k * 8, 0);
    let squares = f64x2.splat(0);
    for (let i = 0; i < k; i += 2) squares = addProduct(squares, v128.load(spare + i * 8), v128.load(spare + i * 8));
    const factor = 1 / sqrt(total(squares));
    for (let i = 0; i < k; i++) store<f64>(vectors + load<i32>(rows + i * 4) * 8, load<f64>(spare + i * 8) * factor);
  }
}
