// Reals as ISO 7185 writes them, from the digits of their exact values. Halves round away from zero.
import type { DecimalDigits } from '@coslib/word';
import { scaledDigits } from '../values.ts';

/** The Cray's exponents reach about 2466. */
const EXPONENT_DIGITS = 4;

/** A blank or minus sign, a digit, a point, decimals, and an exponent: `width` characters, but at least 10. */
export function exponentForm(value: DecimalDigits, width: number): string {
  const decimals = Math.max(1, width - EXPONENT_DIGITS - 5);
  const isZero = value.digits === '';
  const digits = scaledDigits(value, decimals + 1 - value.exponent).padEnd(decimals + 1, '0');
  // Rounding up to a power of ten leaves one digit more.
  const exponent = isZero ? 0 : value.exponent - 1 + (digits.length - decimals - 1);
  const power = `${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(EXPONENT_DIGITS, '0')}`;
  return `${value.negative && !isZero ? '-' : ' '}${digits[0]}.${digits.slice(1, decimals + 1)}E${power}`;
}

/** At least one digit before the point. A value that rounds to zero has no sign. */
export function fixedForm(value: DecimalDigits, decimals: number): string {
  const digits = scaledDigits(value, decimals).padStart(decimals + 1, '0');
  const sign = value.negative && /[1-9]/.test(digits) ? '-' : '';
  return `${sign}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
