// The double-precision functions. Double-double formulas serve ordinary arguments, and wide ones the rest.
import type { Double } from '@coslib/word';
import { checkDouble } from '../checks.ts';
import { isModerate } from '../double-double.ts';
import { evaluate } from '../wide/evaluate.ts';
import { DOUBLE } from '../wide/formats.ts';
import * as wide from '../wide/functions.ts';
import type { Wide } from '../wide/number.ts';
import * as fast from './double-formulas.ts';

function ofDouble(
  routine: string,
  d: Double,
  formula: (d: Double) => Double | undefined,
  operation: (x: Wide) => Wide,
): Double {
  checkDouble(routine, 'd', d);
  return (isModerate(d) && formula(d)) || evaluate(routine, operation, [DOUBLE], DOUBLE, [d]);
}

/** The natural logarithm. d > 0. */
export function dlog(d: Double): Double {
  return ofDouble('dlog', d, fast.log, wide.log);
}

/** The base-10 logarithm. d > 0. */
export function dlog10(d: Double): Double {
  return ofDouble('dlog10', d, fast.log10, wide.log10);
}

/** e^d, which underflows to 0. */
export function dexp(d: Double): Double {
  return ofDouble('dexp', d, fast.exp, wide.exp);
}

/** The square root. d >= 0. */
export function dsqrt(d: Double): Double {
  return ofDouble('dsqrt', d, fast.sqrt, wide.sqrt);
}

/** The sine of any finite d, in radians. */
export function dsin(d: Double): Double {
  return ofDouble('dsin', d, fast.sin, wide.sin);
}

/** The cosine of any finite d, in radians. */
export function dcos(d: Double): Double {
  return ofDouble('dcos', d, fast.cos, wide.cos);
}

/** The tangent. */
export function dtan(d: Double): Double {
  return ofDouble('dtan', d, fast.tan, wide.tan);
}

/** The cotangent. d is not 0. */
export function dcot(d: Double): Double {
  return ofDouble('dcot', d, fast.cot, wide.cot);
}

/** The arcsine, from -π/2 to π/2. |d| <= 1. */
export function dasin(d: Double): Double {
  return ofDouble('dasin', d, fast.asin, wide.asin);
}

/** The arccosine, from 0 to π. |d| <= 1. */
export function dacos(d: Double): Double {
  return ofDouble('dacos', d, fast.acos, wide.acos);
}

/** The arctangent, from -π/2 to π/2. */
export function datan(d: Double): Double {
  return ofDouble('datan', d, fast.atan, wide.atan);
}

/** The hyperbolic cosine. */
export function dcosh(d: Double): Double {
  return ofDouble('dcosh', d, fast.cosh, wide.cosh);
}

/** The hyperbolic sine. */
export function dsinh(d: Double): Double {
  return ofDouble('dsinh', d, fast.sinh, wide.sinh);
}

/** The hyperbolic tangent. */
export function dtanh(d: Double): Double {
  return ofDouble('dtanh', d, fast.tanh, wide.tanh);
}

/** The angle of the point (dx, dy), above -π and at most π. They are not both 0. */
export function datan2(dy: Double, dx: Double): Double {
  checkDouble('datan2', 'dy', dy);
  checkDouble('datan2', 'dx', dx);
  if (isModerate(dy) && isModerate(dx)) return fast.atan2(dy, dx);
  return evaluate('datan2', wide.atan2, [DOUBLE, DOUBLE], DOUBLE, [dy, dx]);
}
