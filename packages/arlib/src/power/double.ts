// Powers of double-doubles.
import type { Double } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { checkDouble, type Integer, toCount } from '../checks.ts';
import { divide, isModerate, multiply, widen } from '../double-double.ts';
import { exp, logOfPositive } from '../elementary/double-formulas.ts';
import { integerPower } from '../wide/complex.ts';
import { evaluate } from '../wide/evaluate.ts';
import { DOUBLE, INTEGER } from '../wide/formats.ts';
import { power as widePower } from '../wide/functions.ts';
import { bySquaring, suitsSquaring } from './squaring.ts';

/** The logarithm's relative error is multiplied by its size in the result, so only so large a one will do. */
const LARGEST_LOGARITHM = 32;

function smallPower(base: Double, power: number): Double | undefined {
  if (!isModerate(base) || !suitsSquaring(Math.abs(base.hi), power)) return undefined;
  const product = bySquaring(base, Math.abs(power), multiply);
  return power < 0 ? divide(widen(1), product) : { hi: product.hi, lo: product.lo };
}

function byLogarithm(base: Double, power: Double): Double | undefined {
  if (!isModerate(base) || !isModerate(power)) return undefined;
  const logarithm = multiply(power, logOfPositive(base));
  return Math.abs(logarithm.hi) < LARGEST_LOGARITHM ? exp(logarithm) : undefined;
}

function realPower(routine: string, base: Double, power: Double): Double {
  const quick = base.hi > 0 && ((power.lo === 0 && smallPower(base, power.hi)) || byLogarithm(base, power));
  return quick || evaluate(routine, widePower, [DOUBLE, DOUBLE], DOUBLE, [base, power]);
}

/**
 * Raises a double-precision number to a double-precision power.
 *
 * @param base The number to raise, not negative even if the power is whole, as `{ hi, lo }`.
 * @param power The exponent, positive if the base is 0, as `{ hi, lo }`.
 * @returns base ** power.
 * @throws `AR004` if the base is negative, a zero base has a power that is not positive, the result overflows, or an
 *   argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dtod(base: Double, power: Double): Double {
  checkDouble('dtod', 'base', base);
  checkDouble('dtod', 'power', power);
  return realPower('dtod', base, power);
}

/**
 * Raises a double-precision number to a real power.
 *
 * @param base The number to raise, not negative even if the power is whole, as `{ hi, lo }`.
 * @param power The exponent, positive if the base is 0.
 * @returns base ** power.
 * @throws `AR004` if the base is negative, a zero base has a power that is not positive, the result overflows, or an
 *   argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dtor(base: Double, power: number): Double {
  checkDouble('dtor', 'base', base);
  checkNumber('dtor', 'power', power);
  return realPower('dtor', base, widen(power));
}

/**
 * Raises a double-precision number to an integer power.
 *
 * @param base The number to raise, of either sign, as `{ hi, lo }`.
 * @param power The exponent, positive if the base is 0.
 * @returns base ** power.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if a zero base has a power that is not positive, or `base` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or the integer is not whole and below 2^53.
 */
export function dtoi(base: Double, power: Integer): Double {
  checkDouble('dtoi', 'base', base);
  const count = toCount('dtoi', 'power', power);
  return (
    smallPower(base, count) ?? evaluate('dtoi', integerPower, [DOUBLE, INTEGER], DOUBLE, [base, BigInt(count)], 'AR001')
  );
}
