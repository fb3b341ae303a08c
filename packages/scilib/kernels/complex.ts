// Level-1 work on adjacent complex elements, one to a register. The twins in src/algorithms/vector give the same bits.
import { addProduct, swapParts } from './vector/simd';

/** y += (re + i im) x */
export function axpy(n: i32, re: f64, im: f64, x: usize, y: usize): void {
  const straight = f64x2.splat(re);
  const crossed = f64x2(-im, im);
  for (; n > 0; n--, x += 16, y += 16) {
    const value = v128.load(x);
    v128.store(y, f64x2.add(v128.load(y), addProduct(f64x2.mul(straight, value), crossed, swapParts(value))));
  }
}

/** @inline */
function partner(y: usize, crossed: bool): v128 {
  return crossed ? swapParts(v128.load(y)) : v128.load(y);
}

/** The two lanes' sums of products, with even and odd elements summed apart. @inline */
function sumProducts(n: i32, x: usize, y: usize, crossed: bool): v128 {
  let even = f64x2.splat(0);
  let odd = even;
  for (; n >= 2; n -= 2, x += 32, y += 32) {
    even = addProduct(even, v128.load(x), partner(y, crossed));
    odd = addProduct(odd, v128.load(x, 16), partner(y + 16, crossed));
  }
  if (n > 0) even = addProduct(even, v128.load(x), partner(y, crossed));
  return f64x2.add(even, odd);
}

/** The real part of an inner product. `sign` multiplies the imaginary parts of x, so -1 conjugates it. */
export function dotReal(n: i32, sign: f64, x: usize, y: usize): f64 {
  const sums = sumProducts(n, x, y, false);
  return f64x2.extract_lane(sums, 0) - sign * f64x2.extract_lane(sums, 1);
}

export function dotImaginary(n: i32, sign: f64, x: usize, y: usize): f64 {
  const sums = sumProducts(n, x, y, true);
  return f64x2.extract_lane(sums, 0) + sign * f64x2.extract_lane(sums, 1);
}
