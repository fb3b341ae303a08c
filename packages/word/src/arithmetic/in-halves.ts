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

/**
 * Reads an ordinary Cray real without making a bigint.
 *
 * @param halves Words as pairs of 32-bit halves, low half first.
 * @param at The index of the word's low half.
 * @returns Its value; or NaN unless it is zero, or is normalised and a normal binary64 number.
 */
export function realInHalves(halves: Int32Array, at: number): number {
  const low = halves[at];
  const high = halves[at + 1];
  const exponent = ((high >> 16) & 0x7fff) - EXPONENT_DIFFERENCE;
  if (exponent < 1 || exponent > 2046 || (high & 0x8000) === 0) return (low | high) === 0 ? 0 : Number.NaN;
  bits[0] = low << 5;
  bits[1] = (high & SIGN) | (exponent << 20) | ((high & 0x7fff) << 5) | (low >>> 27);
  return number[0];
}

/**
 * Stores an ordinary number as the nearest Cray real, with ties to even, without making a bigint.
 *
 * @param halves Words as pairs of 32-bit halves, low half first.
 * @param at The index of the word's low half.
 * @param value The number to store.
 * @returns True; or false, with nothing stored, unless the number is zero or normal.
 */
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

/**
 * Reads a Cray integer without making a bigint.
 *
 * @param halves Words as pairs of 32-bit halves, low half first.
 * @param at The index of the word's low half.
 * @returns Its value, or NaN if its magnitude is about 2^52 or more.
 */
export function integerInHalves(halves: Int32Array, at: number): number {
  const high = halves[at + 1];
  if (high === halves[at] >> 31) return halves[at];
  return high >= 2 ** 20 || high <= -(2 ** 20) ? Number.NaN : high * 2 ** 32 + (halves[at] >>> 0);
}

/**
 * Stores a Cray integer without making a bigint.
 *
 * @param halves Words as pairs of 32-bit halves, low half first.
 * @param at The index of the word's low half.
 * @param value A whole number of at most 53 bits, which is not checked.
 */
export function putIntegerInHalves(halves: Int32Array, at: number, value: number): void {
  halves[at] = value;
  halves[at + 1] = Math.floor(value / 2 ** 32);
}

/**
 * Makes a function that does one operation of Cray double precision without making a bigint.
 *
 * @param operator Which of the four operations.
 * @returns A function of four words, as halves in the shared memory, that replaces the first two by their result with
 *   the next two. It returns false, and changes nothing, for a zero divisor and for an operand that is unnormalised or
 *   beyond 10^±1100.
 */
export function doubleInHalves(operator: '+' | '-' | '*' | '/'): (halves: Int32Array) => boolean {
  const operation = { '+': ADD, '-': SUBTRACT, '*': MULTIPLY, '/': DIVIDE }[operator];
  return (halves): boolean => crayDoubleKernel().operateDouble(operation, halves.byteOffset) === 1;
}
