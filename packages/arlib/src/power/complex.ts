// Powers of complex numbers, worked out in double-doubles because a power multiplies the error of the angle.
import type { Complex, Double } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { checkComplex, type Integer, toCount } from '../checks.ts';
import { add, divide, multiply, negate, scale, subtract, widen } from '../double-double.ts';
import { isModerateComplex, norm } from '../elementary/complex.ts';
import { atan2, exp, logOfPositive, unitPoint } from '../elementary/double-formulas.ts';
import { complexIntegerPower, complexPower, complexRealPower } from '../wide/complex.ts';
import { evaluate } from '../wide/evaluate.ts';
import { COMPLEX, INTEGER, REAL } from '../wide/formats.ts';
import { bySquaring, suitsSquaring } from './squaring.ts';

interface DoubleComplex {
  readonly re: Double;
  readonly im: Double;
}

/** Leaves the angle over 60 good bits after its point. */
const LARGEST_POWER = 1e9;

function widenBoth(z: Complex): DoubleComplex {
  return { re: widen(z.re), im: widen(z.im) };
}

function times(a: DoubleComplex, b: DoubleComplex): DoubleComplex {
  return {
    re: subtract(multiply(a.re, b.re), multiply(a.im, b.im)),
    im: add(multiply(a.re, b.im), multiply(a.im, b.re)),
  };
}

/** By repeated squaring, under which i² is exactly -1. */
function smallPower(base: Complex, power: number): Complex | undefined {
  if (!suitsSquaring(Math.max(Math.abs(base.re), Math.abs(base.im)), power)) return undefined;
  const { re, im } = bySquaring(widenBoth(base), Math.abs(power), times);
  if (power > 0) return { re: re.hi + 0, im: im.hi + 0 };
  const squared = add(multiply(re, re), multiply(im, im));
  return { re: divide(re, squared).hi, im: divide(negate(im), squared).hi };
}

function byLogarithm(base: Complex, power: Complex): Complex | undefined {
  if (!isModerateComplex(base) || !(Math.abs(power.re) + Math.abs(power.im) < LARGEST_POWER)) return undefined;
  const baseLogarithm = { re: scale(logOfPositive(norm(base)), 0.5), im: atan2(widen(base.im), widen(base.re)) };
  const logarithm = times(widenBoth(power), baseLogarithm);
  const modulus = exp(logarithm.re);
  if (modulus === undefined) return undefined;
  const { cos, sin } = unitPoint(logarithm.im);
  return { re: multiply(modulus, cos).hi, im: multiply(modulus, sin).hi };
}

function quickPower(base: Complex, power: Complex): Complex | undefined {
  return (power.im === 0 && smallPower(base, power.re)) || byLogarithm(base, power);
}

/**
 * Raises a complex number to a complex power.
 *
 * @param base The number to raise, as `{ re, im }`.
 * @param power The exponent, with a positive real part if the base is 0, as `{ re, im }`.
 * @returns The principal value, exp(power × clog(base)).
 * @throws `AR004` if a zero base has a power whose real part is not positive, the result overflows, or an argument is
 *   not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function ctoc(base: Complex, power: Complex): Complex {
  checkComplex('ctoc', 'base', base);
  checkComplex('ctoc', 'power', power);
  return quickPower(base, power) ?? evaluate('ctoc', complexPower, [COMPLEX, COMPLEX], COMPLEX, [base, power]);
}

/**
 * Raises a complex number to a real power.
 *
 * @param base The number to raise, as `{ re, im }`.
 * @param power The exponent, positive if the base is 0.
 * @returns The principal value, exp(power × clog(base)).
 * @throws `AR004` if a zero base has a power that is not positive, the result overflows, or an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function ctor(base: Complex, power: number): Complex {
  checkComplex('ctor', 'base', base);
  checkNumber('ctor', 'power', power);
  return (
    quickPower(base, { re: power, im: 0 }) ??
    evaluate('ctor', complexRealPower, [COMPLEX, REAL], COMPLEX, [base, power])
  );
}

/**
 * Raises a complex number to an integer power.
 *
 * @param base The number to raise, as `{ re, im }`.
 * @param power The exponent, positive if the base is 0.
 * @returns base ** power.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if a zero base has a power that is not positive, or `base` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or the integer is not whole and below 2^53.
 */
export function ctoi(base: Complex, power: Integer): Complex {
  checkComplex('ctoi', 'base', base);
  const count = toCount('ctoi', 'power', power);
  return (
    smallPower(base, count) ??
    evaluate('ctoi', complexIntegerPower, [COMPLEX, INTEGER], COMPLEX, [base, BigInt(count)], 'AR001')
  );
}
