import { sumOfLanes, swapParts } from '../vector/simd';
import { orderedSumError, productError, sumError } from './errors';

/** A sum below this part of its terms is rounding errors. Left there, they could outweigh a sparse matrix's small rows. */
const CANCELLED: f64 = 1e-28;

/** @inline */
function loadLanes(at: usize, isPair: bool): v128 {
  return isPair ? v128.load(at) : v128.load64_zero(at);
}

/** @inline */
function storeLanes(at: usize, value: v128, isPair: bool): void {
  if (isPair) v128.store(at, value);
  else v128.store64_lane(at, value, 0);
}

/** @inline */
function addToElements(a: v128, aLow: v128, x: usize, y: usize, pitch: usize, isPair: bool): void {
  const high = loadLanes(x, isPair);
  const product = f64x2.mul(a, high);
  const error = f64x2.add(
    productError(a, aLow, high, loadLanes(x + pitch, isPair), product),
    loadLanes(y + pitch, isPair),
  );
  const old = loadLanes(y, isPair);
  const sum = f64x2.add(old, product);
  const rest = f64x2.add(sumError(old, product, sum), error);
  const total = f64x2.add(sum, rest);
  const isNoise = f64x2.lt(f64x2.abs(total), f64x2.mul(f64x2.abs(product), f64x2.splat(CANCELLED)));
  storeLanes(y, v128.andnot(total, isNoise), isPair);
  storeLanes(y + pitch, v128.andnot(orderedSumError(sum, rest, total), isNoise), isPair);
}

/** y += (high + low) x, or 0 where that cancels. */
export function axpy(n: i32, high: f64, low: f64, x: usize, y: usize, pitch: usize): void {
  const a = f64x2.splat(high);
  const aLow = f64x2.splat(low);
  for (; n >= 2; n -= 2, x += 16, y += 16) addToElements(a, aLow, x, y, pitch, true);
  if (n > 0) addToElements(a, aLow, x, y, pitch, false);
}

/** Stores two numbers at `terms`, whose sum is the inner product. */
export function dot(n: i32, x: usize, y: usize, pitch: usize, terms: usize): void {
  let sum = f64x2.splat(0);
  let rest = sum;
  for (; n > 0; n -= 2, x += 16, y += 16) {
    const first = loadLanes(x, n > 1);
    const second = loadLanes(y, n > 1);
    const product = f64x2.mul(first, second);
    const error = productError(first, loadLanes(x + pitch, n > 1), second, loadLanes(y + pitch, n > 1), product);
    const next = f64x2.add(sum, product);
    rest = f64x2.add(rest, f64x2.add(sumError(sum, product, next), error));
    sum = next;
  }
  const total = f64x2.add(sum, swapParts(sum));
  v128.store64_lane(terms, total, 0);
  store<f64>(terms + 8, sumOfLanes(rest) + f64x2.extract_lane(sumError(sum, swapParts(sum), total), 0));
}
