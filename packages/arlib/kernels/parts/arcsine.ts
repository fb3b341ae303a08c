// Up to |x| = 1/2, asin x comes from a polynomial. Beyond, acos |x| = 2 asin s with s = sqrt((1 - |x|) / 2) <= 1/2.
// |x| > 1 gives a NaN.
import {
  add,
  both,
  choose,
  HALF_PI_HIGH,
  HALF_PI_LOW,
  head,
  isNegative,
  line,
  mul,
  negateWhere,
  orderedSumError,
  sub,
  times,
} from './lanes';
import { carry } from './stages';

/**
 * asin s / s - 1, to 2^-58 for z = s^2 <= 1/4. It is z P(z), where P has degree 13 and equals (asin s - s) / s^3 at
 * the fourteen Chebyshev nodes of z in [0, 1/4].
 * @inline
 */
function excess(z: v128): v128 {
  const z2 = mul(z, z);
  const z4 = mul(z2, z2);
  const from2 = add(
    line(0.044642857142551895, 0.03038194447553234, z),
    mul(z2, line(0.02237215744350722, 0.017352816540325496, z)),
  );
  const from6 = add(
    line(0.01396378001220357, 0.011566459612121669, z),
    mul(z2, line(0.009621842970100282, 0.009319560794767446, z)),
  );
  const from10 = add(
    line(0.0030448799094556773, 0.019554513336123378, z),
    mul(z2, line(-0.01924167174674304, 0.02961201126495512, z)),
  );
  return mul(
    z,
    add(line(0.16666666666666666, 0.07500000000000118, z), mul(z2, add(from2, mul(z4, add(from6, mul(z4, from10)))))),
  );
}

/** @inline */
function isFar(x: v128): v128 {
  return f64x2.gt(f64x2.abs(x), both(0.5));
}

/** Carries s, which is |x| or the root, with its rounding error and asin s / s - 1. @inline */
function reduce(x: v128): void {
  const size = f64x2.abs(x);
  const z = f64x2.pmin(line(0.5, -0.5, size), mul(x, x));
  const root = f64x2.sqrt(z);
  const rootHead = head(root);
  const remainder = sub(sub(z, mul(rootHead, rootHead)), mul(sub(root, rootHead), add(root, rootHead)));
  const rootLow = f64x2.div(remainder, f64x2.pmax(add(root, root), both(1e-30)));
  carry(choose(isFar(x), root, size), v128.and(isFar(x), rootLow), excess(z));
}

/** quarters π/2 + factor asin s, where the factor is ±1 or ±2. @inline */
function assemble(quarters: v128, factor: v128, s: v128, sLow: v128, growth: v128): v128 {
  const axis = times(quarters, HALF_PI_HIGH);
  const turn = mul(factor, s);
  const high = add(axis, turn);
  const low = add(orderedSumError(axis, turn, high), add(times(quarters, HALF_PI_LOW), mul(factor, sLow)));
  return add(high, add(low, mul(turn, growth)));
}

export class Asin {
  /** @inline */
  begin(x: v128, _: usize): void {
    reduce(x);
  }

  /** @inline */
  finish(x: v128, s: v128, sLow: v128, growth: v128, _: usize): v128 {
    const far = isFar(x);
    return negateWhere(
      isNegative(x),
      assemble(v128.and(far, both(1)), choose(far, both(-2), both(1)), s, sLow, growth),
    );
  }
}

export class Acos {
  /** @inline */
  begin(x: v128, _: usize): void {
    reduce(x);
  }

  /** @inline */
  finish(x: v128, s: v128, sLow: v128, growth: v128, _: usize): v128 {
    const far = isFar(x);
    const quarters = choose(far, v128.and(isNegative(x), both(2)), both(1));
    return assemble(quarters, negateWhere(isNegative(x), choose(far, both(2), both(-1))), s, sLow, growth);
  }
}
