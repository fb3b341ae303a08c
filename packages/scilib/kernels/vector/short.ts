// Level-1 loops to be inlined, for columns so short that a call and a long loop's tail would cost more than the work.
import { addProduct, sumOfLanes } from './simd';

/** y += alpha x @inline */
export function shortAxpy(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  const end: usize = (n & -2) * 8;
  for (let at: usize = 0; at < end; at += 16)
    v128.store(y + at, addProduct(v128.load(y + at), factor, v128.load(x + at)));
  if (n & 1) store<f64>(y + end, load<f64>(y + end) + alpha * load<f64>(x + end));
}

/** x *= alpha @inline */
export function shortScale(n: i32, alpha: f64, x: usize): void {
  const factor = f64x2.splat(alpha);
  const end = x + (n & -2) * 8;
  for (let at = x; at < end; at += 16) v128.store(at, f64x2.mul(factor, v128.load(at)));
  if (n & 1) store<f64>(end, alpha * load<f64>(end));
}

/** @inline */
export function shortDot(n: i32, x: usize, y: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  const end: usize = (n & -4) * 8;
  for (let at: usize = 0; at < end; at += 32) {
    even = addProduct(even, v128.load(x + at), v128.load(y + at));
    odd = addProduct(odd, v128.load(x + at, 16), v128.load(y + at, 16));
  }
  if (n & 2) even = addProduct(even, v128.load(x + end), v128.load(y + end));
  const total = sumOfLanes(f64x2.add(even, odd));
  return n & 1 ? total + load<f64>(x + (n - 1) * 8) * load<f64>(y + (n - 1) * 8) : total;
}

/** The sum of the magnitudes. @inline */
export function shortSum(n: i32, x: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  const end = x + (n & -4) * 8;
  for (let at = x; at < end; at += 32) {
    even = f64x2.add(even, f64x2.abs(v128.load(at)));
    odd = f64x2.add(odd, f64x2.abs(v128.load(at, 16)));
  }
  if (n & 2) even = f64x2.add(even, f64x2.abs(v128.load(end)));
  const total = sumOfLanes(f64x2.add(even, odd));
  return n & 1 ? total + abs(load<f64>(x + (n - 1) * 8)) : total;
}

/** @inline */
export function exchange(x: usize, y: usize): void {
  const held = load<f64>(x);
  store<f64>(x, load<f64>(y));
  store<f64>(y, held);
}
