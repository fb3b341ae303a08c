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

/** A real to a real power. The base must not be negative, even if the power is whole: use `rtoi`. */
export function rtor(base: number, power: number): number {
  checkNumber('rtor', 'base', base);
  checkNumber('rtor', 'power', power);
  const result = exponentialKernel().rtor(base, power, exponentialTable());
  return Number.isFinite(result) ? result : evaluate('rtor', widePower, [REAL, REAL], REAL, [base, power]);
}

/** A real to an integer power. The error does not grow with the power. */
export function rtoi(base: number, power: Integer): number {
  checkNumber('rtoi', 'base', base);
  const count = toCount('rtoi', 'power', power);
  const result = exponentialKernel().rtoi(base, count, exponentialTable());
  if (Number.isFinite(result)) return result;
  return evaluate('rtoi', integerPower, [REAL, INTEGER], REAL, [base, BigInt(count)], 'AR001');
}

/** An integer to an integer power, modulo 2^64. A negative power truncates to 0 unless the base is 1 or -1. */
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
