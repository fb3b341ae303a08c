// Integers to and from one word of text.
import { CosError, unpackCharacters } from '@coslib/word';
import { describeValue, textToWord, toInteger64 } from '@coslib/word/library';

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

/** Decimal digits at the right, after blanks. Asterisks below 0 or above 99999999. */
export function btd(value: number | bigint): bigint {
  return textToWord(decimal('btd', value).padStart(8));
}

/** Decimal digits at the left, before nulls. */
export function btdl(value: number | bigint): bigint {
  return textToWord(decimal('btdl', value));
}

/** Decimal digits at the right, after nulls. */
export function btdr(value: number | bigint): bigint {
  return textToWord(decimal('btdr', value).padStart(8, '\0'));
}

/** The low 24 bits as octal digits at the right, after blanks. */
export function bto(value: number | bigint): bigint {
  return textToWord(octal('bto', value).padStart(8));
}

/** The low 24 bits as octal digits at the left, before nulls. */
export function btol(value: number | bigint): bigint {
  return textToWord(octal('btol', value));
}

/** The low 24 bits as octal digits at the right, after nulls. */
export function btor(value: number | bigint): bigint {
  return textToWord(octal('btor', value).padStart(8, '\0'));
}

function readDigits(routine: string, radix: 8 | 10, word: bigint, asStatus = false): number | ConversionStatus {
  const text = textOf(routine, word).replace(/\0+$/, '');
  const isValid = (radix === 10 ? /^\d+$/ : /^[0-7]+$/).test(text);
  const result = isValid ? Number.parseInt(text, radix) : 0;
  if (asStatus) return { result, error: isValid ? 0 : -1 };
  if (isValid) return result;
  const [code, digits] = radix === 10 ? ['UT001', 'decimal'] : ['UT002', 'octal'];
  throw new CosError(code, `${routine}: ${describeValue(text)} is not ${digits} digits at the left, followed by nulls`);
}

/** The value of decimal digits as `btdl` writes them. */
export function dtb(word: bigint): number;
export function dtb(word: bigint, options: { readonly status: true }): ConversionStatus;
export function dtb(word: bigint, options?: { readonly status: true }): number | ConversionStatus {
  return readDigits('dtb', 10, word, options?.status);
}

/** The value of octal digits as `btol` writes them. */
export function otb(word: bigint): number;
export function otb(word: bigint, options: { readonly status: true }): ConversionStatus;
export function otb(word: bigint, options?: { readonly status: true }): number | ConversionStatus {
  return readDigits('otb', 8, word, options?.status);
}

/** Turns trailing blanks into nulls. */
export function rbn(word: bigint): bigint {
  return textToWord(textOf('rbn', word).replace(/ +$/, ''));
}

/** Turns trailing nulls into blanks. */
export function rnb(word: bigint): bigint {
  return textToWord(textOf('rnb', word).replace(/\0+$/, ''), ' ');
}

/** `j / k`, rounded toward plus infinity. */
export function iceil(j: number, k: number): number;
export function iceil(j: bigint, k: bigint): bigint;
export function iceil(j: number | bigint, k: number | bigint): number | bigint {
  const [dividend, divisor] = [toInteger64('iceil', 'j', j), toInteger64('iceil', 'k', k)];
  if (divisor === 0n) throw new CosError('AR003', 'iceil: k is 0');
  const quotient = dividend / divisor + ((dividend % divisor) * divisor > 0n ? 1n : 0n);
  return typeof j === 'bigint' ? BigInt.asIntN(64, quotient) : Number(quotient);
}
