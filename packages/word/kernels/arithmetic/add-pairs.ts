// The add unit on two elements at once. SIMD has no shift by lane and no count of leading zeros, so binary64
// does both: coefficients of 48 bits and their sums are exact in it, and its sums come normalised.
import { COEFFICIENT, LEAST_EXPONENT, NORMAL_BIT, OVERFLOW_EXPONENT, SIGN } from './fields';

const EXPONENT: u64 = 0x7fff000000000000;
/** A coefficient in the low bits of this binary64, 2^52, adds its own value to it. */
const TWO_TO_52: u64 = 0x4330000000000000;
const ONE: u64 = 0x3ff0000000000000;
/** The biased binary64 exponent of a sum that needs no shift. */
const UNSHIFTED: u64 = 1023 + 47;

/** V8 builds a vector constant anew at each use, but keeps one that depends on a variable, here always 0. @inline */
function both(word: u64, zero: u64): v128 {
  return i64x2.splat(word | zero);
}

/** Signed coefficients, shifted right to the larger exponent. @inline */
function aligned(words: v128, exponents: v128, larger: v128, zero: u64): v128 {
  const coefficients = f64x2.sub(
    v128.or(v128.and(words, both(COEFFICIENT, zero)), both(TWO_TO_52, zero)),
    both(TWO_TO_52, zero),
  );
  const distance = i16x8.min_u(i16x8.sub(larger, exponents), both(64 << 48, zero));
  const scale = v128.or(i64x2.sub(both(ONE, zero), i64x2.shl(distance, 4)), v128.and(words, both(SIGN, zero)));
  return f64x2.trunc(f64x2.mul(coefficients, scale));
}

/**
 * Adds, or with SIGN in `flip` subtracts, up to `pairs` pairs, and stops before one that is near overflow.
 * Steps are those of single words. Returns how many words it has done.
 */
export function addPairs(pairs: u32, flip: u64, a: usize, aStep: usize, b: usize, bStep: usize, result: usize): u32 {
  const zero = flip << 1;
  let done: u32 = 0;
  for (; done < 2 * pairs; done += 2) {
    const x = v128.load64_lane(a + aStep, v128.load64_zero(a), 1);
    const y = v128.xor(v128.load64_lane(b + bStep, v128.load64_zero(b), 1), both(flip, zero));
    const xExponents = v128.and(x, both(EXPONENT, zero));
    const yExponents = v128.and(y, both(EXPONENT, zero));
    const larger = i16x8.max_u(xExponents, yExponents);
    if (v128.any_true(i16x8.sub_sat_u(larger, both((OVERFLOW_EXPONENT - 2) << 48, zero)))) break;
    const sum = f64x2.add(aligned(x, xExponents, larger, zero), aligned(y, yExponents, larger, zero));
    const magnitude = v128.andnot(sum, both(SIGN, zero));
    const coefficient = v128.and(v128.or(i64x2.shr_u(magnitude, 5), both(NORMAL_BIT, zero)), both(COEFFICIENT, zero));
    const exponent = i64x2.add(
      i64x2.sub(larger, both(UNSHIFTED << 48, zero)),
      v128.and(i64x2.shr_u(magnitude, 4), both(EXPONENT, zero)),
    );
    const isZero = v128.or(f64x2.eq(sum, f64x2.splat(0)), i64x2.gt_s(both(LEAST_EXPONENT << 48, zero), larger));
    v128.store(
      result + (done << 3),
      v128.andnot(v128.or(v128.or(coefficient, exponent), v128.and(sum, both(SIGN, zero))), isZero),
    );
    a += 2 * aStep;
    b += 2 * bStep;
  }
  return done;
}
