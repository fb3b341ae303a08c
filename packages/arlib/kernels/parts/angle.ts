// For 0 <= n <= d, atan(n / d) = atan c + atan u, where c is a multiple of 1/128 near n / d and
// u = (n - c d) / (d + c n). Entry 128 c of the table is atan c as a high and a low part.
import {
  add,
  both,
  choose,
  firsts,
  HALF_PI_HIGH,
  HALF_PI_LOW,
  head,
  isNegative,
  line,
  mul,
  negateWhere,
  orderedSumError,
  quotientError,
  ROUNDER,
  seconds,
  step,
  sub,
  times,
} from './lanes';
import { carry } from './stages';

const STEPS: f64 = 128;
const TWO_TO_600: f64 = 4.149515568880993e180;

/**
 * atan u - u, to 2^-60 of u for |u| <= 1/16. It is u z P(z) with z = u^2, where P has degree 4 and equals
 * (atan u - u) / u^3 at the five Chebyshev nodes of z in [0, 1/256].
 * @inline
 */
function drop(u: v128): v128 {
  const z = mul(u, u);
  return mul(
    mul(u, z),
    add(
      line(-0.3333333333333332, 0.19999999999826557, z),
      mul(mul(z, z), step(-0.1428571393037775, z, line(0.11110856205699567, -0.09016200248147936, z))),
    ),
  );
}

/** @inline */
function gridPoint(rounded: v128): v128 {
  return times(sub(rounded, both(ROUNDER)), 1 / STEPS);
}

/** n - c d, which is exact because c is short and the two nearly cancel. @inline */
function exactTop(n: v128, d: v128, c: v128): v128 {
  return sub(sub(n, mul(c, head(d))), mul(c, sub(d, head(d))));
}

/** quarters π/2 ± (atan c + u + small), with the minus where `isBackward`, for the c in the low bits of `rounded`. @inline */
function assemble(quarters: v128, isBackward: v128, rounded: v128, u: v128, small: v128, table: usize): v128 {
  const entry0 = v128.load(table + ((i32x4.extract_lane(rounded, 0) & 255) << 4));
  const entry1 = v128.load(table + ((i32x4.extract_lane(rounded, 2) & 255) << 4));
  // The angle is worked out negated where it runs backward, which flips only the quarters.
  const signed = negateWhere(isBackward, quarters);
  const axis = times(signed, HALF_PI_HIGH);
  const tabled = firsts(entry0, entry1);
  const base = add(axis, tabled);
  const baseLow = add(orderedSumError(axis, tabled, base), add(times(signed, HALF_PI_LOW), seconds(entry0, entry1)));
  const high = add(base, u);
  return f64x2.abs(add(high, add(add(orderedSumError(base, u, high), baseLow), small)));
}

/** Below a slope of 1/16, c is 0. So u is either exact or so small beside the result that its rounding hardly counts. */
export class Atan {
  /** @inline */
  begin(x: v128, _: usize): void {
    const n = f64x2.pmin(f64x2.abs(x), both(1));
    const d = f64x2.pmax(f64x2.abs(x), both(1));
    const slope = f64x2.div(n, d);
    const rounded = line(ROUNDER, STEPS, v128.and(slope, f64x2.ge(slope, both(0.0625))));
    const c = gridPoint(rounded);
    carry(rounded, exactTop(n, d, c), add(d, mul(c, n)));
  }

  /** @inline */
  finish(x: v128, rounded: v128, top: v128, bottom: v128, table: usize): v128 {
    const u = f64x2.div(top, bottom);
    const isSteep = f64x2.gt(f64x2.abs(x), both(1));
    return negateWhere(isNegative(x), assemble(v128.and(isSteep, both(1)), isSteep, rounded, u, drop(u), table));
  }
}

/** Here u carries its rounding error, as neither n nor d is 1. The origin gives a NaN. */
export class Atan2 {
  /** @inline */
  at(y: v128, x: v128, table: usize): v128 {
    const isSteep = f64x2.gt(f64x2.abs(y), f64x2.abs(x));
    const shorter = f64x2.abs(choose(isSteep, x, y));
    const longer = f64x2.abs(choose(isSteep, y, x));
    const slope = f64x2.div(shorter, longer);
    const rounded = line(ROUNDER, STEPS, slope);
    const c = gridPoint(rounded);

    // Scaling keeps the error terms clear of overflow and underflow, unless the slope is its own arctangent.
    const upScale = choose(f64x2.lt(longer, both(1e-150)), both(TWO_TO_600), both(1));
    const scale = choose(f64x2.gt(longer, both(1e150)), both(1 / TWO_TO_600), upScale);
    const n = mul(shorter, scale);
    const d = mul(longer, scale);
    const top = exactTop(n, d, c);
    const lift = mul(c, n);
    const bottom = add(d, lift);
    const liftLow = add(sub(mul(c, head(n)), lift), mul(c, sub(n, head(n))));
    const u = f64x2.div(top, bottom);
    const uLow = quotientError(top, both(0), bottom, add(orderedSumError(d, lift, bottom), liftLow), u);

    const isTiny = f64x2.lt(slope, both(1e-30));
    const isLeft = isNegative(x);
    const quarters = choose(isSteep, both(1), v128.and(isLeft, both(2)));
    const small = v128.andnot(add(uLow, drop(u)), isTiny);
    return negateWhere(
      isNegative(y),
      assemble(quarters, v128.xor(isSteep, isLeft), rounded, choose(isTiny, slope, u), small, table),
    );
  }
}
