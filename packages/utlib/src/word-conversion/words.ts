// Integers to and from one word of text.
import { CosError, unpackCharacters } from '@coslib/word';
import { describeValue, textToWord, toInteger64 } from '@coslib/word/library';

/** What `dtb` and `otb` return when they are asked for a status. */
export interface ConversionStatus {
  /** The value, or 0 after an error. */
  readonly result: number;
  /** 0, or -1 if the word is not digits followed by nulls. */
  readonly error: number;
}

function decimal(routine: string, value: number | bigint): string {
  const integer = toInteger64(routine, 'value', value);
  return integer < 0n || integer > 99_999_999n ? '********' : `${integer}`;
}

function octal(routine: string, value: number | bigint): string {
  return BigInt.asUintN(24, toInteger64(routine, 'value', value)).toString(8);
}

function textOf(routine: string, word: bigint): string {
  return unpackCharacters(toInteger64(routine, 'word', word));
}

/**
 * Writes an integer in decimal at the right of a word, after blanks.
 *
 * @param value The integer, from 0 to 99999999. Any other gives eight asterisks.
 * @returns Eight ASCII characters in a word.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function btd(value: number | bigint): bigint {
  return textToWord(decimal('btd', value).padStart(8));
}

/**
 * Writes an integer in decimal at the left of a word, before nulls.
 *
 * @param value The integer, from 0 to 99999999. Any other gives eight asterisks.
 * @returns Eight ASCII characters in a word.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function btdl(value: number | bigint): bigint {
  return textToWord(decimal('btdl', value));
}

/**
 * Writes an integer in decimal at the right of a word, after nulls.
 *
 * @param value The integer, from 0 to 99999999. Any other gives eight asterisks.
 * @returns Eight ASCII characters in a word.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function btdr(value: number | bigint): bigint {
  return textToWord(decimal('btdr', value).padStart(8, '\0'));
}

/**
 * Writes an integer in octal at the right of a word, after blanks.
 *
 * @param value The integer, of which the low 24 bits are written.
 * @returns Eight ASCII characters in a word.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function bto(value: number | bigint): bigint {
  return textToWord(octal('bto', value).padStart(8));
}

/**
 * Writes an integer in octal at the left of a word, before nulls.
 *
 * @param value The integer, of which the low 24 bits are written.
 * @returns Eight ASCII characters in a word.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function btol(value: number | bigint): bigint {
  return textToWord(octal('btol', value));
}

/**
 * Writes an integer in octal at the right of a word, after nulls.
 *
 * @param value The integer, of which the low 24 bits are written.
 * @returns Eight ASCII characters in a word.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function btor(value: number | bigint): bigint {
  return textToWord(octal('btor', value).padStart(8, '\0'));
}

function readDigits(routine: string, radix: 8 | 10, word: bigint, asStatus = false): number | ConversionStatus {
  const text = textOf(routine, word).replace(/\0+$/, '');
  const isValid = (radix === 10 ? /^\d+$/ : /^[0-7]+$/).test(text);
  const result = isValid ? Number.parseInt(text, radix) : 0;
  if (asStatus) return { result, error: isValid ? 0 : -1 };
  if (isValid) return result;
  const [code, digits] = radix === 10 ? ['UT001' as const, 'decimal'] : ['UT002' as const, 'octal'];
  throw new CosError(code, `${routine}: ${describeValue(text)} is not ${digits} digits at the left, followed by nulls`);
}

/**
 * Reads a decimal integer from a word of text, as `btdl` writes it.
 *
 * @param word One to eight ASCII digits at the left, followed by nulls. No blank or sign is allowed.
 * @returns The value.
 * @throws `UT001` if the word is not in that form.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function dtb(word: bigint): number;
/**
 * Reads a decimal integer from a word of text, and reports bad text by a status.
 *
 * @param word One to eight ASCII digits at the left, followed by nulls. No blank or sign is allowed.
 * @param options `{ status: true }`, which turns bad text from an error into a status.
 * @returns `result`: the value, or 0 after an error. `error`: 0, or -1 if the word is not in that form.
 * @throws `BAD_ARGUMENT` if `word` has more than 64 bits.
 */
export function dtb(word: bigint, options: { readonly status: true }): ConversionStatus;
export function dtb(word: bigint, options?: { readonly status: true }): number | ConversionStatus {
  return readDigits('dtb', 10, word, options?.status);
}

/**
 * Reads an octal integer from a word of text, as `btol` writes it.
 *
 * @param word One to eight ASCII digits at the left, followed by nulls. No blank or sign is allowed.
 * @returns The value.
 * @throws `UT002` if the word is not in that form.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function otb(word: bigint): number;
/**
 * Reads an octal integer from a word of text, and reports bad text by a status.
 *
 * @param word One to eight ASCII digits at the left, followed by nulls. No blank or sign is allowed.
 * @param options `{ status: true }`, which turns bad text from an error into a status.
 * @returns `result`: the value, or 0 after an error. `error`: 0, or -1 if the word is not in that form.
 * @throws `BAD_ARGUMENT` if `word` has more than 64 bits.
 */
export function otb(word: bigint, options: { readonly status: true }): ConversionStatus;
export function otb(word: bigint, options?: { readonly status: true }): number | ConversionStatus {
  return readDigits('otb', 8, word, options?.status);
}

/**
 * Turns the trailing blanks of a word of text into nulls.
 *
 * @param word Eight ASCII characters.
 * @returns The text with nulls after it, which is 0 if it was all blanks.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function rbn(word: bigint): bigint {
  return textToWord(textOf('rbn', word).replace(/ +$/, ''));
}

/**
 * Turns the trailing nulls of a word of text into blanks.
 *
 * @param word Eight ASCII characters.
 * @returns The text with blanks after it.
 * @throws `BAD_ARGUMENT` if the argument is not an integer of at most 64 bits.
 */
export function rnb(word: bigint): bigint {
  return textToWord(textOf('rnb', word).replace(/\0+$/, ''), ' ');
}

/**
 * Divides integers, rounding toward plus infinity.
 *
 * @param j The dividend.
 * @param k The divisor, not 0.
 * @returns The least integer that is not below j / k.
 * @throws `AR003` if `k` is 0.
 * @throws `BAD_ARGUMENT` if an argument is not an integer of at most 64 bits.
 */
export function iceil(j: number, k: number): number;
/**
 * Divides 64-bit integers, rounding toward plus infinity.
 *
 * @param j The dividend.
 * @param k The divisor, not 0.
 * @returns The least integer that is not below j / k.
 * @throws `AR003` if `k` is 0.
 * @throws `BAD_ARGUMENT` if an argument is not an integer of at most 64 bits.
 */
export function iceil(j: bigint, k: bigint): bigint;
export function iceil(j: number | bigint, k: number | bigint): number | bigint {
  const [dividend, divisor] = [toInteger64('iceil', 'j', j), toInteger64('iceil', 'k', k)];
  if (divisor === 0n) throw new CosError('AR003', 'iceil: k is 0');
  const quotient = dividend / divisor + ((dividend % divisor) * divisor > 0n ? 1n : 0n);
  return typeof j === 'bigint' ? BigInt.asIntN(64, quotient) : Number(quotient);
}
