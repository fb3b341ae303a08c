import { toInteger64 } from '@coslib/word/library';
import { runTimeError } from './errors.ts';
import { digitsOf, type Integer, inWord, type Real, scaledDigits } from './values.ts';

function modulo(i: bigint, j: bigint): bigint {
  const magnitude = j < 0n ? -j : j;
  return ((i % magnitude) + magnitude) % magnitude;
}

/**
 * DIV, which truncates, and a remainder that like MOD's is never negative. DIV allows a negative divisor, and the
 * remainder is then that of its magnitude.
 */
export function p$divmod(i: Integer, j: Integer): { readonly quotient: bigint; readonly remainder: bigint } {
  const [dividend, divisor] = [toInteger64('p$divmod', 'i', i), toInteger64('p$divmod', 'j', j)];
  if (divisor === 0n) throw runTimeError('ZERO_DIVISOR', 'p$divmod', `${dividend} DIV 0`);
  const quotient = inWord('p$divmod', `${dividend} DIV ${divisor}`, dividend / divisor);
  return { quotient, remainder: modulo(dividend, divisor) };
}

/** MOD, from 0 to `j - 1`. */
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

/** ROUND: halves go away from zero. */
export function p$round(x: Real): bigint {
  return toInteger('p$round', x, true);
}

/** TRUNC: toward zero. */
export function p$trunc(x: Real): bigint {
  return toInteger('p$trunc', x, false);
}
