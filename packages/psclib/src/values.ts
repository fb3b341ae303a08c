// Pascal's values as a caller may give them.
import { crayDoubleToDigits, crayToDigits, type DecimalDigits, doubleToCray, unpackCharacters } from '@coslib/word';
import { badArgument, checkArray, checkRange, describeValue } from '@coslib/word/library';
import { runTimeError } from './errors.ts';

/** A number, or a bigint for the full 64 bits. */
export type Integer = number | bigint;
/** A number, or a bigint that is a Cray word. */
export type Real = number | bigint;
/** Text, or words of eight characters. */
export type PackedString = string | BigUint64Array;

export function inWord(routine: string, what: string, value: bigint): bigint {
  if (BigInt.asIntN(64, value) === value) return value;
  throw runTimeError('INTEGER_OVERFLOW', routine, `${what} does not fit in a word`);
}

/** Every digit of a real's exact value. */
export function digitsOf(routine: string, value: Real): DecimalDigits {
  if (typeof value === 'bigint') return crayToDigits(value);
  if (Number.isFinite(value)) return crayDoubleToDigits(doubleToCray({ hi: value, lo: 0 }));
  throw badArgument(routine, `the value must be a finite number or a Cray word, not ${describeValue(value)}`);
}

/** The magnitude times `10^places`, as digits. With `rounds` a half goes up; otherwise the fraction is dropped. */
export function scaledDigits({ digits, exponent }: DecimalDigits, places: number, rounds = true): string {
  const kept = exponent + places;
  if (digits === '' || kept < 0) return '0';
  if (kept >= digits.length) return digits.padEnd(kept, '0');
  return `${BigInt(digits.slice(0, kept)) + (rounds && digits[kept] >= '5' ? 1n : 0n)}`;
}

/** The first `length` characters of a string. */
export function charactersOf(routine: string, string: PackedString, length: number): string {
  if (typeof string === 'string') {
    checkRange(routine, 'the length', length, 0, string.length);
    return string.slice(0, length);
  }
  checkRange(routine, 'the length', length, 0);
  checkArray(routine, 'the string', string, BigUint64Array, Math.ceil(length / 8));
  return unpackCharacters(string.subarray(0, Math.ceil(length / 8)), { length });
}
