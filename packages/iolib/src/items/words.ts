// Single items as Cray words.
import {
  crayDoubleToDigits,
  crayToDigits,
  crayToNumber,
  type DecimalDigits,
  hasErrorCode,
  packCharacters,
} from '@coslib/word';
import { badArgument, EXPONENT_BIAS, exponentOf, OVERFLOW_EXPONENT } from '@coslib/word/library';

/** Within this many binades of 1, every Cray real is a JavaScript number. */
const EXACT_BINADES = 960;

/** Runs a conversion of word's, whose own range error names no place and advises an option that no statement has. */
export function inRange<T>(convert: () => T, refusal: () => Error): T {
  try {
    return convert();
  } catch (error) {
    throw hasErrorCode(error, 'OUT_OF_RANGE') ? refusal() : error;
  }
}

export function isTrue(word: bigint): boolean {
  return word >> 63n === 1n;
}

export function logicalWord(value: boolean): bigint {
  return value ? 0xffff_ffff_ffff_ffffn : 0n;
}

/** A word as a signed integer: a number where that is exact. */
export function narrowInteger(word: bigint): number | bigint {
  const value = BigInt.asIntN(64, word);
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function integerWord(routine: string, value: number | bigint): bigint {
  if (value < -(2 ** 63) || value >= 2 ** 64) throw badArgument(routine, `${value} does not fit in a word`);
  return BigInt.asUintN(64, BigInt(value));
}

/** The exact value of a real or, with a second word, a double. One marked out of range is infinite. */
export function realOfWords(word: bigint, second?: bigint): number | DecimalDigits {
  const exponent = exponentOf(word);
  if (exponent >= OVERFLOW_EXPONENT) return isTrue(word) ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  if (second !== undefined) return crayDoubleToDigits([word, second]);
  if (word === 0n) return 0;
  return Math.abs(exponent - EXPONENT_BIAS) < EXACT_BINADES ? crayToNumber(word) : crayToDigits(word);
}

export function ieeeBits(value: number): bigint {
  return new BigUint64Array(Float64Array.of(value).buffer)[0];
}

export function ieeeNumber(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

/** Up to eight characters: at the left with blanks (H) or zeros (L), or at the right with zeros (R). */
export function textWord(text: string, form: 'H' | 'L' | 'R'): bigint {
  const padded = form === 'R' ? text.padStart(8, '\0') : text.padEnd(8, form === 'H' ? ' ' : '\0');
  return packCharacters(padded)[0];
}
