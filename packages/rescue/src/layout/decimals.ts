// Numbers that are spelt in decimal digits, and so can be misspelt: packed, zoned, and FORTRAN's text.
import type { Digits } from './types.ts';

/** What a field holds: a number; NaN if it is blank; or words that say why it is neither. */
export type Reading = number | bigint | string;

const EXACT_DIGITS = 15;

function wholeNumber(digits: string, isNegative: boolean): number | bigint {
  if (digits.length <= EXACT_DIGITS) return isNegative ? 0 - Number(digits) : Number(digits);
  return isNegative ? -BigInt(digits) : BigInt(digits);
}

function misplaced(nibble: number, wanted: string): string {
  return `has ${nibble.toString(16).toUpperCase()} where ${wanted} belongs`;
}

/** Reads packed decimal: two digits a byte, and a sign in the last half-byte. */
export function readPacked(bytes: Uint8Array): Reading {
  let digits = '';
  for (let i = 0; i < 2 * bytes.length - 1; i++) {
    const nibble = i % 2 === 0 ? bytes[i >> 1] >> 4 : bytes[i >> 1] & 15;
    if (nibble > 9) return misplaced(nibble, 'a digit');
    digits += nibble;
  }
  const sign = bytes[bytes.length - 1] & 15;
  return sign <= 9 ? misplaced(sign, 'a sign') : wholeNumber(digits, sign === 0xb || sign === 0xd);
}

/**
 * The last character of zoned decimal, by tens: unsigned, plus, then minus. Each row is the digits 0 to 9. Punched cards
 * leave the zone of a zero alone as & or -, and COBOL on ASCII machines writes minus as p to y.
 */
const OVERPUNCHES = '0123456789{ABCDEFGHI}JKLMNOPQRpqrstuvwxy';

function readZoned(text: string): Reading {
  const last = OVERPUNCHES.indexOf(text.slice(-1).replace('&', '{').replace('-', '}'));
  const leading = text.slice(0, -1).replace(/^ +/, '');
  if (last < 0 || !/^\d*$/.test(leading)) return 'is not zoned decimal';
  return wholeNumber(leading + (last % 10), last >= 20);
}

/** Reads characters as a number. Blanks are passed over in FORTRAN's forms, and a blank or missing field is NaN. */
export function readDigits(
  text: string,
  { form, decimals, blanksAreZeros, fillTexts }: Digits,
  isWhole: boolean,
): Reading {
  if (fillTexts?.includes(text.trim())) return Number.NaN;
  if (form === 'zoned') return readZoned(blanksAreZeros ? text.replaceAll(' ', '0') : text);
  const spelt = blanksAreZeros ? text.replace(/^ +/, '').replaceAll(' ', '0') || '0' : text.replaceAll(' ', '');
  if (spelt === '') return Number.NaN;
  if (isWhole) {
    const [, sign, digits] = /^([+-]?)(\d+)$/.exec(spelt) ?? [];
    return digits === undefined ? 'is not a whole number' : wholeNumber(digits, sign === '-');
  }
  // An exponent needs a letter or a sign, but not both.
  const [, mantissa, exponent = '0'] =
    /^([+-]?(?:\d+\.?\d*|\.\d+))(?:(?:[edq]|(?=[+-]))([+-]?\d{1,9}))?$/i.exec(spelt) ?? [];
  if (mantissa === undefined) return 'is not a number';
  return Number(`${mantissa}e${Number(exponent) - (mantissa.includes('.') ? 0 : decimals)}`);
}
