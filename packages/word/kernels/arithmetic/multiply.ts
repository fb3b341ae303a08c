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
 * The sum of the one-bit products a_i b_j with i + j >= 40, in units of 2^40. It is the whole product less
 * columns 0 to 39. Columns 34 to 39 are counted; the others come to less than 2^40, so rounding down removes them.
 * @inline
 */
function pyramid(a: u64, b: u64): u64 {
  const aLow = a & 0xffffff;
  const bLow = b & 0xffffff;
  const middle = (a >> 24) * bLow + aLow * (b >> 24) + ((aLow * bLow) >> 24);
  const fromColumn34 = (((a >> 24) * (b >> 24)) << 14) + (middle >> 10);
  const facing = reverse40(b);
  const dropped =
    (popcnt<u64>(a & facing) << 5) +
    (popcnt<u64>(a & (facing >> 1)) << 4) +
    (popcnt<u64>(a & (facing >> 2)) << 3) +
    (popcnt<u64>(a & (facing >> 3)) << 2) +
    (popcnt<u64>(a & (facing >> 4)) << 1) +
    popcnt<u64>(a & (facing >> 5));
  return (fromColumn34 - dropped) >> 6;
}

/** Makes the result word from the 56-bit total. @inline */
function deliver(a: u64, b: u64, total: u64): u64 {
  const exponentOfA = exponentOf(a);
  const exponentOfB = exponentOf(b);
  const exponent = exponentOfA + exponentOfB - BIAS;
  const sign = (a ^ b) & SIGN;
  const shift = ((total >> 55) & 1) ^ 1;
  const coefficient = (total << (8 + shift)) >> 16;
  let result = sign | ((exponent - shift) << 48) | coefficient;
  const span = OVERFLOW_EXPONENT - LEAST_EXPONENT;
  if (((exponentOfA - LEAST_EXPONENT) | (exponentOfB - LEAST_EXPONENT) | (exponent - LEAST_EXPONENT)) >= span) {
    // Two zero exponents ask for an integer multiply.
    if ((exponentOfA | exponentOfB) === 0) result = sign | ((total >> 8) & COEFFICIENT);
    else if (exponentOfA === 0 || exponentOfB === 0 || <i64>exponent < <i64>LEAST_EXPONENT) result = 0;
    else if (max(exponent, max(exponentOfA, exponentOfB)) >= OVERFLOW_EXPONENT) {
      result = sign | (OVERFLOW_EXPONENT << 48) | coefficient;
    }
  }
  return result;
}

/** @inline */
export function multiply(a: u64, b: u64): u64 {
  return deliver(a, b, pyramid(a & COEFFICIENT, b & COEFFICIENT) + COMPENSATION);
}

/** @inline */
export function multiplyRounded(a: u64, b: u64): u64 {
  return deliver(a, b, pyramid(a & COEFFICIENT, b & COEFFICIENT) + COMPENSATION + ROUND_BITS);
}

/** @inline */
export function multiplyHalf(a: u64, b: u64): u64 {
  return (deliver(a, b, pyramid(a & COEFFICIENT, b & COEFFICIENT) + COMPENSATION + HALF_ROUND_BITS) >> 19) << 19;
}

/** 2 - a b, for a product close to 1. @inline */
export function iterate(a: u64, b: u64): u64 {
  return deliver(a, b, ITERATION_CONSTANT - pyramid(a & COEFFICIENT, b & COEFFICIENT));
}
