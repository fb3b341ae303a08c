// The real functions. Each runs one lane of its vector kernel. If that gives no finite result, the slow path in
// ../wide finds the answer or throws.
import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { exponentialKernel } from '../generated/exponential.ts';
import { trigonometricKernel } from '../generated/trigonometric.ts';
import * as wideComplex from '../wide/complex.ts';
import { evaluate } from '../wide/evaluate.ts';
import { COMPLEX, REAL } from '../wide/formats.ts';
import * as wide from '../wide/functions.ts';
import type { Wide } from '../wide/number.ts';
import { angleTable, exponentialTable, sineTable } from './tables.ts';

function settle(routine: string, x: number, result: number, operation: (x: Wide) => Wide): number {
  return Number.isFinite(result) ? result : evaluate(routine, operation, [REAL], REAL, [x]);
}

/**
 * Computes the square root.
 *
 * @param x A number that is not negative.
 * @returns √x.
 * @throws `AR004` if `x` is negative, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function sqrt(x: number): number {
  checkNumber('sqrt', 'x', x);
  return settle('sqrt', x, Math.sqrt(x) + 0, wide.sqrt);
}

/**
 * Computes the natural logarithm.
 *
 * @param x A positive number.
 * @returns ln x.
 * @throws `AR004` if `x` is not positive, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function alog(x: number): number {
  checkNumber('alog', 'x', x);
  return settle('alog', x, exponentialKernel().alog(x, exponentialTable()), wide.log);
}

/**
 * Computes the base-10 logarithm, exactly for powers of ten.
 *
 * @param x A positive number.
 * @returns log₁₀ x.
 * @throws `AR004` if `x` is not positive, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function alog10(x: number): number {
  checkNumber('alog10', 'x', x);
  return settle('alog10', x, exponentialKernel().alog10(x, exponentialTable()), wide.log10);
}

/**
 * Raises e to a power.
 *
 * @param x The exponent.
 * @returns eˣ, or 0 if that underflows.
 * @throws `AR004` if the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function exp(x: number): number {
  checkNumber('exp', 'x', x);
  return settle('exp', x, exponentialKernel().exp(x, exponentialTable()), wide.exp);
}

/**
 * Computes the sine.
 *
 * @param x The angle in radians, however large.
 * @returns sin x.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function sin(x: number): number {
  checkNumber('sin', 'x', x);
  return settle('sin', x, trigonometricKernel().sin(x, sineTable()), wide.sin);
}

/**
 * Computes the cosine.
 *
 * @param x The angle in radians, however large.
 * @returns cos x.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cos(x: number): number {
  checkNumber('cos', 'x', x);
  return settle('cos', x, trigonometricKernel().cos(x, sineTable()), wide.cos);
}

/**
 * Computes the tangent.
 *
 * @param x The angle in radians, however large.
 * @returns tan x.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function tan(x: number): number {
  checkNumber('tan', 'x', x);
  return settle('tan', x, trigonometricKernel().tan(x, sineTable()), wide.tan);
}

/**
 * Computes the cotangent.
 *
 * @param x The angle in radians, not 0.
 * @returns cos x / sin x.
 * @throws `AR004` if `x` is 0, the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cot(x: number): number {
  checkNumber('cot', 'x', x);
  return settle('cot', x, trigonometricKernel().cot(x, sineTable()), wide.cot);
}

/**
 * Computes the arcsine.
 *
 * @param x A sine, from -1 to 1.
 * @returns The angle in radians, from -π/2 to π/2.
 * @throws `AR004` if `x` is outside -1 to 1, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function asin(x: number): number {
  checkNumber('asin', 'x', x);
  return settle('asin', x, trigonometricKernel().asin(x), wide.asin);
}

/**
 * Computes the arccosine.
 *
 * @param x A cosine, from -1 to 1.
 * @returns The angle in radians, from 0 to π.
 * @throws `AR004` if `x` is outside -1 to 1, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function acos(x: number): number {
  checkNumber('acos', 'x', x);
  return settle('acos', x, trigonometricKernel().acos(x), wide.acos);
}

/**
 * Computes the arctangent.
 *
 * @param x A tangent.
 * @returns The angle in radians, from -π/2 to π/2.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function atan(x: number): number {
  checkNumber('atan', 'x', x);
  return settle('atan', x, trigonometricKernel().atan(x, angleTable()), wide.atan);
}

/**
 * Computes the hyperbolic cosine.
 *
 * @param x The hyperbolic angle.
 * @returns (eˣ + e⁻ˣ) / 2.
 * @throws `AR004` if the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cosh(x: number): number {
  checkNumber('cosh', 'x', x);
  return settle('cosh', x, exponentialKernel().cosh(x, exponentialTable()), wide.cosh);
}

/**
 * Computes the hyperbolic sine.
 *
 * @param x The hyperbolic angle.
 * @returns (eˣ - e⁻ˣ) / 2.
 * @throws `AR004` if the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function sinh(x: number): number {
  checkNumber('sinh', 'x', x);
  return settle('sinh', x, exponentialKernel().sinh(x, exponentialTable()), wide.sinh);
}

/**
 * Computes the hyperbolic tangent.
 *
 * @param x The hyperbolic angle.
 * @returns sinh x / cosh x, from -1 to 1.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function tanh(x: number): number {
  checkNumber('tanh', 'x', x);
  return settle('tanh', x, exponentialKernel().tanh(x, exponentialTable()), wide.tanh);
}

/**
 * Finds the angle of the point (x, y) from the positive x axis.
 *
 * @param y The point's height.
 * @param x The point's distance along the axis.
 * @returns The angle in radians, above -π and at most π.
 * @throws `AR004` if both are 0, or an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function atan2(y: number, x: number): number {
  checkNumber('atan2', 'y', y);
  checkNumber('atan2', 'x', x);
  const angle = trigonometricKernel().atan2(y, x, angleTable());
  return Number.isFinite(angle) ? angle : evaluate('atan2', wide.atan2, [REAL, REAL], REAL, [y, x]);
}

/**
 * Computes the cosine and the sine together.
 *
 * @param x The angle in radians, however large.
 * @returns cos x as the real part and sin x as the imaginary part.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function coss(x: number): Complex {
  checkNumber('coss', 'x', x);
  const re = trigonometricKernel().cos(x, sineTable());
  if (!Number.isFinite(re)) return evaluate('coss', wideComplex.coss, [REAL], COMPLEX, [x]);
  return { re, im: sin(x) };
}

/**
 * Computes the hyperbolic cosine and sine together.
 *
 * @param x The hyperbolic angle.
 * @returns cosh x as the real part and sinh x as the imaginary part.
 * @throws `AR004` if the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cossh(x: number): Complex {
  checkNumber('cossh', 'x', x);
  const re = exponentialKernel().cosh(x, exponentialTable());
  if (!Number.isFinite(re)) return evaluate('cossh', wideComplex.cossh, [REAL], COMPLEX, [x]);
  return { re, im: sinh(x) };
}
