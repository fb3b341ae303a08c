// Double-double arithmetic (Dekker, 1971): a value is the unevaluated sum of two binary64 numbers, the second holding
// what rounding took from the first. The rounding error of a sum (Knuth, 1969) or a product (Dekker) can itself be
// computed exactly, and all else is built on that. Nothing is checked here, and kernels/parts/double.ts does the same
// operations in the same order.
import type { Double } from '@coslib/word';

/** 2^27 + 1, which parts a number into two halves of 26 bits. */
const SPLITTER = 134217729;

export function widen(x: number): Double {
  return { hi: x, lo: 0 };
}

/** Whether x is so far from overflow and underflow that products of two such numbers keep all their bits. */
export function isModerateNumber(x: number): boolean {
  return Math.abs(x) > 1e-120 && Math.abs(x) < 1e120;
}

/** Whether d is moderate and normalised. Zero is not. */
export function isModerate(d: Double): boolean {
  return isModerateNumber(d.hi) && Math.abs(d.lo) <= Math.abs(d.hi) * Number.EPSILON;
}

/** a + b - sum exactly, where sum is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

function roundedHead(x: number): number {
  const spread = x * SPLITTER;
  return spread - (spread - x);
}

/** a b - product exactly, where product is the rounded a b. A NaN if a or b is above 2^996. */
export function productError(a: number, b: number, product: number): number {
  const aHead = roundedHead(a);
  const bHead = roundedHead(b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  return aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
}

/** The exact sum of two numbers, the larger first. Adding 0 turns -0 into 0. */
export function normalise(large: number, small: number): Double {
  const hi = large + small;
  return { hi: hi + 0, lo: large - hi + small };
}

export function exactProduct(a: number, b: number): Double {
  const product = a * b;
  return { hi: product + 0, lo: productError(a, b, product) + 0 };
}

export function negate(d: Double): Double {
  return { hi: 0 - d.hi, lo: 0 - d.lo };
}

/** d times a power of two. */
export function scale(d: Double, factor: number): Double {
  return { hi: d.hi * factor, lo: d.lo * factor };
}

/** The low parts are summed exactly too, so that the error stays relative when the high parts cancel. */
export function add(a: Double, b: Double): Double {
  const highs = a.hi + b.hi;
  const lows = a.lo + b.lo;
  const middle = sumError(a.hi, b.hi, highs) + lows;
  const rough = highs + middle;
  return normalise(rough, highs - rough + middle + sumError(a.lo, b.lo, lows));
}

export function subtract(a: Double, b: Double): Double {
  return add(a, negate(b));
}

export function multiply(a: Double, b: Double): Double {
  const product = a.hi * b.hi;
  return normalise(product, productError(a.hi, b.hi, product) + (a.hi * b.lo + a.lo * b.hi));
}

export function divide(a: Double, b: Double): Double {
  const quotient = a.hi / b.hi;
  const product = quotient * b.hi;
  const left = a.hi - product - productError(quotient, b.hi, product) + (a.lo - quotient * b.lo);
  return normalise(quotient, left / b.hi);
}

/** One Newton step from the binary64 root. d is positive. */
export function squareRoot(d: Double): Double {
  const root = Math.sqrt(d.hi);
  const square = root * root;
  return normalise(root, (d.hi - square - productError(root, root, square) + d.lo) / (2 * root));
}
