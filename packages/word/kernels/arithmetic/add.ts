import { COEFFICIENT, exponentOf, LEAST_EXPONENT, OVERFLOW_EXPONENT, SIGN } from './fields';

/** The coefficient shifted right with no guard bit, and given its sign. @inline */
function aligned(word: u64, distance: u64): i64 {
  // Shift counts wrap at 64, so a greater distance is first made all ones.
  const shift = distance | <u64>(<i64>(63 - distance) >> 63);
  const sign = <i64>word >> 63;
  return (<i64>((word & COEFFICIENT) >> shift) ^ sign) - sign;
}

/** The floating-point add unit. It uses masks, as signs and exponents would defeat branch prediction. @inline */
export function add(a: u64, b: u64): u64 {
  const difference = <i64>(exponentOf(a) - exponentOf(b));
  const distanceOfA = <u64>(-difference & (difference >> 63));
  const larger = exponentOf(a) + distanceOfA;
  const sum = aligned(a, distanceOfA) + aligned(b, <u64>difference + distanceOfA);
  const magnitude = <u64>((sum ^ (sum >> 63)) - (sum >> 63));
  const zeros = clz<u64>(magnitude);
  const coefficient = (magnitude << zeros) >> 16;
  const exponent = larger + 16 - zeros;
  let result = (<u64>sum & SIGN) | (exponent << 48) | coefficient;
  if (larger - LEAST_EXPONENT >= OVERFLOW_EXPONENT - LEAST_EXPONENT - 1) {
    if (larger < LEAST_EXPONENT) result = 0;
    else if (max(larger, exponent) >= OVERFLOW_EXPONENT) result = (OVERFLOW_EXPONENT << 48) | coefficient;
  }
  return sum === 0 ? 0 : result;
}

/** @inline */
export function subtract(a: u64, b: u64): u64 {
  return add(a, b ^ SIGN);
}
