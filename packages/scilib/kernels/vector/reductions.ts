// Element i goes into partial sum i mod 8; the eight are added as a tree, and the last n mod 8 elements after that.
import { addProduct } from './simd';

/** @inline */
function total(s0: v128, s1: v128, s2: v128, s3: v128): f64 {
  const pair = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function dot(n: i32, x: usize, y: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (; n >= 8; n -= 8, x += 64, y += 64) {
    s0 = addProduct(s0, v128.load(x), v128.load(y));
    s1 = addProduct(s1, v128.load(x, 16), v128.load(y, 16));
    s2 = addProduct(s2, v128.load(x, 32), v128.load(y, 32));
    s3 = addProduct(s3, v128.load(x, 48), v128.load(y, 48));
  }
  let result = total(s0, s1, s2, s3);
  for (; n > 0; n--, x += 8, y += 8) result += load<f64>(x) * load<f64>(y);
  return result;
}

/** Sums the elements with only the bits of `mask` kept. @inline */
function sumMasked(n: i32, x: usize, mask: i64): f64 {
  const masks = i64x2.splat(mask);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (; n >= 8; n -= 8, x += 64) {
    s0 = f64x2.add(s0, v128.and(v128.load(x), masks));
    s1 = f64x2.add(s1, v128.and(v128.load(x, 16), masks));
    s2 = f64x2.add(s2, v128.and(v128.load(x, 32), masks));
    s3 = f64x2.add(s3, v128.and(v128.load(x, 48), masks));
  }
  let result = total(s0, s1, s2, s3);
  for (; n > 0; n--, x += 8) result += reinterpret<f64>(load<i64>(x) & mask);
  return result;
}

export function sum(n: i32, x: usize): f64 {
  return sumMasked(n, x, -1);
}

export function sumMagnitudes(n: i32, x: usize): f64 {
  return sumMasked(n, x, i64.MAX_VALUE);
}

/** The offset of the first element of largest magnitude, for n > 0. A NaN wins only in first place. */
export function largestMagnitudeAt(n: i32, x: usize): i32 {
  let best = 0;
  let largest = abs(load<f64>(x));
  for (let first = 0; first < n; first += 8) {
    const at = x + first * 8;
    if (first + 8 <= n) {
      const bound = f64x2.splat(largest);
      const low = f64x2.pmax(f64x2.pmax(bound, f64x2.abs(v128.load(at))), f64x2.abs(v128.load(at, 16)));
      const high = f64x2.pmax(f64x2.pmax(bound, f64x2.abs(v128.load(at, 32))), f64x2.abs(v128.load(at, 48)));
      if (!v128.any_true(f64x2.gt(f64x2.pmax(low, high), bound))) continue;
    }
    for (let i = first; i < min(n, first + 8); i++) {
      const magnitude = abs(load<f64>(x + i * 8));
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
  }
  return best;
}
