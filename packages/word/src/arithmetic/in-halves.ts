// Ordinary values in words that are seen as pairs of 32-bit halves, low half first. A linker calls these millions of
// times a second, so they make no bigint, and leave anything unusual to the general functions.
import { crayDoubleKernel } from '../generated/cray-double.ts';
import { EXPONENT_BIAS } from '../words/exponent.ts';
import { ADD, DIVIDE, MULTIPLY, SUBTRACT } from './operations.ts';

const number: Float64Array = /* @__PURE__ */ new Float64Array(1);
const bits: Int32Array = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => number.buffer)());

/** A binary64 exponent is this much less than the Cray's for the same number. */
const EXPONENT_DIFFERENCE: number = EXPONENT_BIAS - 1022;
const SIGN = -0x8000_0000;

/** The real in the word that starts at `halves[at]`. NaN unless it is zero, or normalised and a normal binary64. */
export function realInHalves(halves: Int32Array, at: number): number {
  const low = halves[at];
  const high = halves[at + 1];
  const exponent = ((high >> 16) & 0x7fff) - EXPONENT_DIFFERENCE;
  if (exponent < 1 || exponent > 2046 || (high & 0x8000) === 0) return (low | high) === 0 ? 0 : Number.NaN;
  bits[0] = low << 5;
  bits[1] = (high & SIGN) | (exponent << 20) | ((high & 0x7fff) << 5) | (low >>> 27);
  return number[0];
}

/** Stores the nearest real, ties to even, in the word at `halves[at]`. False, storing nothing, unless zero or normal. */
export function putRealInHalves(halves: Int32Array, at: number, value: number): boolean {
  number[0] = value;
  const exponent = (bits[1] >> 20) & 0x7ff;
  if (exponent === 0 || exponent === 0x7ff) {
    if (value === 0) halves[at] = halves[at + 1] = 0;
    return value === 0;
  }
  const rounded = (bits[0] >>> 0) + 15 + ((bits[0] >> 5) & 1);
  // A carry out of the fraction raises the exponent, as it should.
  const upper = (bits[1] & ~SIGN) + (rounded > 0xffff_ffff ? 1 : 0);
  halves[at] = (upper << 27) | (rounded >>> 5);
  halves[at + 1] = (bits[1] & SIGN) | (((upper >> 20) + EXPONENT_DIFFERENCE) << 16) | 0x8000 | ((upper >> 5) & 0x7fff);
  return true;
}

/** The integer in the word at `halves[at]`, or NaN if its magnitude is 2^52 or more. */
export function integerInHalves(halves: Int32Array, at: number): number {
  const high = halves[at + 1];
  if (high === halves[at] >> 31) return halves[at];
  return high >= 2 ** 20 || high <= -(2 ** 20) ? Number.NaN : high * 2 ** 32 + (halves[at] >>> 0);
}

/** Stores a whole number of at most 53 bits in the word at `halves[at]`. */
export function putIntegerInHalves(halves: Int32Array, at: number, value: number): void {
  halves[at] = value;
  halves[at + 1] = Math.floor(value / 2 ** 32);
}

/**
 * Cray's double-precision arithmetic, as a function that replaces the number in the first two words of `halves` by its
 * result with that in the next two. `halves` must be in the shared memory. It is false, and changes nothing, for a zero
 * divisor and for an operand that is unnormalised or beyond 10^±1100.
 */
export function doubleInHalves(operator: '+' | '-' | '*' | '/'): (halves: Int32Array) => boolean {
  const operation = { '+': ADD, '-': SUBTRACT, '*': MULTIPLY, '/': DIVIDE }[operator];
  return (halves): boolean => crayDoubleKernel().operateDouble(operation, halves.byteOffset) === 1;
}
