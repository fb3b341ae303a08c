// Arithmetic on two binary64 lanes at once, and the error terms that carry a result past 53 bits.

/** Adding this rounds a number to a whole one, which is then also in the low 32 bits of its lane. */
export const ROUNDER: f64 = 6755399441055744;
export const HALF_PI_HIGH: f64 = 1.5707963267948966;
export const HALF_PI_LOW: f64 = 6.123233995736766e-17;

/** @inline */
export function both(value: f64): v128 {
  return f64x2.splat(value);
}

/** @inline */
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

/** @inline */
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

/** @inline */
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** @inline */
export function times(a: v128, factor: f64): v128 {
  return f64x2.mul(a, both(factor));
}

/** constant + slope x. @inline */
export function line(constant: f64, slope: f64, x: v128): v128 {
  return add(both(constant), times(x, slope));
}

/** constant + x rest, a step of Horner's rule. @inline */
export function step(constant: f64, x: v128, rest: v128): v128 {
  return add(both(constant), mul(x, rest));
}

/** @inline */
export function choose(mask: v128, ifSet: v128, ifClear: v128): v128 {
  return v128.bitselect(ifSet, ifClear, mask);
}

/** Keeps x between -limit and limit. A NaN stays one. @inline */
export function clamp(x: v128, limit: f64): v128 {
  return f64x2.pmax(f64x2.pmin(x, both(limit)), both(-limit));
}

/** @inline */
export function isNegative(x: v128): v128 {
  return f64x2.lt(x, both(0));
}

/** @inline */
export function negateWhere(mask: v128, x: v128): v128 {
  return v128.xor(x, v128.and(mask, i64x2.splat(i64.MIN_VALUE)));
}

/** The leading 26 bits of x, so that two of them multiply exactly. @inline */
export function head(x: v128): v128 {
  return v128.and(x, i64x2.splat(-134217728));
}

/** a + b - sum exactly, where sum is the rounded a + b and |a| >= |b| or a is 0. @inline */
export function orderedSumError(a: v128, b: v128, sum: v128): v128 {
  return add(sub(a, sum), b);
}

/** a + b - sum exactly, where sum is the rounded a + b. @inline */
export function sumError(a: v128, b: v128, sum: v128): v128 {
  const bPart = sub(sum, a);
  return add(sub(a, sub(sum, bPart)), sub(b, bPart));
}

/** a b - product to within 2^-76 a b, where product is the rounded a b. It cannot overflow. @inline */
export function productError(a: v128, b: v128, product: v128): v128 {
  const aHead = head(a);
  const bHead = head(b);
  return add(add(sub(mul(aHead, bHead), product), mul(aHead, sub(b, bHead))), mul(sub(a, aHead), b));
}

/** (n + nLow) / (d + dLow) - quotient, where quotient is the rounded n / d and the low parts are tiny. @inline */
export function quotientError(n: v128, nLow: v128, d: v128, dLow: v128, quotient: v128): v128 {
  const product = mul(quotient, d);
  const remainder = sub(sub(n, product), productError(quotient, d, product));
  return f64x2.div(add(remainder, sub(nLow, mul(quotient, dLow))), d);
}

/** (n + nLow) / (d + dLow), rounded once. The low parts need only be smaller than the high ones. @inline */
export function ratio(n: v128, nLow: v128, d: v128, dLow: v128): v128 {
  const top = add(n, nLow);
  const bottom = add(d, dLow);
  const quotient = f64x2.div(top, bottom);
  const topLow = orderedSumError(n, nLow, top);
  return add(quotient, quotientError(top, topLow, bottom, orderedSumError(d, dLow, bottom), quotient));
}

/** The first members of two pairs. @inline */
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The second members of two pairs. @inline */
export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The addresses of table entries, from their byte offsets in the 32-bit lanes. @inline */
export function addresses(offsets: v128, mask: i32, table: usize): v128 {
  return i32x4.add(v128.and(offsets, i32x4.splat(mask)), i32x4.splat(i32(table)));
}

/** The bits of |x|, which are in the order of the magnitudes. @inline */
export function magnitudeBits(x: v128): v128 {
  return v128.and(x, i64x2.splat(i64.MAX_VALUE));
}
