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

/** The magnitude. */
export function dabs(d: Double): Double {
  const value = accept('dabs', 'd', d);
  return value.hi < 0 ? negate(value) : value;
}

/** d without its fraction. */
export function dint(d: Double): Double {
  return symmetrically(accept('dint', 'd', d), floor);
}

/** The nearest whole number, with halves away from zero. */
export function dnint(d: Double): Double {
  return symmetrically(accept('dnint', 'd', d), roundHalfUp);
}

/** d without its fraction, as a 64-bit integer. */
export function idint(d: Double): bigint {
  checkDouble('idint', 'd', d);
  return evaluate('idint', truncate, [DOUBLE], WHOLE, [d]);
}

/** The nearest 64-bit integer, with halves away from zero. */
export function idnint(d: Double): bigint {
  checkDouble('idnint', 'd', d);
  return evaluate('idnint', nearest, [DOUBLE], WHOLE, [d]);
}

/** The remainder of d1 / d2, which has the sign of d1. d2 is not 0. */
export function dmod(d1: Double, d2: Double): Double {
  checkDouble('dmod', 'd1', d1);
  checkDouble('dmod', 'd2', d2);
  return evaluate('dmod', remainder, [DOUBLE, DOUBLE], DOUBLE, [d1, d2]);
}

/** d1 - d2 if that is positive, else 0. */
export function ddim(d1: Double, d2: Double): Double {
  const difference = subtract(accept('ddim', 'd1', d1), accept('ddim', 'd2', d2, 1));
  if (!Number.isFinite(difference.lo)) return evaluate('ddim', excess, [DOUBLE, DOUBLE], DOUBLE, [d1, d2], 'AR001');
  return difference.hi > 0 ? difference : widen(0);
}

/** The magnitude of d1, made negative if d2 is below 0. */
export function dsign(d1: Double, d2: Double): Double {
  const value = accept('dsign', 'd1', d1);
  return value.hi < 0 === accept('dsign', 'd2', d2, 1).hi < 0 ? value : negate(value);
}

/** A real as a double. */
export function dble(x: number): Double {
  checkFinite('dble', 'x', x);
  return widen(x + 0);
}

/** The real next to d on the side of zero. */
export function sngl(d: Double): number {
  const { hi, lo } = accept('sngl', 'd', d);
  if (lo === 0 || lo < 0 === hi < 0) return hi;
  // The factor just below 1 takes any normal number to its neighbour.
  return hi * (1 - Number.EPSILON / 2);
}

/** The real nearest to d. */
export function snglr(d: Double): number {
  return accept('snglr', 'd', d).hi;
}

/** The exact product of two reals. */
export function dprod(x: number, y: number): Double {
  checkNumber('dprod', 'x', x);
  checkNumber('dprod', 'y', y);
  if (isModerateNumber(x) && isModerateNumber(y)) return exactProduct(x, y);
  return evaluate('dprod', multiply, [REAL, REAL], DOUBLE, [x, y], 'AR001');
}
