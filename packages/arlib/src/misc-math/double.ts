// FORTRAN's small functions of double-doubles, and conversions to and from them.
import type { Double } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { checkDouble } from '../checks.ts';
import { exactProduct, isModerateNumber, negate, normalise, subtract, sumError, widen } from '../double-double.ts';
import { evaluate } from '../wide/evaluate.ts';
import { DOUBLE, REAL, WHOLE } from '../wide/formats.ts';
import { excess, nearest, remainder, truncate } from '../wide/intrinsics.ts';
import { multiply } from '../wide/number.ts';
import { checkFinite } from './real.ts';

/** d checked, with the nearest binary64 number as its high part. */
function accept(routine: string, name: string, d: Double, operand = 0): Double {
  checkDouble(routine, name, d);
  const hi = d.hi + d.lo;
  checkFinite(routine, name, hi, operand);
  return { hi: hi + 0, lo: sumError(d.hi, d.lo, hi) + 0 };
}

/** Applies a function of magnitudes, and puts the sign back. */
function symmetrically(d: Double, operation: (size: Double) => Double): Double {
  return d.hi < 0 ? negate(operation(negate(d))) : operation(d);
}

function floor({ hi, lo }: Double): Double {
  return Number.isInteger(hi) ? normalise(hi, Math.floor(lo)) : widen(Math.floor(hi));
}

function roundHalfUp({ hi, lo }: Double): Double {
  if (Number.isInteger(hi)) return normalise(hi, Math.round(lo));
  const whole = Math.round(hi);
  return widen(whole - hi === 0.5 && lo < 0 ? whole - 1 : whole);
}

/**
 * Takes the magnitude in double precision.
 *
 * @param d A number of either sign, as `{ hi, lo }`.
 * @returns d without its sign.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dabs(d: Double): Double {
  const value = accept('dabs', 'd', d);
  return value.hi < 0 ? negate(value) : value;
}

/**
 * Truncates a double-precision number toward zero.
 *
 * @param d The number to truncate, as `{ hi, lo }`.
 * @returns Its whole part.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dint(d: Double): Double {
  return symmetrically(accept('dint', 'd', d), floor);
}

/**
 * Rounds in double precision to the nearest whole number, with halves away from zero.
 *
 * @param d The number to round, as `{ hi, lo }`.
 * @returns The nearest whole number.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dnint(d: Double): Double {
  return symmetrically(accept('dnint', 'd', d), roundHalfUp);
}

/**
 * Converts a double-precision number to an integer by truncating toward zero.
 *
 * @param d The number to truncate, as `{ hi, lo }`.
 * @returns Its whole part.
 * @throws `AR004` if the result does not fit 64 bits, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function idint(d: Double): bigint {
  checkDouble('idint', 'd', d);
  return evaluate('idint', truncate, [DOUBLE], WHOLE, [d]);
}

/**
 * Converts a double-precision number to the nearest integer, with halves away from zero.
 *
 * @param d The number to round, as `{ hi, lo }`.
 * @returns The nearest whole number.
 * @throws `AR004` if the result does not fit 64 bits, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function idnint(d: Double): bigint {
  checkDouble('idnint', 'd', d);
  return evaluate('idnint', nearest, [DOUBLE], WHOLE, [d]);
}

/**
 * Finds the remainder of a double-precision division.
 *
 * @param d1 The dividend, as `{ hi, lo }`.
 * @param d2 The divisor, not 0, as `{ hi, lo }`.
 * @returns d1 - d2 × dint(d1 / d2), which has the sign of d1.
 * @throws `AR004` if `d2` is 0, or an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dmod(d1: Double, d2: Double): Double {
  checkDouble('dmod', 'd1', d1);
  checkDouble('dmod', 'd2', d2);
  return evaluate('dmod', remainder, [DOUBLE, DOUBLE], DOUBLE, [d1, d2]);
}

/**
 * Finds the positive difference in double precision.
 *
 * @param d1 The number to subtract from, as `{ hi, lo }`.
 * @param d2 The number to subtract, as `{ hi, lo }`.
 * @returns d1 - d2 if that is positive, else 0.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function ddim(d1: Double, d2: Double): Double {
  const difference = subtract(accept('ddim', 'd1', d1), accept('ddim', 'd2', d2, 1));
  if (!Number.isFinite(difference.lo)) return evaluate('ddim', excess, [DOUBLE, DOUBLE], DOUBLE, [d1, d2], 'AR001');
  return difference.hi > 0 ? difference : widen(0);
}

/**
 * Gives one double-precision number the sign of another.
 *
 * @param d1 The number whose magnitude is taken, as `{ hi, lo }`.
 * @param d2 The number whose sign is taken, with 0 counted as positive, as `{ hi, lo }`.
 * @returns The magnitude of d1, negated if d2 is below 0.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dsign(d1: Double, d2: Double): Double {
  const value = accept('dsign', 'd1', d1);
  return value.hi < 0 === accept('dsign', 'd2', d2, 1).hi < 0 ? value : negate(value);
}

/**
 * Converts a real to double precision.
 *
 * @param x The number to widen.
 * @returns The same value, with a low part of 0.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dble(x: number): Double {
  checkFinite('dble', 'x', x);
  return widen(x + 0);
}

/**
 * Converts a double-precision number to a real by truncating.
 *
 * @param d The number to narrow, as `{ hi, lo }`.
 * @returns d if a real can hold it, else the next real toward zero.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function sngl(d: Double): number {
  const { hi, lo } = accept('sngl', 'd', d);
  if (lo === 0 || lo < 0 === hi < 0) return hi;
  // The factor just below 1 takes any normal number to its neighbour.
  return hi * (1 - Number.EPSILON / 2);
}

/**
 * Converts a double-precision number to a real by rounding.
 *
 * @param d The number to narrow, as `{ hi, lo }`.
 * @returns The nearest real.
 * @throws `AR004` if `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function snglr(d: Double): number {
  return accept('snglr', 'd', d).hi;
}

/**
 * Multiplies two reals to a double-precision product.
 *
 * @param x One factor.
 * @param y The other factor.
 * @returns x × y, exact unless it underflows.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dprod(x: number, y: number): Double {
  checkNumber('dprod', 'x', x);
  checkNumber('dprod', 'y', y);
  if (isModerateNumber(x) && isModerateNumber(y)) return exactProduct(x, y);
  return evaluate('dprod', multiply, [REAL, REAL], DOUBLE, [x, y], 'AR001');
}
