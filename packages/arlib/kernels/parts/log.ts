// The logarithm by a table and a short polynomial (after Tang, 1990).
// log x = e ln 2 - log c + log(1 + r), where x = 2^e z with z between 0.708 and 1.416, and r = c z - 1.
// Entry j of the table serves one of 256 runs of z and holds c, about 1 / z in 8 bits, then -log c as a multiple of
// 2^-42 and a tail. With so short a c, r is exact, and |r| < 3/512. The table follows that of exp.
import { expOfSum } from './exp';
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
  mul,
  negateWhere,
  orderedSumError,
  productError,
  seconds,
  step,
  sub,
  times,
} from './lanes';
import { carried0, carried1, carried2, carry } from './stages';

const TABLE_OFFSET: usize = 2048;
/** The bits of the least z. They put 1 in the middle of a run, whose c is 1. */
const LEAST_Z: i64 = 0x3fe6a80000000000;
const LEAST_NORMAL: f64 = 2.2250738585072014e-308;
const LEAST_NORMAL_BITS: i64 = 0x10000000000000;
/** The high half of the bits of infinity, less those of the least normal number. */
export const LOG_LIMIT: u32 = 0x7fe00000;
const TWO_TO_52: f64 = 4503599627370496;
const BIAS: f64 = TWO_TO_52 + 2048;
const LN2_HIGH: f64 = 0.6931471805598903;
const LN2_LOW: f64 = 5.497923018708371e-14;
// biome-ignore lint/suspicious/noApproximativeNumericConstant: Math's constants are not known when compiling
const LOG10_E_HIGH: f64 = 0.4342944819032518;
const LOG10_E_LOW: f64 = 1.098319650216765e-17;

/** The second result of `preciseLog`, as a function returns only one. */
let low = f64x2.splat(0);

/** Carries high, low and r, where log x = high + low + log(1 + r) - r. A greater `bias` lowers e. @inline */
function reduceNormal(x: v128, bias: v128, table: usize): void {
  // The top 12 bits of `place` are e + 2048, and the next 8 are j.
  const place = i64x2.add(x, i64x2.splat(i64.MIN_VALUE - LEAST_Z));
  const e = sub(v128.or(i64x2.shr_u(place, 52), both(TWO_TO_52)), bias);
  const z = i64x2.add(v128.and(place, i64x2.splat(0xfffffffffffff)), i64x2.splat(LEAST_Z));
  const entries = addresses(i32x4.shr_u(place, 7), 0x1fe0, table);
  const entry0 = usize(i32x4.extract_lane(entries, 1));
  const entry1 = usize(i32x4.extract_lane(entries, 3));
  const pair0 = v128.load(entry0, TABLE_OFFSET);
  const pair1 = v128.load(entry1, TABLE_OFFSET);
  const c = firsts(pair0, pair1);
  const zHead = head(z);
  const rest = add(sub(mul(zHead, c), both(1)), mul(sub(z, zHead), c));
  const whole = add(times(e, LN2_HIGH), seconds(pair0, pair1));
  const high = add(whole, rest);
  const tails = firsts(v128.load(entry0, TABLE_OFFSET + 16), v128.load(entry1, TABLE_OFFSET + 16));
  carry(high, add(orderedSumError(whole, rest, high), add(times(e, LN2_LOW), tails)), rest);
}

/** As `reduceNormal`, with a subnormal x scaled up first. What is carried is a NaN unless x > 0. @inline */
function reduce(x: v128, table: usize): void {
  const isSmall = f64x2.lt(x, both(LEAST_NORMAL));
  const bias = choose(isSmall, both(BIAS + 52), both(BIAS));
  reduceNormal(mul(x, choose(isSmall, both(TWO_TO_52), both(1))), v128.or(bias, f64x2.le(x, both(0))), table);
}

/**
 * log(1 + r) - r, to 2^-58 of r. The polynomial is -r^2 / 2 + r^3 P(r), where P has degree 4 and equals
 * (log(1 + r) - r + r^2 / 2) / r^3 at the five Chebyshev nodes of [-3/512, 3/512].
 * @inline
 */
function curve(r: v128): v128 {
  const r2 = mul(r, r);
  const upper = add(
    line(-0.24999999995395525, 0.1999999999590713, r),
    mul(r2, line(-0.16667203123203855, 0.1428619113626723, r)),
  );
  return mul(r2, add(line(-0.5, 0.3333333333333333, r), mul(r2, upper)));
}

/** log x = result + low to 2^-66, as a power needs: Taylor's series to r^9, with its r^2 term in two parts. @inline */
function preciseLog(x: v128, table: usize): v128 {
  reduce(x, table);
  const linear = carried0;
  const r = carried2;
  const rHead = head(r);
  const bend = times(mul(rHead, rHead), -0.5);
  const bendLow = times(mul(sub(r, rHead), add(r, rHead)), -0.5);
  const r2 = mul(r, r);
  const upper = add(line(1.0 / 5, -1.0 / 6, r), mul(r2, step(1.0 / 7, r, line(-1.0 / 8, 1.0 / 9, r))));
  const cubic = mul(mul(r2, r), add(line(1.0 / 3, -1.0 / 4, r), mul(r2, upper)));
  const bent = add(linear, bend);
  const rest = add(add(add(carried1, orderedSumError(linear, bend, bent)), bendLow), cubic);
  const high = add(bent, rest);
  low = orderedSumError(bent, rest, high);
  return high;
}

/** @inline */
function power(x: v128, y: v128, table: usize): v128 {
  // Beyond 2^70 every base but 1 overflows or underflows.
  const bounded = clamp(y, 1.2e21);
  const log = preciseLog(x, table);
  const product = mul(bounded, log);
  const result = expOfSum(product, add(productError(bounded, log, product), mul(bounded, low)), table);
  return v128.andnot(result, v128.and(f64x2.eq(x, both(0)), f64x2.gt(y, both(0))));
}

export class Log {
  /** @inline */
  measure(x: v128): v128 {
    return i64x2.sub(x, i64x2.splat(LEAST_NORMAL_BITS));
  }

  /** @inline */
  beginOrdinary(x: v128, table: usize): void {
    reduceNormal(x, both(BIAS), table);
  }

  /** @inline */
  finishOrdinary(high: v128, low: v128, r: v128, _: usize): v128 {
    return add(high, add(low, curve(r)));
  }

  /** @inline */
  begin(x: v128, table: usize): void {
    reduce(x, table);
  }

  /** @inline */
  finish(_x: v128, high: v128, low: v128, r: v128, table: usize): v128 {
    return this.finishOrdinary(high, low, r, table);
  }
}

export class Log10 {
  /** @inline */
  begin(x: v128, table: usize): void {
    reduce(x, table);
  }

  /** @inline */
  finish(_x: v128, high: v128, low: v128, r: v128, _table: usize): v128 {
    const product = times(high, LOG10_E_HIGH);
    const small = add(times(high, LOG10_E_LOW), times(add(low, curve(r)), LOG10_E_HIGH));
    return add(product, add(productError(high, both(LOG10_E_HIGH), product), small));
  }
}

export class Power {
  /** @inline */
  at(x: v128, y: v128, table: usize): v128 {
    return power(x, y, table);
  }
}

export class IntegerPower {
  /** @inline */
  at(x: v128, n: v128, table: usize): v128 {
    const half = times(n, 0.5);
    return negateWhere(v128.and(isNegative(x), f64x2.ne(half, f64x2.floor(half))), power(f64x2.abs(x), n, table));
  }
}
