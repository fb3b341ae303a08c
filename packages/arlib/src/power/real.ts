// Powers of reals and integers. The result has the type of the base, and 0 has only positive powers.
import { checkNumber } from '@coslib/word/library';
import { type Integer, toCount, toInteger } from '../checks.ts';
import { exponentialTable } from '../elementary/tables.ts';
import { Refusal } from '../errors.ts';
import { exponentialKernel } from '../generated/exponential.ts';
import { integerPower } from '../wide/complex.ts';
import { evaluate } from '../wide/evaluate.ts';
import { INTEGER, REAL } from '../wide/formats.ts';
import { power as widePower } from '../wide/functions.ts';

/**
 * Raises a real to a real power.
 *
 * @param base The number to raise, not negative even if the power is whole.
 * @param power The exponent, positive if the base is 0.
 * @returns base ** power, or 0 if that underflows.
 * @throws `AR004` if the base is negative, a zero base has a power that is not positive, the result overflows, or an
 *   argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function rtor(base: number, power: number): number {
  checkNumber('rtor', 'base', base);
  checkNumber('rtor', 'power', power);
  const result = exponentialKernel().rtor(base, power, exponentialTable());
  return Number.isFinite(result) ? result : evaluate('rtor', widePower, [REAL, REAL], REAL, [base, power]);
}

/**
 * Raises a real to an integer power, with an error that does not grow with the power.
 *
 * @param base The number to raise, of either sign.
 * @param power The exponent, positive if the base is 0.
 * @returns base ** power, or 0 if that underflows.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if a zero base has a power that is not positive, or `base` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or the integer is not whole and below 2^53.
 */
export function rtoi(base: number, power: Integer): number {
  checkNumber('rtoi', 'base', base);
  const count = toCount('rtoi', 'power', power);
  const result = exponentialKernel().rtoi(base, count, exponentialTable());
  if (Number.isFinite(result)) return result;
  return evaluate('rtoi', integerPower, [REAL, INTEGER], REAL, [base, BigInt(count)], 'AR001');
}

/**
 * Raises an integer to an integer power.
 *
 * @param base The integer to raise.
 * @param power The exponent, positive if the base is 0.
 * @returns base ** power, wrapped to 64 bits (a negative power gives 0 unless the base is 1 or -1).
 * @throws `AR004` if a zero base has a power that is not positive.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function itoi(base: Integer, power: Integer): bigint {
  let square = toInteger('itoi', 'base', base);
  const exponent = toInteger('itoi', 'power', power);
  if (square === 0n && exponent <= 0n) {
    throw new Refusal('AR004', 'itoi', `a zero base needs a positive power; got 0 and ${exponent}`, 1);
  }
  if (exponent < 0n && square * square !== 1n) return 0n;
  let result = 1n;
  for (let bits = exponent < 0n ? -exponent : exponent; bits > 0n; bits >>= 1n) {
    if (bits & 1n) result = BigInt.asIntN(64, result * square);
    square = BigInt.asIntN(64, square * square);
  }
  return result;
}
