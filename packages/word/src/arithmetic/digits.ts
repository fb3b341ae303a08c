// Exact conversion between Cray reals and decimal digits, in integer arithmetic.
import { badArgument, checkInteger, describeValue } from '../checks.ts';
import { CosError } from '../error.ts';
import { EXPONENT_BIAS, LEAST_EXPONENT, OVERFLOW_EXPONENT } from '../words/exponent.ts';
import {
  bitLength,
  type CrayDoubleWords,
  checkDoubleArgument,
  checkWordArgument,
  joinDouble,
  joinSingle,
  type RealFields,
  splitDouble,
  splitSingle,
} from './format.ts';

/** The number `0.digits * 10^exponent`, as FORTRAN's E editing writes it. Zero has no digits. */
export interface DecimalDigits {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

/** No midpoint between two doubles in range has this many digits, so later ones only break ties. */
const DECISIVE_DIGITS = 6000;
/** Decimal exponents beyond this are out of range whatever the digits. */
const FARTHEST_EXPONENT = 2470;

/** Drops leading and trailing zeros, keeping the value. */
export function trimDigits({ negative, digits, exponent }: DecimalDigits): DecimalDigits {
  let start = 0;
  let end = digits.length;
  while (start < end && digits[start] === '0') start++;
  while (end > start && digits[end - 1] === '0') end--;
  return { negative, digits: digits.slice(start, end), exponent: start === end ? 0 : exponent - start };
}

export function exactDigits({ negative, exponent, coefficient }: RealFields, bits: number): DecimalDigits {
  const power = exponent - EXPONENT_BIAS - bits;
  // 2^-n is 5^n / 10^n, so every binary fraction has a last digit.
  const digits = String(power >= 0 ? coefficient << BigInt(power) : coefficient * 5n ** BigInt(-power));
  return trimDigits({ negative, digits, exponent: digits.length + Math.min(power, 0) });
}

/** The nearest normalised real, ties to even, whatever exponent it needs. The digits are trimmed and not empty. */
export function nearestFields({ negative, digits, exponent }: DecimalDigits, bits: number): RealFields {
  const decisive = digits.length > DECISIVE_DIGITS ? `${digits.slice(0, DECISIVE_DIGITS)}1` : digits;
  const tens = exponent - decisive.length;
  const fives = 5n ** BigInt(Math.abs(tens));
  let numerator = tens > 0 ? BigInt(decisive) * fives : BigInt(decisive);
  let denominator = tens > 0 ? 1n : fives;
  let shift = bits - bitLength(numerator) + bitLength(denominator);
  if (shift > 0) numerator <<= BigInt(shift);
  else denominator <<= BigInt(-shift);
  if (numerator >= denominator << BigInt(bits)) {
    denominator <<= 1n;
    shift--;
  }
  let coefficient = numerator / denominator;
  const twiceRest = 2n * (numerator - coefficient * denominator);
  if (twiceRest > denominator || (twiceRest === denominator && coefficient & 1n)) coefficient++;
  const carry = coefficient >> BigInt(bits);
  return { negative, exponent: EXPONENT_BIAS + bits + tens - shift + Number(carry), coefficient: coefficient >> carry };
}

export function fieldsInRange(routine: string, decimal: DecimalDigits, bits: number): RealFields {
  if (typeof decimal?.digits !== 'string' || /\D/.test(decimal.digits)) {
    throw badArgument(routine, `digits must be a string of decimal digits, not ${describeValue(decimal?.digits)}`);
  }
  checkInteger(routine, 'exponent', decimal.exponent);
  const trimmed = trimDigits(decimal);
  const zero = { negative: false, exponent: 0, coefficient: 0n };
  if (trimmed.digits === '' || trimmed.exponent < -FARTHEST_EXPONENT) return zero;
  const fields = trimmed.exponent > FARTHEST_EXPONENT ? undefined : nearestFields(trimmed, bits);
  if (fields === undefined || fields.exponent >= OVERFLOW_EXPONENT) {
    const shown = `0.${trimmed.digits.slice(0, 20)}e${trimmed.exponent}`;
    throw new CosError('OVERFLOW', `${routine}: ${shown} is beyond the largest Cray real, about 5.45e2465`);
  }
  return fields.exponent < LEAST_EXPONENT ? zero : fields;
}

/**
 * Gives every decimal digit of a Cray real's exact value.
 *
 * @param word The real, normalised or not.
 * @returns `negative`, `digits` without trailing zeros, and `exponent`: the value is ±0.digits × 10^exponent.
 * @throws `BAD_ARGUMENT` if a word is not a bigint from 0 to 2^64 - 1.
 */
export function crayToDigits(word: bigint): DecimalDigits {
  checkWordArgument('crayToDigits', 'word', word);
  return exactDigits(splitSingle(word), 48);
}

/**
 * Gives every decimal digit of a Cray double-precision real's exact value.
 *
 * @param words Its two words, normalised or not.
 * @returns `negative`, `digits` without trailing zeros, and `exponent`: the value is ±0.digits × 10^exponent.
 * @throws `BAD_ARGUMENT` if a word is not a bigint from 0 to 2^64 - 1.
 */
export function crayDoubleToDigits(words: CrayDoubleWords): DecimalDigits {
  checkDoubleArgument('crayDoubleToDigits', 'words', words);
  return exactDigits(splitDouble(words), 96);
}

/**
 * Rounds decimal digits to a Cray real.
 *
 * @param decimal The value ±0.digits × 10^exponent, with any number of digits.
 * @returns The nearest real as a word, with ties to even. Too small a value gives zero, as on the Cray.
 * @throws `OVERFLOW` if the magnitude is above about 5.45e2465.
 * @throws `BAD_ARGUMENT` if `digits` has any other character, or `exponent` is not whole.
 */
export function digitsToCray(decimal: DecimalDigits): bigint {
  return joinSingle(fieldsInRange('digitsToCray', decimal, 48));
}

/**
 * Rounds decimal digits to a Cray double-precision real.
 *
 * @param decimal The value ±0.digits × 10^exponent, with any number of digits.
 * @returns The two words of the nearest real, with ties to even. Too small a value gives zero, as on the Cray.
 * @throws `OVERFLOW` if the magnitude is above about 5.45e2465.
 * @throws `BAD_ARGUMENT` if `digits` has any other character, or `exponent` is not whole.
 */
export function digitsToCrayDouble(decimal: DecimalDigits): CrayDoubleWords {
  return joinDouble(fieldsInRange('digitsToCrayDouble', decimal, 96));
}
