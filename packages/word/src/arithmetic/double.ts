// Cray's software double precision (DASS%, DSSS%, DMSS%, DDSS%), on normalised or zero operands.
// Out of range it behaves as the hardware does: zero below, exponent 0o60000 and the flag above.

import { EXPONENT_BIAS, LEAST_EXPONENT, OVERFLOW_EXPONENT } from '../words/exponent.ts';
import {
  bitLength,
  type CrayDoubleWords,
  checkDoubleArgument,
  joinDouble,
  type RealFields,
  splitDouble,
} from './format.ts';
import {
  type CrayStatus,
  crayAdd,
  crayMultiplyRounded,
  crayReciprocal,
  craySubtract,
  flagRangeError,
} from './units.ts';

const ZERO: RealFields = { negative: false, exponent: 0, coefficient: 0n };

function operands(routine: string, a: CrayDoubleWords, b: CrayDoubleWords): [RealFields, RealFields] {
  checkDoubleArgument(routine, 'a', a);
  checkDoubleArgument(routine, 'b', b);
  return [splitDouble(a), splitDouble(b)];
}

function deliver(fields: RealFields, status: CrayStatus | undefined): CrayDoubleWords {
  if (fields.exponent < LEAST_EXPONENT) return [0n, 0n];
  if (fields.exponent >= OVERFLOW_EXPONENT) flagRangeError(status);
  return joinDouble({ ...fields, exponent: Math.min(fields.exponent, OVERFLOW_EXPONENT) });
}

function sum(a: RealFields, b: RealFields): RealFields {
  const exponent = Math.max(a.exponent, b.exponent);
  const aligned = (x: RealFields): bigint => (x.negative ? -1n : 1n) * (x.coefficient >> BigInt(exponent - x.exponent));
  const total = aligned(a) + aligned(b);
  if (total === 0n) return ZERO;
  const magnitude = total < 0n ? -total : total;
  const excess = bitLength(magnitude) - 96;
  return { negative: total < 0n, exponent: exponent + excess, coefficient: magnitude >> BigInt(excess) };
}

function product(a: RealFields, b: RealFields): RealFields {
  const exact = a.coefficient * b.coefficient;
  if (exact === 0n) return ZERO;
  const negative = a.negative !== b.negative;
  const exponent = a.exponent + b.exponent - EXPONENT_BIAS;
  const shifted = (exact + (1n << 94n)) >> 95n;
  return shifted >> 96n === 0n
    ? { negative, exponent: exponent - 1, coefficient: shifted }
    : { negative, exponent, coefficient: ((exact >> 95n) + 1n) >> 1n };
}

/** A single-precision Newton step from the hardware's estimate, then a double-precision one. */
function inverse(words: CrayDoubleWords, status: CrayStatus | undefined): RealFields {
  const rounded = BigInt.asUintN(64, words[0] + ((words[1] >> 47n) & 1n)) | (1n << 47n);
  const estimate = crayReciprocal(rounded, status);
  const overshoot = crayMultiplyRounded(estimate, crayMultiplyRounded(estimate, rounded));
  const single = splitDouble([crayAdd(estimate, craySubtract(estimate, overshoot)), 0n]);
  const error = BigInt.asUintN(64, -product(single, splitDouble(words)).coefficient);
  const correction =
    error >> 63n === 1n
      ? { negative: false, exponent: EXPONENT_BIAS, coefficient: (1n << 96n) - (1n << 65n) + 2n * error }
      : { negative: false, exponent: EXPONENT_BIAS + 1, coefficient: (1n << 95n) + ((error + 1n) >> 1n) };
  return product(correction, single);
}

/**
 * Adds in Cray double precision, bit for bit as Cray's software did.
 *
 * @param a One term: two words, normalised or zero.
 * @param b The other term: two words, normalised or zero.
 * @param status If given, its `rangeError` is set on overflow.
 * @returns The sum, aligned to 96 bits with no guard bit and no rounding. Underflow gives zero.
 * @throws `BAD_ARGUMENT` if an operand is not two bigints from 0 to 2^64 - 1.
 */
export function crayDoubleAdd(a: CrayDoubleWords, b: CrayDoubleWords, status?: CrayStatus): CrayDoubleWords {
  return deliver(sum(...operands('crayDoubleAdd', a, b)), status);
}

/**
 * Subtracts in Cray double precision, bit for bit as Cray's software did.
 *
 * @param a The number to subtract from: two words, normalised or zero.
 * @param b The number to subtract: two words, normalised or zero.
 * @param status If given, its `rangeError` is set on overflow.
 * @returns The difference, aligned to 96 bits with no guard bit and no rounding. Underflow gives zero.
 * @throws `BAD_ARGUMENT` if an operand is not two bigints from 0 to 2^64 - 1.
 */
export function crayDoubleSubtract(a: CrayDoubleWords, b: CrayDoubleWords, status?: CrayStatus): CrayDoubleWords {
  const [left, right] = operands('crayDoubleSubtract', a, b);
  return deliver(sum(left, { ...right, negative: !right.negative }), status);
}

/**
 * Multiplies in Cray double precision, bit for bit as Cray's software did.
 *
 * @param a One factor: two words, normalised or zero.
 * @param b The other factor: two words, normalised or zero.
 * @param status If given, its `rangeError` is set on overflow.
 * @returns The product, rounded to 96 bits. Underflow gives zero.
 * @throws `BAD_ARGUMENT` if an operand is not two bigints from 0 to 2^64 - 1.
 */
export function crayDoubleMultiply(a: CrayDoubleWords, b: CrayDoubleWords, status?: CrayStatus): CrayDoubleWords {
  return deliver(product(...operands('crayDoubleMultiply', a, b)), status);
}

/**
 * Divides in Cray double precision, bit for bit as Cray's software did.
 *
 * @param a The dividend: two words, normalised or zero.
 * @param b The divisor: two words, normalised or zero.
 * @param status If given, its `rangeError` is set on overflow or a zero divisor.
 * @returns The quotient, to about 4 units in the last place. Underflow gives zero.
 * @throws `BAD_ARGUMENT` if an operand is not two bigints from 0 to 2^64 - 1.
 */
export function crayDoubleDivide(a: CrayDoubleWords, b: CrayDoubleWords, status?: CrayStatus): CrayDoubleWords {
  const [dividend] = operands('crayDoubleDivide', a, b);
  return deliver(product(inverse(b, status), dividend), status);
}
