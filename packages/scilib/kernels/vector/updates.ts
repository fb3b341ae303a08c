import { addProduct } from './simd';

/** y += alpha x */
export function axpy(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  for (; n >= 8; n -= 8, x += 64, y += 64) {
    v128.store(y, addProduct(v128.load(y), factor, v128.load(x)));
    v128.store(y, addProduct(v128.load(y, 16), factor, v128.load(x, 16)), 16);
    v128.store(y, addProduct(v128.load(y, 32), factor, v128.load(x, 32)), 32);
    v128.store(y, addProduct(v128.load(y, 48), factor, v128.load(x, 48)), 48);
  }
  for (; n > 0; n--, x += 8, y += 8) store<f64>(y, load<f64>(y) + alpha * load<f64>(x));
}

/** x *= alpha */
export function scale(n: i32, alpha: f64, x: usize): void {
  const factor = f64x2.splat(alpha);
  for (; n >= 4; n -= 4, x += 32) {
    v128.store(x, f64x2.mul(factor, v128.load(x)));
    v128.store(x, f64x2.mul(factor, v128.load(x, 16)), 16);
  }
  for (; n > 0; n--, x += 8) store<f64>(x, alpha * load<f64>(x));
}

/** (x, y) = (h11 x + h12 y, h21 x + h22 y) */
export function rotate(n: i32, x: usize, y: usize, h11: f64, h12: f64, h21: f64, h22: f64): void {
  const v11 = f64x2.splat(h11);
  const v12 = f64x2.splat(h12);
  const v21 = f64x2.splat(h21);
  const v22 = f64x2.splat(h22);
  for (; n >= 2; n -= 2, x += 16, y += 16) {
    const oldX = v128.load(x);
    const oldY = v128.load(y);
    v128.store(x, addProduct(f64x2.mul(v11, oldX), v12, oldY));
    v128.store(y, addProduct(f64x2.mul(v21, oldX), v22, oldY));
  }
  if (n === 0) return;
  const lastX = load<f64>(x);
  const lastY = load<f64>(y);
  store<f64>(x, h11 * lastX + h12 * lastY);
  store<f64>(y, h21 * lastX + h22 * lastY);
}
