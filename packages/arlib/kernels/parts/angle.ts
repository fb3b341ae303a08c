// For 0 <= n <= d, atan(n / d) = atan c + atan u, where c is the multiple of 1/64 nearest to n / d and
// u = (n - c d) / (d + c n), so |u| <= 1/128. Entry 64 c of the table is atan c as a high and a low part.
// The polynomial is Taylor's: the first term left out is below 2^-73.
import {
  add,
  both,
  choose,
  firsts,
  head,
  isNegative,
  line,
  mul,
  negateWhere,
  orderedSumError,
  productError,
  quotientError,
  ROUNDER,
  seconds,
  step,
  sub,
  sumError,
  times,
} from './lanes';

const HALF_PI_HIGH: f64 = 1.5707963267948966;
const HALF_PI_LOW: f64 = 6.123233995736766e-17;
const TWO_TO_600: f64 = 4.149515568880993e180;

/** The second result of `smallAngle` and `otherSide`, as a function returns only one. */
let low = f64x2.splat(0);

/** atan((n + nLow) / (d + dLow)) = result + low, where `slope` is the rounded n / d. @inline */
function smallAngle(n: v128, nLow: v128, d: v128, dLow: v128, slope: v128, table: usize): v128 {
  const rounded = line(ROUNDER, 64, slope);
  const c = times(sub(rounded, both(ROUNDER)), 1.0 / 64);
  const entry0 = v128.load(table + ((i32x4.extract_lane(rounded, 0) & 127) << 4));
  const entry1 = v128.load(table + ((i32x4.extract_lane(rounded, 2) & 127) << 4));

  const exactTop = sub(sub(n, mul(c, head(d))), mul(c, sub(d, head(d))));
  const lift = mul(c, head(n));
  const lifted = add(d, lift);
  const liftedLow = add(add(orderedSumError(d, lift, lifted), dLow), mul(c, add(sub(n, head(n)), nLow)));
  const bottom = add(lifted, liftedLow);
  const u = f64x2.div(exactTop, bottom);
  const uLow = quotientError(exactTop, sub(nLow, mul(c, dLow)), bottom, orderedSumError(lifted, liftedLow, bottom), u);

  const u2 = mul(u, u);
  const drop = mul(mul(u, u2), step(-1.0 / 3, u2, step(1.0 / 5, u2, line(-1.0 / 7, 1.0 / 9, u2))));
  const base = firsts(entry0, entry1);
  const high = add(base, u);
  low = add(add(orderedSumError(base, u, high), seconds(entry0, entry1)), add(uLow, drop));
  return high;
}

/** The angle of the point (x + xLow, y + yLow), whose low parts add to the magnitudes. A NaN at the origin. @inline */
function angle(y: v128, yLow: v128, x: v128, xLow: v128, table: usize): v128 {
  const isSteep = f64x2.gt(f64x2.abs(y), f64x2.abs(x));
  const n = f64x2.abs(choose(isSteep, x, y));
  const d = f64x2.abs(choose(isSteep, y, x));
  const slope = f64x2.div(n, d);
  // Keeps the error terms clear of overflow and underflow. Only ATAN2 and ATAN need it, and their low parts are 0.
  const upScale = choose(f64x2.lt(d, both(1e-150)), both(TWO_TO_600), both(1));
  const scale = choose(f64x2.gt(d, both(1e150)), both(1 / TWO_TO_600), upScale);
  const nLow = choose(isSteep, xLow, yLow);
  const small = smallAngle(mul(n, scale), nLow, mul(d, scale), choose(isSteep, yLow, xLow), slope, table);
  const isTiny = f64x2.lt(slope, both(1e-30));

  const isLeft = isNegative(x);
  const quarters = choose(isSteep, both(1), v128.and(isLeft, both(2)));
  const isBackward = v128.xor(isSteep, isLeft);
  const base = times(quarters, HALF_PI_HIGH);
  const turn = negateWhere(isBackward, choose(isTiny, slope, small));
  const turnLow = negateWhere(isBackward, v128.andnot(low, isTiny));
  const high = add(base, turn);
  const rest = add(orderedSumError(base, turn, high), add(times(quarters, HALF_PI_LOW), turnLow));
  return negateWhere(isNegative(y), add(high, rest));
}

/** sqrt((1 - |x|)(1 + |x|)) = result + low. A NaN if |x| > 1. @inline */
function otherSide(x: v128): v128 {
  const size = f64x2.abs(x);
  const less = sub(both(1), size);
  const more = add(both(1), size);
  const square = mul(less, more);
  const cross = add(mul(less, sumError(both(1), size, more)), mul(more, sub(sub(both(1), less), size)));
  const root = f64x2.sqrt(square);
  const again = mul(root, root);
  const excess = add(
    sub(sub(square, again), productError(root, root, again)),
    add(productError(less, more, square), cross),
  );
  low = f64x2.div(excess, f64x2.pmax(add(root, root), both(1e-30)));
  return root;
}

export class Atan {
  /** @inline */
  at(x: v128, table: usize): v128 {
    return angle(x, both(0), both(1), both(0), table);
  }
}

export class Atan2 {
  /** @inline */
  at(y: v128, x: v128, table: usize): v128 {
    return angle(y, both(0), x, both(0), table);
  }
}

export class Asin {
  /** @inline */
  at(x: v128, table: usize): v128 {
    const side = otherSide(x);
    const sideLow = low;
    return angle(x, both(0), side, sideLow, table);
  }
}

export class Acos {
  /** @inline */
  at(x: v128, table: usize): v128 {
    const side = otherSide(x);
    const sideLow = low;
    return angle(side, sideLow, x, both(0), table);
  }
}
