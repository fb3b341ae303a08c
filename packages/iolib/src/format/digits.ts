// Correctly rounded decimal digits. Floating point settles nearly all; exact integers settle the rest.
import type { DecimalDigits, Double } from '@coslib/word';

/** A finite real: a JavaScript number, or the exact digits of anything wider. */
export type Real = number | DecimalDigits;

const SURE_DIGITS = 15;
const LARGEST_POWER = 308;
/** Twice the relative error of a product with a rounded power of ten. */
const SCALING_ERROR = 2 ** -51;
/** The most that `toExponential` gives. */
const NATIVE_DIGITS = 100;

let powersOfTen: Float64Array | undefined;

/** `value * 10^power`, correctly rounded if the power is within 22 of zero. */
export function timesPowerOfTen(value: number, power: number): number {
  powersOfTen ??= Float64Array.from({ length: LARGEST_POWER + 1 }, (_, i) => Number(`1e${i}`));
  return power >= 0 ? value * powersOfTen[power] : value / powersOfTen[-power];
}

export function isNegative(value: Real): boolean {
  return typeof value === 'number' ? value < 0 || Object.is(value, -0) : value.negative;
}

/** A finite number as `coefficient * 2^power`. */
export function splitNumber(value: number): { coefficient: bigint; power: number } {
  if (value === 0) return { coefficient: 0n, power: 0 };
  const power = Math.max(-1074, Math.floor(Math.log2(Math.abs(value))) - 53);
  return { coefficient: BigInt(value / 2 ** power), power };
}

function digitsOfBinary(coefficient: bigint, power: number): DecimalDigits {
  const magnitude = coefficient < 0n ? -coefficient : coefficient;
  const digits = String(power >= 0 ? magnitude << BigInt(power) : magnitude * 5n ** BigInt(-power));
  return {
    negative: coefficient < 0n,
    digits: magnitude === 0n ? '' : digits,
    exponent: digits.length + Math.min(power, 0),
  };
}

export function digitsOfInteger(value: bigint): DecimalDigits {
  return digitsOfBinary(value, 0);
}

export function digitsOfDouble({ hi, lo }: Double): DecimalDigits {
  const [high, low] = [splitNumber(hi), splitNumber(lo)];
  const power = Math.min(high.power, low.power);
  const sum = (high.coefficient << BigInt(high.power - power)) + (low.coefficient << BigInt(low.power - power));
  return digitsOfBinary(sum, power);
}

function exactDigits(value: Real): DecimalDigits {
  if (typeof value !== 'number') return value;
  const { coefficient, power } = splitNumber(value);
  return { ...digitsOfBinary(coefficient, power), negative: isNegative(value) };
}

/** CFT sends a tie toward zero when two or more digits are kept, and away otherwise; today it goes to even. */
function roundsUp(digits: string, kept: number, cray: boolean): boolean {
  if (digits[kept] !== '5') return digits[kept] > '5';
  if (/[1-9]/.test(digits.slice(kept + 1))) return true;
  return cray ? kept < 2 : kept > 0 && digits.charCodeAt(kept - 1) % 2 === 1;
}

function keepDigits(decimal: DecimalDigits, kept: number, cray: boolean): DecimalDigits {
  const { negative, digits, exponent } = decimal;
  if (kept >= digits.length) return decimal;
  if (kept < 0 || !roundsUp(digits, kept, cray))
    return { negative, digits: digits.slice(0, Math.max(0, kept)), exponent };
  let last = kept - 1;
  while (last >= 0 && digits[last] === '9') last--;
  if (last < 0) return { negative, digits: '1', exponent: exponent + 1 };
  return { negative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), exponent };
}

/** Rounds `scaled`, which is `|value| * 10^power` but for rounding errors, unless those could change the result. */
function roundScaled(value: number, scaled: number, power: number): DecimalDigits | undefined {
  const whole = Math.floor(scaled);
  const beyondHalf = scaled - whole - 0.5;
  if (!(Math.abs(beyondHalf) > scaled * SCALING_ERROR)) return undefined;
  const rounded = beyondHalf > 0 ? whole + 1 : whole;
  const digits = rounded === 0 ? '' : String(rounded);
  return { negative: isNegative(value), digits, exponent: digits.length - power };
}

/** Rounds to a number of places after the point. Digits that are left out of the result are zeros. */
export function roundToPlaces(value: Real, places: number, cray: boolean): DecimalDigits {
  if (typeof value === 'number') {
    const quick = roundScaled(value, timesPowerOfTen(Math.abs(value), places), places);
    if (quick !== undefined) return quick;
  }
  const exact = exactDigits(value);
  return keepDigits(exact, exact.exponent + places, cray);
}

function roundQuickly(value: number, count: number): DecimalDigits | undefined {
  const magnitude = Math.abs(value);
  if (magnitude === 0) return { negative: isNegative(value), digits: '', exponent: 0 };
  if (count <= SURE_DIGITS) {
    const power = count - 1 - Math.floor(Math.log10(magnitude));
    const scaled = timesPowerOfTen(magnitude, power);
    const inRange = scaled >= timesPowerOfTen(1, count - 1) && scaled < timesPowerOfTen(1, count);
    const quick = inRange ? roundScaled(value, scaled, power) : undefined;
    if (quick !== undefined) return quick;
  }
  if (count > NATIVE_DIGITS) return undefined;
  // Rounding twice is safe unless the first rounding ends on a 5.
  const text = magnitude.toExponential(count);
  if (text[count + 1] === '5') return undefined;
  const digits = text[0] + text.slice(2, count + 2);
  return keepDigits({ negative: value < 0, digits, exponent: Number(text.slice(count + 3)) + 1 }, count, false);
}

/** Rounds to a number of significant digits, at least 1. */
export function roundToDigits(value: Real, count: number, cray: boolean): DecimalDigits {
  const quick = typeof value === 'number' ? roundQuickly(value, count) : undefined;
  return quick ?? keepDigits(exactDigits(value), count, cray);
}

/** The n for which `10^(n-1) <= |value| < 10^n`. */
export function decimalExponent(value: Real): number {
  return exactDigits(value).exponent;
}

/** The fewest digits that read back as the same number. */
export function shortestDigits(value: number): DecimalDigits {
  const [significand, power] = Math.abs(value).toExponential().split('e');
  const digits = value === 0 ? '' : significand.replace('.', '');
  return { negative: isNegative(value), digits, exponent: value === 0 ? 0 : Number(power) + 1 };
}
