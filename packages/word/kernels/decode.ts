// Cray, IBM and CDC reals to IEEE, rounded to nearest even, for an even, positive count. Each function returns
// false if a value might lie outside its target's range; its output is then meaningless.
//
// An integer f below 2^52, set into the empty fraction of a binary64 power of two B, gives B + f ulp(B). Taking B away
// leaves f scaled, exactly, whether or not the input was normalised.

const CRAY64: i32 = 0;
const IBM32: i32 = 1;
const IBM64: i32 = 2;

/** @inline */
function scaled(integers: v128, power: v128): v128 {
  return f64x2.sub(v128.or(power, integers), power);
}

/** For `swizzle`: the bytes of two reals, as two 64-bit integers with each real at the top. @inline */
function byteOrder(format: i32, littleEndian: i32): v128 {
  let first: i64 = littleEndian ? 0x0706050403020100 : 0x0001020304050607;
  if (format === IBM32) first = littleEndian ? 0x0302010040404040 : 0x0001020340404040;
  return i64x2.replace_lane(i64x2.splat(first), 1, first + (format === IBM32 ? 4 : 8) * 0x0101010101010101);
}

/** `least` and `most` bound the exponent fields that are safe, as they stand in a real's top 16 bits. @inline */
function decode(
  format: i32,
  single: bool,
  least: i32,
  most: i32,
  count: i32,
  littleEndian: i32,
  from: usize,
  to: usize,
): bool {
  const order = byteOrder(format, littleEndian);
  const sign = i64x2.splat(i64.MIN_VALUE);
  const exponentMask = i64x2.splat(format === CRAY64 ? 0x7fff000000000000 : 0x7f00000000000000);
  const fractionMask = i64x2.splat(format === CRAY64 ? 0xffffffffffff : 0xffffffff);
  const bias = i64x2.splat(
    (<i64>(format === CRAY64 ? 1075 - 16384 - 48 : format === IBM32 ? 1075 - 256 - 24 : 1075 - 256 - 56)) << 52,
  );
  const upperMask = i64x2.splat(0xffffff);
  const upperBias = i64x2.splat((<i64>32) << 52);
  const zero = i64x2.splat(0);
  let lowest = i64x2.splat(-1);
  let highest = zero;
  const end = to + count * (single ? 4 : 8);
  do {
    const words = i8x16.swizzle(format === IBM32 ? v128.load64_zero(from) : v128.load(from), order);
    const exponents = v128.and(words, exponentMask);
    if (format === CRAY64 || single) {
      lowest = i16x8.min_u(lowest, v128.or(exponents, i64x2.eq(words, zero)));
      highest = i16x8.max_u(highest, exponents);
    }
    const power = i64x2.add(format === CRAY64 ? i64x2.shl(exponents, 4) : i64x2.shr_u(exponents, 2), bias);
    const upper = v128.and(i64x2.shr_u(words, 32), upperMask);
    let magnitudes = scaled(format === IBM32 ? upper : v128.and(words, fractionMask), power);
    // This sum is the only rounding of a 56-bit fraction.
    if (format === IBM64) magnitudes = f64x2.add(magnitudes, scaled(upper, i64x2.add(power, upperBias)));
    const values = v128.or(magnitudes, v128.and(words, sign));
    if (single) v128.store64_lane(to, f32x4.demote_f64x2_zero(values), 0);
    else v128.store(to, values);
    from += format === IBM32 ? 8 : 16;
    to += single ? 8 : 16;
  } while (to < end);
  return (
    min(i16x8.extract_lane_u(lowest, 3), i16x8.extract_lane_u(lowest, 7)) >= <u16>least &&
    max(i16x8.extract_lane_u(highest, 3), i16x8.extract_lane_u(highest, 7)) <= <u16>most
  );
}

export function cray64ToDouble(count: i32, littleEndian: i32, from: usize, to: usize): bool {
  return decode(CRAY64, false, 16432 - 1074, 16432 + 971, count, littleEndian, from, to);
}

export function cray64ToSingle(count: i32, littleEndian: i32, from: usize, to: usize): bool {
  return decode(CRAY64, true, 16432 - 149, 16432 + 79, count, littleEndian, from, to);
}

export function ibm32ToDouble(count: i32, littleEndian: i32, from: usize, to: usize): bool {
  return decode(IBM32, false, 0, 0x7f00, count, littleEndian, from, to);
}

export function ibm32ToSingle(count: i32, littleEndian: i32, from: usize, to: usize): bool {
  return decode(IBM32, true, 33 << 8, 96 << 8, count, littleEndian, from, to);
}

export function ibm64ToDouble(count: i32, littleEndian: i32, from: usize, to: usize): bool {
  return decode(IBM64, false, 0, 0x7f00, count, littleEndian, from, to);
}

/**
 * Two 60-bit words fill 15 bytes. A word is sign 1, exponent field 11, coefficient 48, all complemented if negative.
 * `least` and `most` bound the fields that are safe. @inline
 */
function decodeCdc(single: bool, least: i32, most: i32, count: i32, from: usize, to: usize): bool {
  // Bytes 0 to 7 and 7 to 14. The second word starts four bits into its bytes.
  const order = i64x2.replace_lane(i64x2.splat(0x0001020304050607), 1, 0x0708090a0b0c0d0e);
  const isSecond = i64x2.replace_lane(i64x2.splat(0), 1, -1);
  const sign = i64x2.splat(i64.MIN_VALUE);
  const fieldMask = i64x2.splat(0x7ff0000000000000);
  const coefficientMask = i64x2.splat(0xffffffffffff);
  const one = i64x2.splat((<i64>1) << 52);
  const bias = i64x2.splat((<i64>(1075 - 1023)) << 52);
  const indefinite = i64x2.splat((<i64>0o1777) << 52);
  const zero = i64x2.splat(0);
  let lowest = i64x2.splat(-1);
  let highest = zero;
  let indefinites = zero;
  const end = to + count * (single ? 4 : 8);
  do {
    const bytes = i8x16.swizzle(v128.load(from), order);
    const words = v128.bitselect(i64x2.shl(bytes, 4), bytes, isSecond);
    const positive = v128.xor(words, i64x2.lt_s(words, zero));
    const fields = v128.and(positive, fieldMask);
    const coefficients = v128.and(i64x2.shr_u(positive, 4), coefficientMask);
    if (single) lowest = i16x8.min_u(lowest, v128.or(fields, i64x2.eq(coefficients, zero)));
    highest = i16x8.max_u(highest, fields);
    indefinites = v128.or(indefinites, i64x2.eq(fields, indefinite));
    // The field skips minus zero, so from 2000 octal up it counts one too many.
    const power = i64x2.add(i64x2.sub(fields, v128.and(i64x2.shr_u(fields, 10), one)), bias);
    const values = v128.or(scaled(coefficients, power), v128.and(words, sign));
    if (single) v128.store64_lane(to, f32x4.demote_f64x2_zero(values), 0);
    else v128.store(to, values);
    from += 15;
    to += single ? 8 : 16;
  } while (to < end);
  return (
    !v128.any_true(indefinites) &&
    min(i16x8.extract_lane_u(lowest, 3), i16x8.extract_lane_u(lowest, 7)) >= <u16>(least << 4) &&
    max(i16x8.extract_lane_u(highest, 3), i16x8.extract_lane_u(highest, 7)) <= <u16>(most << 4)
  );
}

export function cdc60ToDouble(count: i32, _littleEndian: i32, from: usize, to: usize): bool {
  return decodeCdc(false, 0, 1024 + 971, count, from, to);
}

export function cdc60ToSingle(count: i32, _littleEndian: i32, from: usize, to: usize): bool {
  return decodeCdc(true, 1023 - 149, 1024 + 79, count, from, to);
}
