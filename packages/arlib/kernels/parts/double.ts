// Double-double arithmetic on two elements at once, operation for operation as in src/double-double.ts.
// `at` returns the high parts and leaves the low ones in `low`. What is not finite goes to the scalar form.
import { add, both, firsts, magnitudeBits, mul, orderedSumError, seconds, sub, sumError, times } from './lanes';

const SPLITTER: f64 = 134217729;
const LEAST_DIVIDEND: f64 = 1e-270;

let low = f64x2.splat(0);

/** @inline */
function roundedHead(x: v128): v128 {
  const spread = times(x, SPLITTER);
  return sub(spread, sub(spread, x));
}

/** a b - product exactly, where product is the rounded a b. A NaN if a or b is above 2^996. @inline */
export function productErrorExactly(a: v128, b: v128, product: v128): v128 {
  const aHead = roundedHead(a);
  const bHead = roundedHead(b);
  const aTail = sub(a, aHead);
  const bTail = sub(b, bHead);
  return add(add(add(sub(mul(aHead, bHead), product), mul(aHead, bTail)), mul(aTail, bHead)), mul(aTail, bTail));
}

/** @inline */
function normalise(large: v128, small: v128): v128 {
  const high = add(large, small);
  low = orderedSumError(large, small, high);
  return high;
}

/** @inline */
function sum(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
  const highs = add(a, b);
  const lows = add(aLow, bLow);
  const middle = add(sumError(a, b, highs), lows);
  const rough = add(highs, middle);
  return normalise(rough, add(orderedSumError(highs, middle, rough), sumError(aLow, bLow, lows)));
}

export class Sum {
  /** @inline */
  at(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
    return sum(a, aLow, b, bLow);
  }
}

export class Difference {
  /** @inline */
  at(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
    return sum(a, aLow, f64x2.neg(b), f64x2.neg(bLow));
  }
}

export class Product {
  /** @inline */
  at(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
    const product = mul(a, b);
    return normalise(product, add(productErrorExactly(a, b, product), add(mul(a, bLow), mul(aLow, b))));
  }
}

export class Quotient {
  /** @inline */
  at(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
    const quotient = f64x2.div(a, b);
    const product = mul(quotient, b);
    const left = add(sub(sub(a, product), productErrorExactly(quotient, b, product)), sub(aLow, mul(quotient, bLow)));
    const underflows = v128.and(f64x2.lt(f64x2.abs(a), both(LEAST_DIVIDEND)), f64x2.ne(a, both(0)));
    // Only here can the high part come out as -0.
    return add(normalise(quotient, v128.or(f64x2.div(left, b), underflows)), both(0));
  }
}

/** The adders are the bottleneck, so finiteness is judged with integer operations. @inline */
export function mapDoubles<F>(count: usize, results: usize, lefts: usize, rights: usize): bool {
  let largest = both(0);
  let offset: usize = 0;
  do {
    const a0 = v128.load(lefts + offset);
    const a1 = v128.load(lefts + offset, 16);
    const b0 = v128.load(rights + offset);
    const b1 = v128.load(rights + offset, 16);
    const high = changetype<F>(0).at(firsts(a0, a1), seconds(a0, a1), firsts(b0, b1), seconds(b0, b1));
    const rest = low;
    largest = i32x4.max_u(largest, magnitudeBits(rest));
    v128.store(results + offset, firsts(high, rest));
    v128.store(results + offset, seconds(high, rest), 16);
    offset += 32;
  } while (offset < count << 4);
  return i64x2.all_true(f64x2.lt(largest, both(Infinity)));
}
