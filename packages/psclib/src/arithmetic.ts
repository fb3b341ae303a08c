import { toInteger64 } from '@coslib/word/library';
import { runTimeError } from './errors.ts';
import { digitsOf, type Integer, inWord, type Real, scaledDigits } from './values.ts';

function modulo(i: bigint, j: bigint): bigint {
  const magnitude = j < 0n ? -j : j;
  return ((i % magnitude) + magnitude) % magnitude;
}

/**
 * Divides integers, giving Pascal's DIV and MOD together.
 *
 * @param i The dividend: a number, or a bigint for all 64 bits.
 * @param j The divisor, of either sign but not 0.
 * @returns `quotient`: i / j, truncated toward zero. `remainder`: from 0 to abs(j) - 1, so for a negative `i` the two
 *   need not recombine to it.
 * @throws `ZERO_DIVISOR` if `j` is 0.
 * @throws `INTEGER_OVERFLOW` for -2^63 DIV -1.
 * @throws `BAD_ARGUMENT` if an argument is not an integer of at most 64 bits.
 */
export function p$divmod(i: Integer, j: Integer): { readonly quotient: bigint; readonly remainder: bigint } {
  const [dividend, divisor] = [toInteger64('p$divmod', 'i', i), toInteger64('p$divmod', 'j', j)];
  if (divisor === 0n) throw runTimeError('ZERO_DIVISOR', 'p$divmod', `${dividend} DIV 0`);
  const quotient = inWord('p$divmod', `${dividend} DIV ${divisor}`, dividend / divisor);
  return { quotient, remainder: modulo(dividend, divisor) };
}

/**
 * Computes Pascal's MOD, which is never negative: -7 MOD 3 is 2.
 *
 * @param i The dividend: a number, or a bigint for all 64 bits.
 * @param j The modulus, above 0.
 * @returns The remainder, from 0 to j - 1.
 * @throws `BAD_MODULUS` if `j` is not above 0.
 * @throws `BAD_ARGUMENT` if an argument is not an integer of at most 64 bits.
 */
export function p$mod(i: Integer, j: Integer): bigint {
  const [dividend, divisor] = [toInteger64('p$mod', 'i', i), toInteger64('p$mod', 'j', j)];
  if (divisor > 0n) return modulo(dividend, divisor);
  throw runTimeError('BAD_MODULUS', 'p$mod', `${dividend} MOD ${divisor}: the divisor must be above 0`);
}

function toInteger(routine: string, x: Real, rounds: boolean): bigint {
  const exact = digitsOf(routine, x);
  const magnitude = BigInt(scaledDigits(exact, 0, rounds));
  return inWord(routine, `a real of ${exact.exponent} digits`, exact.negative ? -magnitude : magnitude);
}

/**
 * Rounds a real to an integer, with halves away from zero: Pascal's ROUND.
 *
 * @param x The real: a finite number, or a bigint that is a Cray real.
 * @returns The nearest integer.
 * @throws `INTEGER_OVERFLOW` if the result does not fit 64 bits.
 * @throws `BAD_ARGUMENT` if `x` is neither.
 */
export function p$round(x: Real): bigint {
  return toInteger('p$round', x, true);
}

/**
 * Truncates a real toward zero: Pascal's TRUNC.
 *
 * @param x The real: a finite number, or a bigint that is a Cray real.
 * @returns Its whole part.
 * @throws `INTEGER_OVERFLOW` if the result does not fit 64 bits.
 * @throws `BAD_ARGUMENT` if `x` is neither.
 */
export function p$trunc(x: Real): bigint {
  return toInteger('p$trunc', x, false);
}
