// Cray's software double precision, as in src/arithmetic/double.ts, for operands far from overflow and underflow.
// A number is two words in memory: a real, and 48 more bits of its coefficient.
import { ADD, MULTIPLY, SUBTRACT } from '../../src/arithmetic/operations';
import { add, subtract } from './add';
import { BIAS, COEFFICIENT, exponentOf, NORMAL_BIT, SIGN } from './fields';
import { multiplyRounded } from './multiply';
import { reciprocal } from './reciprocal';

const MODERATE: u64 = 0xf00;
const PIECE: u64 = 0xffffff;

/** @inline */
function isModerate(at: usize): bool {
  const first = load<u64>(at);
  const second = load<u64>(at, 8);
  if (first === 0) return second === 0;
  return (first & NORMAL_BIT) !== 0 && second <= COEFFICIENT && exponentOf(first) - (BIAS - MODERATE) < 2 * MODERATE;
}

/** @inline */
function put(to: usize, sign: u64, exponent: u64, high: u64, low: u64): void {
  store<u64>(to, sign | (exponent << 48) | high);
  store<u64>(to, low, 8);
}

/** @inline */
function alignedHigh(high: u64, distance: u64): i64 {
  return <i64>(distance < 48 ? high >> distance : 0);
}

/** @inline */
function alignedLow(high: u64, low: u64, distance: u64): i64 {
  if (distance < 48) return <i64>(((high << (48 - distance)) | (low >> distance)) & COEFFICIENT);
  return <i64>(distance < 96 ? high >> (distance - 48) : 0);
}

function sum(a: u64, aLow: u64, b: u64, bLow: u64, to: usize): void {
  let exponent = max(exponentOf(a), exponentOf(b));
  const signOfA = (<i64>a >> 63) | 1;
  const signOfB = (<i64>b >> 63) | 1;
  const distanceOfA = exponent - exponentOf(a);
  const distanceOfB = exponent - exponentOf(b);
  let low =
    signOfA * alignedLow(a & COEFFICIENT, aLow, distanceOfA) + signOfB * alignedLow(b & COEFFICIENT, bLow, distanceOfB);
  let high = signOfA * alignedHigh(a & COEFFICIENT, distanceOfA) + signOfB * alignedHigh(b & COEFFICIENT, distanceOfB);
  const sign = <u64>(high + (low >> 48)) & SIGN;
  if (sign) {
    low = -low;
    high = -high;
  }
  let upper = <u64>(high + (low >> 48));
  let lower = <u64>low & COEFFICIENT;
  if (upper === 0) {
    upper = lower;
    lower = 0;
    exponent -= 48;
  }
  const shift = clz<u64>(upper) - 16;
  if (upper === 0) put(to, 0, 0, 0, 0);
  else if (upper > COEFFICIENT) put(to, sign, exponent + 1, upper >> 1, ((upper & 1) << 47) | (lower >> 1));
  else put(to, sign, exponent - shift, (upper << shift) | (lower >> (48 - shift)), (lower << shift) & COEFFICIENT);
}

function product(a: u64, aLow: u64, b: u64, bLow: u64, to: usize): void {
  if (a === 0 || b === 0) {
    put(to, 0, 0, 0, 0);
    return;
  }
  const a0 = aLow & PIECE;
  const a1 = aLow >> 24;
  const a2 = a & PIECE;
  const a3 = (a >> 24) & PIECE;
  const b0 = bLow & PIECE;
  const b1 = bLow >> 24;
  const b2 = b & PIECE;
  const b3 = (b >> 24) & PIECE;
  // Long multiplication in columns of 24 bits, each with the carry from the one before.
  const column1 = a0 * b1 + a1 * b0 + ((a0 * b0) >> 24);
  const column2 = a0 * b2 + a1 * b1 + a2 * b0 + (column1 >> 24);
  const column3 = a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0 + (column2 >> 24);
  const column4 = a1 * b3 + a2 * b2 + a3 * b1 + (column3 >> 24);
  const column5 = a2 * b3 + a3 * b2 + (column4 >> 24);
  const high = a3 * b3 + (column5 >> 24);
  const low = ((column5 & PIECE) << 24) | (column4 & PIECE);
  const bit95 = (column3 >> 23) & 1;
  const doubledLow = 2 * low + bit95 + ((column3 >> 22) & 1);
  const doubledHigh = 2 * high + (doubledLow >> 48);
  const sign = (a ^ b) & SIGN;
  const exponent = exponentOf(a) + exponentOf(b) - BIAS;
  if (doubledHigh <= COEFFICIENT) put(to, sign, exponent - 1, doubledHigh, doubledLow & COEFFICIENT);
  else put(to, sign, exponent, high + ((low + bit95) >> 48), (low + bit95) & COEFFICIENT);
}

/** A single-precision Newton step from the hardware's estimate, then a double-precision one. */
function inverse(b: u64, bLow: u64, to: usize): void {
  const rounded = (b + (bLow >> 47)) | NORMAL_BIT;
  const estimate = reciprocal(rounded);
  const single = add(estimate, subtract(estimate, multiplyRounded(estimate, multiplyRounded(estimate, rounded))));
  product(single, 0, b, bLow, to);
  const error = 0 - ((load<u64>(to) << 48) | load<u64>(to, 8));
  if (error & SIGN) {
    // 2^96 - 2^65 + 2 error
    product((BIAS << 48) | (COEFFICIENT - 0x1ffff + (error >> 47)), (error << 1) & COEFFICIENT, single, 0, to);
  } else {
    const half = (error + 1) >> 1;
    product(((BIAS + 1) << 48) | (NORMAL_BIT + (half >> 48)), half & COEFFICIENT, single, 0, to);
  }
}

/** Replaces the number at `at` by its sum, difference, product or quotient with the next, or returns 0 and leaves it. */
export function operateDouble(operation: i32, at: usize): u32 {
  if (!isModerate(at) || !isModerate(at + 16)) return 0;
  const a = load<u64>(at);
  const aLow = load<u64>(at, 8);
  const b = load<u64>(at, 16);
  const bLow = load<u64>(at, 24);
  if (operation === ADD || operation === SUBTRACT) sum(a, aLow, operation === ADD ? b : b ^ SIGN, bLow, at);
  else if (operation === MULTIPLY) product(a, aLow, b, bLow, at);
  else if (b === 0) return 0;
  else {
    inverse(b, bLow, at);
    product(load<u64>(at), load<u64>(at, 8), a, aLow, at);
  }
  return 1;
}
