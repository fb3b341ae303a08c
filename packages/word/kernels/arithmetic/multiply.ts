import { BIAS, COEFFICIENT, exponentOf, LEAST_EXPONENT, OVERFLOW_EXPONENT, SIGN } from './fields';

/** Makes up for the average of what the pyramid drops. */
const COMPENSATION: u64 = 9;
const ROUND_BITS: u64 = 96;
const HALF_ROUND_BITS: u64 = 3 << 24;
const ITERATION_CONSTANT: u64 = 198;

/** @inline */
function swapGroups(bits: u64, mask: u64, width: u64): u64 {
  return ((bits & mask) << width) | ((bits >> width) & mask);
}

/** The low 40 bits in reverse order. @inline */
function reverse40(bits: u64): u64 {
  let reversed = swapGroups(bits, 0x5555555555555555, 1);
  reversed = swapGroups(reversed, 0x3333333333333333, 2);
  reversed = swapGroups(reversed, 0x0f0f0f0f0f0f0f0f, 4);
  reversed = swapGroups(reversed, 0x00ff00ff00ff00ff, 8);
  reversed = swapGroups(reversed, 0x0000ffff0000ffff, 16);
  return rotl<u64>(reversed, 32) >> 24;
}

/**
 * What columns 34 to 39 of the product of two coefficients add up to, in units of 2^34. Columns 0 to 33 come to
 * less than 2^40, so taking this from the product and rounding down leaves just the columns from 40.
 * @inline
 */
function droppedColumns(a: u64, b: u64): u64 {
  const facing = reverse40(b);
  return (
    (popcnt<u64>(a & facing) << 5) +
    (popcnt<u64>(a & (facing >> 1)) << 4) +
    (popcnt<u64>(a & (facing >> 2)) << 3) +
    (popcnt<u64>(a & (facing >> 3)) << 2) +
    (popcnt<u64>(a & (facing >> 4)) << 1) +
    popcnt<u64>(a & (facing >> 5))
  );
}

/**
 * The 56-bit total, right in all but its low 7 bits, which are never used: a constant plus or minus the pyramid,
 * the sum of the one-bit products a_i b_j with i + j >= 40 in units of 2^40.
 * @inline
 */
function total(a: u64, b: u64, constant: u64, negated: bool): u64 {
  const aLow = a & 0xffffff;
  const bLow = b & 0xffffff;
  const aHigh = (a >> 24) & 0xffffff;
  const bHigh = (b >> 24) & 0xffffff;
  const fromColumn34 = ((aHigh * bHigh) << 14) + ((aHigh * bLow + aLow * bHigh + ((aLow * bLow) >> 24)) >> 10);
  // Each of b's low 40 bits that is set loses less than a unit, which seldom reaches the bits that count.
  const whole = fromColumn34 >> 6;
  const loss = popcnt<u64>(b << 24);
  const least = negated ? constant - whole : constant + whole - loss;
  if ((least & 127) + loss < 128) return least;
  const pyramid = (fromColumn34 - droppedColumns(a, b)) >> 6;
  return negated ? constant - pyramid : constant + pyramid;
}

/** Makes the result word from the 56-bit total. @inline */
function deliver(a: u64, b: u64, sum: u64): u64 {
  const exponentOfA = exponentOf(a);
  const exponentOfB = exponentOf(b);
  const exponent = exponentOfA + exponentOfB - BIAS;
  const sign = (a ^ b) & SIGN;
  const shift = ((sum >> 55) & 1) ^ 1;
  const coefficient = (sum << (8 + shift)) >> 16;
  let result = sign | ((exponent - shift) << 48) | coefficient;
  const span = OVERFLOW_EXPONENT - LEAST_EXPONENT;
  if (((exponentOfA - LEAST_EXPONENT) | (exponentOfB - LEAST_EXPONENT) | (exponent - LEAST_EXPONENT)) >= span) {
    // Two zero exponents ask for an integer multiply.
    if ((exponentOfA | exponentOfB) === 0) result = sign | ((sum >> 8) & COEFFICIENT);
    else if (exponentOfA === 0 || exponentOfB === 0 || <i64>exponent < <i64>LEAST_EXPONENT) result = 0;
    else if (max(exponent, max(exponentOfA, exponentOfB)) >= OVERFLOW_EXPONENT) {
      result = sign | (OVERFLOW_EXPONENT << 48) | coefficient;
    }
  }
  return result;
}

/** @inline */
export function multiply(a: u64, b: u64): u64 {
  return deliver(a, b, total(a, b, COMPENSATION, false));
}

/** @inline */
export function multiplyRounded(a: u64, b: u64): u64 {
  return deliver(a, b, total(a, b, COMPENSATION + ROUND_BITS, false));
}

/** @inline */
export function multiplyHalf(a: u64, b: u64): u64 {
  return (deliver(a, b, total(a, b, COMPENSATION + HALF_ROUND_BITS, false)) >> 19) << 19;
}

/** 2 - a b, for a product close to 1. @inline */
export function iterate(a: u64, b: u64): u64 {
  return deliver(a, b, total(a, b, ITERATION_CONSTANT, true));
}
