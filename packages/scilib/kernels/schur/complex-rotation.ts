import { addProduct, subtractProduct, swapParts, turning } from '../vector/simd';

/** (x, y) = (c x + s y, c y - conj(s) x) */
export function rotateComplex(n: i32, x: usize, y: usize, step: i32, c: f64, sRe: f64, sIm: f64): void {
  const cosine = f64x2.splat(c);
  const re = f64x2.splat(sRe);
  const im = turning(sIm);
  for (; n > 0; n--, x += step, y += step) {
    const oldX = v128.load(x);
    const oldY = v128.load(y);
    v128.store(x, addProduct(addProduct(f64x2.mul(cosine, oldX), re, oldY), im, swapParts(oldY)));
    v128.store(y, addProduct(subtractProduct(f64x2.mul(cosine, oldY), re, oldX), im, swapParts(oldX)));
  }
}
