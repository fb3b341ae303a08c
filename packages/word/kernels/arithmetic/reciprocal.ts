// The reciprocal unit: a table look-up and two Newton steps x' = 2x - x^2 b, each on its own truncated multiplier.
import { COEFFICIENT, exponentOf, NORMAL_BIT, OVERFLOW_EXPONENT, SIGN } from './fields';

/** @inline */
function cut(value: u64, multiple: u64): u64 {
  return value & (0 - multiple);
}

/** All ones if bit n is set. @inline */
function gate(bits: u64, n: u64): u64 {
  return <u64>(<i64>(bits << (63 - n)) >> 63);
}

/** @inline */
function firstStep(coefficient: u64): u64 {
  const divisor = 257 + 2 * <u32>((coefficient >> 40) & 127);
  const guess = <u64>((131072 + divisor) / (2 * divisor));
  const square = guess * guess;
  let product: u64 = 0;
  for (let n: u64 = 0; n < 16; n++) product += (coefficient >> (39 - n)) & gate(square, n);
  return ((guess * 0x20001 - product) >> 6) & 0x3ffff;
}

/** Row n of the second multiplier. `b` has been shifted left by 3, so that every row is a right shift. @inline */
function row(square: u64, b: u64, n: u64, multiple: u64): u64 {
  return cut(b >> (35 - n), multiple) & gate(square, n);
}

/** Rows n to n + 3, each cut to its own multiple. @inline */
function fourRows(square: u64, b: u64, n: u64, m0: u64, m1: u64, m2: u64, m3: u64): u64 {
  return row(square, b, n, m0) + row(square, b, n + 1, m1) + row(square, b, n + 2, m2) + row(square, b, n + 3, m3);
}

/** @inline */
function secondStep(coefficient: u64, x: u64): u64 {
  // The multiplier has no row 2.
  const square = (x * x) & ~(<u64>4);
  const b = ((coefficient | NORMAL_BIT) >> 11) << 3;
  const total =
    cut(fourRows(square, b, 0, 4, 4, 4, 4) + fourRows(square, b, 4, 4, 4, 4, 4), 8) +
    cut(fourRows(square, b, 8, 2, 1, 1, 1), 4) +
    fourRows(square, b, 12, 4, 4, 8, 16) +
    cut(fourRows(square, b, 16, 4, 8, 4, 4) + fourRows(square, b, 20, 4, 4, 4, 4), 8) +
    cut(fourRows(square, b, 24, 2, 1, 1, 1), 4) +
    fourRows(square, b, 28, 4, 4, 8, 16) +
    cut(fourRows(square, b, 32, 4, 4, 4, 4), 8);
  return cut(((x << 31) - (((total + 8) >> 6) << 14) - 1) & COEFFICIENT, 1 << 15);
}

export function reciprocal(word: u64): u64 {
  const exponent = exponentOf(word);
  const signed = (word & SIGN) | secondStep(word & COEFFICIENT, firstStep(word & COEFFICIENT));
  if (exponent < 0x2002 || exponent >= OVERFLOW_EXPONENT) return (signed & ~NORMAL_BIT) | (OVERFLOW_EXPONENT << 48);
  return signed | NORMAL_BIT | ((0x8001 - exponent) << 48);
}
