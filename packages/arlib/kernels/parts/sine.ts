// The sine by a table and short polynomials (after Tang, 1991).
// sin x = S cos r + C sin r, where x = k π/128 + r with |r| <= π/256, and S and C are the sine and cosine of k π/128.
// Entry k of the table, up to 383, is S as a head of 26 bits and a tail. After them come the bits of 1 / 2π.
// The polynomials are Taylor's: on so short an interval the first term left out is below 2^-66.
import {
  add,
  addresses,
  both,
  choose,
  firsts,
  head,
  line,
  magnitudeBits,
  mul,
  orderedSumError,
  productError,
  ROUNDER,
  ratio,
  seconds,
  step,
  sub,
  times,
} from './lanes';
import { carried0, carried1, carried2, carry } from './stages';

const STEPS_PER_UNIT: f64 = 40.74366543152521;
// π/128 as multiples of 2^-32, 2^-59 and 2^-85, whose products with k are exact below HUGE, and what is left.
const STEP_1: f64 = 0.024543692590668797;
const STEP_2: f64 = 1.550146296047661e-11;
const STEP_3: f64 = -7.77968174093433e-19;
const STEP_4: f64 = 9.950495567985859e-27;
const HUGE: f64 = 1048576;
/** The high half of the bits of HUGE. */
export const SINE_LIMIT: u32 = 0x41300000;
const QUARTER_TURN: i32 = 64;
const TURN_BITS_OFFSET: usize = 6144;
const TWO_TO_32: f64 = 4294967296;
// 2π / 2^64.
const UNIT_HIGH: f64 = 6.283185307179586 / TWO_TO_32 / TWO_TO_32;
const UNIT_LOW: f64 = 2.4492935982947064e-16 / TWO_TO_32 / TWO_TO_32;

/** The second result of `sine`, as a function returns only one. */
let low = f64x2.splat(0);

/** The high 64 bits of a product. @inline */
function multiplyHigh(a: u64, b: u64): u64 {
  const half: u64 = 0xffffffff;
  const cross = (a >> 32) * (b & half) + (((a & half) * (b & half)) >> 32);
  return (a >> 32) * (b >> 32) + (cross >> 32) + (((a & half) * (b >> 32) + (cross & half)) >> 32);
}

/** 64 bits of 1 / 2π from bit `place`, where bit 64 is the first after the point. @inline */
function turnBits(place: usize, table: usize): u64 {
  const address = table + ((place >> 6) << 3);
  const shift = u64(place & 63);
  return (
    (load<u64>(address, TURN_BITS_OFFSET) << shift) | ((load<u64>(address, TURN_BITS_OFFSET + 8) >> 1) >> (63 - shift))
  );
}

/**
 * Reduces a huge x again, exactly, in the lane of `mask` (Payne and Hanek, 1983). Only the fraction of x / 2π matters.
 * Earlier bits of 1 / 2π would add whole turns, and later ones too little to see, so a window of 192 bits is enough.
 */
function reduceHuge(x: f64, mask: v128, table: usize): void {
  if (!(abs(x) >= HUGE)) return;
  const bits = reinterpret<u64>(abs(x));
  const significand = (bits & 0xfffffffffffff) | 0x10000000000000;
  const place = usize(bits >> 52) - 1075 + 64;
  const middle = turnBits(place + 64, table);
  const carried = multiplyHigh(significand, turnBits(place + 128, table));
  const lower = significand * middle + carried;
  const upper = significand * turnBits(place, table) + multiplyHigh(significand, middle) + u64(lower < carried);
  const k = (upper + 0x80000000000000) >> 56;
  const left = i64(upper - (k << 56));

  const sign = copysign<f64>(1, x);
  const coarse = both(sign * f64(left & ~0xffff));
  const fine = both((sign * f64(((left & 0xffff) << 32) | i64(lower >> 32))) / TWO_TO_32);
  const finest = both((sign * f64(u32(lower))) / TWO_TO_32 / TWO_TO_32);
  const units = add(coarse, fine);
  const unitsLow = add(orderedSumError(coarse, fine, units), finest);
  const r = times(units, UNIT_HIGH);
  const rLow = add(productError(units, both(UNIT_HIGH), r), add(times(units, UNIT_LOW), times(unitsLow, UNIT_HIGH)));
  carry(
    choose(mask, i32x4.splat(i32(k) * i32(sign)), carried0),
    choose(mask, head(r), carried1),
    choose(mask, add(sub(r, head(r)), rLow), carried2),
  );
}

/** Carries k, in the low bits of each lane, and r as a head and a tail, for |x| < HUGE. @inline */
function reduceOrdinary(x: v128): void {
  const rounded = line(ROUNDER, STEPS_PER_UNIT, x);
  const k = sub(rounded, both(ROUNDER));
  const rough = sub(sub(x, times(k, STEP_1)), times(k, STEP_2));
  const third = times(k, STEP_3);
  const leading = head(sub(rough, third));
  const trailing = sub(sub(sub(rough, leading), third), times(k, STEP_4));
  carry(rounded, leading, trailing);
}

/** @inline */
function reduce(x: v128, table: usize): void {
  reduceOrdinary(x);
  if (!v128.any_true(f64x2.ge(f64x2.abs(x), both(HUGE)))) return;
  reduceHuge(f64x2.extract_lane(x, 0), i64x2(-1, 0), table);
  reduceHuge(f64x2.extract_lane(x, 1), i64x2(0, -1), table);
}

/** sin((k + shift) π/128 + leading + trailing), either rounded or as result + low. @inline */
function sine(k: v128, shift: i32, leading: v128, trailing: v128, table: usize, isRounded: bool): v128 {
  const entries = addresses(i32x4.shl(k, 4), 0xff0, table + (shift << 4));
  const entry0 = usize(i32x4.extract_lane(entries, 0));
  const entry1 = usize(i32x4.extract_lane(entries, 2));
  const sine0 = v128.load(entry0);
  const sine1 = v128.load(entry1);
  const cosine0 = v128.load(entry0, 1024);
  const cosine1 = v128.load(entry1, 1024);
  const sHead = firsts(sine0, sine1);
  const sTail = seconds(sine0, sine1);
  const cHead = firsts(cosine0, cosine1);
  const cTail = seconds(cosine0, cosine1);

  const r = add(leading, trailing);
  const r2 = mul(r, r);
  const cosineDrop = mul(r2, step(-0.5, r2, line(1.0 / 24, -1.0 / 720, r2)));
  const sineDrop = mul(mul(r, r2), step(-1.0 / 6, r2, line(1.0 / 120, -1.0 / 5040, r2)));
  const rise = mul(cHead, leading);
  const high = add(sHead, rise);
  const early = add(add(orderedSumError(sHead, rise, high), sTail), mul(cTail, leading));
  const rest = add(add(early, mul(add(sHead, sTail), cosineDrop)), mul(add(cHead, cTail), add(trailing, sineDrop)));
  if (isRounded) return add(high, rest);
  low = rest;
  return high;
}

/** The tangent for a shift of 0, and the cotangent for a quarter turn. @inline */
function ratioOfSines(k: v128, shift: i32, leading: v128, trailing: v128, table: usize): v128 {
  const top = sine(k, shift, leading, trailing, table, false);
  const topLow = low;
  const bottom = sine(k, QUARTER_TURN - shift, leading, trailing, table, false);
  return ratio(top, topLow, bottom, low);
}

export class Sin {
  /** @inline */
  measure(x: v128): v128 {
    return magnitudeBits(x);
  }

  /** @inline */
  beginOrdinary(x: v128, _: usize): void {
    reduceOrdinary(x);
  }

  /** @inline */
  finishOrdinary(k: v128, leading: v128, trailing: v128, table: usize): v128 {
    return sine(k, 0, leading, trailing, table, true);
  }

  /** @inline */
  begin(x: v128, table: usize): void {
    reduce(x, table);
  }

  /** @inline */
  finish(_: v128, k: v128, leading: v128, trailing: v128, table: usize): v128 {
    return this.finishOrdinary(k, leading, trailing, table);
  }
}

export class Cos {
  /** @inline */
  measure(x: v128): v128 {
    return magnitudeBits(x);
  }

  /** @inline */
  beginOrdinary(x: v128, _: usize): void {
    reduceOrdinary(x);
  }

  /** @inline */
  finishOrdinary(k: v128, leading: v128, trailing: v128, table: usize): v128 {
    return sine(k, QUARTER_TURN, leading, trailing, table, true);
  }

  /** @inline */
  begin(x: v128, table: usize): void {
    reduce(x, table);
  }

  /** @inline */
  finish(_: v128, k: v128, leading: v128, trailing: v128, table: usize): v128 {
    return this.finishOrdinary(k, leading, trailing, table);
  }
}

export class Tan {
  /** @inline */
  begin(x: v128, table: usize): void {
    reduce(x, table);
  }

  /** @inline */
  finish(_: v128, k: v128, leading: v128, trailing: v128, table: usize): v128 {
    return ratioOfSines(k, 0, leading, trailing, table);
  }
}

export class Cot {
  /** @inline */
  begin(x: v128, table: usize): void {
    reduce(x, table);
  }

  /** @inline */
  finish(_: v128, k: v128, leading: v128, trailing: v128, table: usize): v128 {
    return ratioOfSines(k, QUARTER_TURN, leading, trailing, table);
  }
}
