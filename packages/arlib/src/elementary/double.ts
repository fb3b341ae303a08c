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

/**
 * Computes the natural logarithm in double precision.
 *
 * @param d A positive number, as `{ hi, lo }`.
 * @returns ln d.
 * @throws `AR004` if `d` is not positive, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dlog(d: Double): Double {
  return ofDouble('dlog', d, fast.log, wide.log);
}

/**
 * Computes the base-10 logarithm in double precision.
 *
 * @param d A positive number, as `{ hi, lo }`.
 * @returns log₁₀ d.
 * @throws `AR004` if `d` is not positive, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dlog10(d: Double): Double {
  return ofDouble('dlog10', d, fast.log10, wide.log10);
}

/**
 * Raises e to a power in double precision.
 *
 * @param d The exponent, as `{ hi, lo }`.
 * @returns eᵈ, or 0 if that underflows.
 * @throws `AR004` if the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dexp(d: Double): Double {
  return ofDouble('dexp', d, fast.exp, wide.exp);
}

/**
 * Computes the square root in double precision.
 *
 * @param d A number that is not negative, as `{ hi, lo }`.
 * @returns √d.
 * @throws `AR004` if `d` is negative, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dsqrt(d: Double): Double {
  return ofDouble('dsqrt', d, fast.sqrt, wide.sqrt);
}

/**
 * Computes the sine in double precision.
 *
 * @param d The angle in radians, however large, as `{ hi, lo }`.
 * @returns sin d.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dsin(d: Double): Double {
  return ofDouble('dsin', d, fast.sin, wide.sin);
}

/**
 * Computes the cosine in double precision.
 *
 * @param d The angle in radians, however large, as `{ hi, lo }`.
 * @returns cos d.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dcos(d: Double): Double {
  return ofDouble('dcos', d, fast.cos, wide.cos);
}

/**
 * Computes the tangent in double precision.
 *
 * @param d The angle in radians, however large, as `{ hi, lo }`.
 * @returns tan d.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dtan(d: Double): Double {
  return ofDouble('dtan', d, fast.tan, wide.tan);
}

/**
 * Computes the cotangent in double precision.
 *
 * @param d The angle in radians, not 0, as `{ hi, lo }`.
 * @returns cos d / sin d.
 * @throws `AR004` if `d` is 0, the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dcot(d: Double): Double {
  return ofDouble('dcot', d, fast.cot, wide.cot);
}

/**
 * Computes the arcsine in double precision.
 *
 * @param d A sine, from -1 to 1, as `{ hi, lo }`.
 * @returns The angle in radians, from -π/2 to π/2.
 * @throws `AR004` if `d` is outside -1 to 1, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dasin(d: Double): Double {
  return ofDouble('dasin', d, fast.asin, wide.asin);
}

/**
 * Computes the arccosine in double precision.
 *
 * @param d A cosine, from -1 to 1, as `{ hi, lo }`.
 * @returns The angle in radians, from 0 to π.
 * @throws `AR004` if `d` is outside -1 to 1, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dacos(d: Double): Double {
  return ofDouble('dacos', d, fast.acos, wide.acos);
}

/**
 * Computes the arctangent in double precision.
 *
 * @param d A tangent, as `{ hi, lo }`.
 * @returns The angle in radians, from -π/2 to π/2.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function datan(d: Double): Double {
  return ofDouble('datan', d, fast.atan, wide.atan);
}

/**
 * Computes the hyperbolic cosine in double precision.
 *
 * @param d The hyperbolic angle, as `{ hi, lo }`.
 * @returns (eᵈ + e⁻ᵈ) / 2.
 * @throws `AR004` if the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dcosh(d: Double): Double {
  return ofDouble('dcosh', d, fast.cosh, wide.cosh);
}

/**
 * Computes the hyperbolic sine in double precision.
 *
 * @param d The hyperbolic angle, as `{ hi, lo }`.
 * @returns (eᵈ - e⁻ᵈ) / 2.
 * @throws `AR004` if the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dsinh(d: Double): Double {
  return ofDouble('dsinh', d, fast.sinh, wide.sinh);
}

/**
 * Computes the hyperbolic tangent in double precision.
 *
 * @param d The hyperbolic angle, as `{ hi, lo }`.
 * @returns sinh d / cosh d, from -1 to 1.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dtanh(d: Double): Double {
  return ofDouble('dtanh', d, fast.tanh, wide.tanh);
}

/**
 * Finds the angle of the point (dx, dy) from the positive x axis in double precision.
 *
 * @param dy The point's height, as `{ hi, lo }`.
 * @param dx The point's distance along the axis, as `{ hi, lo }`.
 * @returns The angle in radians, above -π and at most π.
 * @throws `AR004` if both are 0, or an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function datan2(dy: Double, dx: Double): Double {
  checkDouble('datan2', 'dy', dy);
  checkDouble('datan2', 'dx', dx);
  if (isModerate(dy) && isModerate(dx)) return fast.atan2(dy, dx);
  return evaluate('datan2', wide.atan2, [DOUBLE, DOUBLE], DOUBLE, [dy, dx]);
}
