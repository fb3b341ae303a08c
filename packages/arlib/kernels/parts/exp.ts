// The exponential by a table and a short polynomial (Tang, 1989).
// e^x = 2^e 2^(j/128) e^r, where 128 e + j is the whole number nearest to 128 x / ln 2, so |r| <= ln 2 / 256.
// Entry j of the table is 2^(j/128) as a head of 26 bits and a tail. The polynomials are Taylor's: on so short an
// interval the first term left out is below 2^-60 (2^-71 in `expand`).
import {
  add,
  addresses,
  both,
  choose,
  clamp,
  firsts,
  head,
  isNegative,
  line,
  magnitudeBits,
  mul,
  negateWhere,
  orderedSumError,
  ROUNDER,
  ratio,
  seconds,
  step,
  sub,
  times,
} from './lanes';
import { carry } from './stages';

const STEPS_PER_UNIT: f64 = 184.6649652337873;
/** ln 2 / 128 to the nearest multiple of 2^-42, so that its products with a count of steps are exact. */
const STEP_HIGH: f64 = 0.0054152123482253955;
const STEP_LOW: f64 = -1.0082281460997769e-13;
/** Past overflow and underflow alike. */
const SATURATED: f64 = 800;
/** The high half of the bits of 704, below which e^x and e^-x are normal. */
export const EXP_LIMIT: u32 = 0x40860000;
/** Below 2^-28, sinh x and tanh x round to x. */
const LINEAR: f64 = 3.725290298461914e-9;

/** 2^e for the integer e in the low half of each lane. @inline */
function twoTo(e: v128): v128 {
  return i64x2.shl(i32x4.add(e, i32x4.splat(1023)), 52);
}

/** x 2^e, in two steps because 2^e itself may be out of range. @inline */
function scale(x: v128, e: v128): v128 {
  const half = i32x4.shr_s(e, 1);
  return mul(mul(x, twoTo(half)), twoTo(i32x4.sub(e, half)));
}

/** 2^(j/128) e^r for the j in the low bits of `rounded`. @inline */
function significand(rounded: v128, r: v128, table: usize): v128 {
  const entries = addresses(i32x4.shl(rounded, 4), 0x7f0, table);
  const entry0 = v128.load(i32x4.extract_lane(entries, 0));
  const entry1 = v128.load(i32x4.extract_lane(entries, 2));
  const powerHead = firsts(entry0, entry1);
  const powerTail = seconds(entry0, entry1);
  const r2 = mul(r, r);
  const growth = add(r, mul(r2, add(line(0.5, 1.0 / 6, r), mul(r2, line(1.0 / 24, 1.0 / 120, r)))));
  return add(powerHead, add(powerTail, mul(add(powerHead, powerTail), growth)));
}

/** e^(x + low) for a tiny `low`. @inline */
export function expOfSum(x: v128, low: v128, table: usize): v128 {
  const bounded = clamp(x, SATURATED);
  const rounded = line(ROUNDER, STEPS_PER_UNIT, bounded);
  const steps = sub(rounded, both(ROUNDER));
  const r = add(sub(bounded, times(steps, STEP_HIGH)), sub(clamp(low, 1e-6), times(steps, STEP_LOW)));
  return scale(significand(rounded, r, table), i32x4.shr_s(rounded, 7));
}

export class Exp {
  /** @inline */
  measure(x: v128): v128 {
    return magnitudeBits(x);
  }

  /** @inline */
  beginOrdinary(x: v128, _: usize): void {
    const rounded = line(ROUNDER, STEPS_PER_UNIT, x);
    const steps = sub(rounded, both(ROUNDER));
    carry(rounded, sub(sub(x, times(steps, STEP_HIGH)), times(steps, STEP_LOW)), i32x4.shr_s(rounded, 7));
  }

  /** @inline */
  finishOrdinary(rounded: v128, r: v128, e: v128, table: usize): v128 {
    return i64x2.add(significand(rounded, r, table), i64x2.shl(e, 52));
  }

  /** @inline */
  begin(x: v128, table: usize): void {
    this.beginOrdinary(clamp(x, SATURATED), table);
  }

  /** @inline */
  finish(_: v128, rounded: v128, r: v128, e: v128, table: usize): v128 {
    return scale(significand(rounded, r, table), e);
  }
}

// Further results of `expand` and `expandBothWays`, as a function returns only one.
let low = f64x2.splat(0);
let exponent = f64x2.splat(0);
let rising = f64x2.splat(0);
let risingLow = f64x2.splat(0);

/** e^x = (result + low) 2^exponent to 70 bits, for |x| <= SATURATED. @inline */
function expand(x: v128, table: usize): v128 {
  const rounded = line(ROUNDER, STEPS_PER_UNIT, x);
  const steps = sub(rounded, both(ROUNDER));
  const entries = addresses(i32x4.shl(rounded, 4), 0x7f0, table);
  const entry0 = v128.load(i32x4.extract_lane(entries, 0));
  const entry1 = v128.load(i32x4.extract_lane(entries, 2));
  const powerHead = firsts(entry0, entry1);
  const powerTail = seconds(entry0, entry1);
  const rough = sub(x, times(steps, STEP_HIGH));
  const rHead = head(rough);
  const rTail = sub(sub(rough, rHead), times(steps, STEP_LOW));
  const r = add(rHead, rTail);
  const r2 = mul(r, r);
  const curve = mul(r2, add(line(0.5, 1.0 / 6, r), mul(r2, step(1.0 / 24, r, line(1.0 / 120, 1.0 / 720, r)))));
  const rise = mul(powerHead, rHead);
  const high = add(powerHead, rise);
  const small = add(mul(powerTail, rHead), mul(add(powerHead, powerTail), add(rTail, curve)));
  low = add(add(orderedSumError(powerHead, rise, high), powerTail), small);
  exponent = i32x4.shr_s(rounded, 7);
  return high;
}

/** e^|x| = (rising + risingLow) 2^exponent and e^-|x| = (result + low) 2^exponent. @inline */
function expandBothWays(x: v128, table: usize): v128 {
  const size = f64x2.pmin(f64x2.abs(x), both(SATURATED));
  rising = expand(size, table);
  risingLow = low;
  const risingExponent = exponent;
  const falling = expand(f64x2.neg(size), table);
  const shrink = twoTo(i32x4.max_s(i32x4.sub(exponent, risingExponent), i32x4.splat(-200)));
  low = mul(low, shrink);
  exponent = risingExponent;
  return mul(falling, shrink);
}

/** (rising + risingLow + other + otherLow) 2^exponent / 2, rounded once. @inline */
function halfSum(other: v128, otherLow: v128): v128 {
  const high = add(rising, other);
  return scale(times(add(high, add(orderedSumError(rising, other, high), add(risingLow, otherLow))), 0.5), exponent);
}

/** An odd function that is x near 0, from its value at |x|. @inline */
function odd(x: v128, atSize: v128): v128 {
  return choose(f64x2.lt(f64x2.abs(x), both(LINEAR)), x, negateWhere(isNegative(x), atSize));
}

export class Cosh {
  /** @inline */
  at(x: v128, table: usize): v128 {
    const falling = expandBothWays(x, table);
    return halfSum(falling, low);
  }
}

export class Sinh {
  /** @inline */
  at(x: v128, table: usize): v128 {
    const falling = expandBothWays(x, table);
    return odd(x, halfSum(f64x2.neg(falling), f64x2.neg(low)));
  }
}

export class Tanh {
  /** @inline */
  at(x: v128, table: usize): v128 {
    const falling = expandBothWays(x, table);
    const difference = sub(rising, falling);
    const differenceLow = add(sub(sub(rising, difference), falling), sub(risingLow, low));
    const sum = add(rising, falling);
    const sumLow = add(orderedSumError(rising, falling, sum), add(risingLow, low));
    return odd(x, ratio(difference, differenceLow, sum, sumLow));
  }
}
