// Rounds a binary value to the decimal digits that a field shows, always as its exact value would round. The quick way
// scales it by a power of ten in floating point and rounds to a whole number. The scaling can be out in the last bit,
// which matters only when the result is very near a half; then the exact digits are worked out with big integers.
import type { DecimalDigits } from '@coslib/word';
import { ZERO } from './codes.ts';
import { exactDigits, isNegative, type Real } from './digits.ts';
import { decadeOf, timesPowerOfTen } from './powers-of-ten.ts';

const SURE_DIGITS = 15;
/** Twice the relative error of a product with a rounded power of ten. */
const SCALING_ERROR = 2 ** -51;
/** The most that `toExponential` gives. */
const NATIVE_DIGITS = 100;
const BILLION = 1e9;

/**
 * Whether cutting `digits` to the first `kept` rounds up. CFT sends a tie toward zero when two or more digits are kept,
 * and away otherwise; the standard dialect sends it to an even digit.
 */
function roundsUp(digits: string, kept: number, cray: boolean): boolean {
  if (kept < 0 || kept >= digits.length) return false;
  if (digits[kept] !== '5') return digits[kept] > '5';
  if (/[1-9]/.test(digits.slice(kept + 1))) return true;
  return cray ? kept < 2 : kept > 0 && digits.charCodeAt(kept - 1) % 2 === 1;
}

/** The last value rounded, as `0.digits * 10^exponent`. It is used again and again, so that a field allocates nothing. */
export class Rounded {
  negative = false;
  exponent = 0;
  /** The digits as character codes; those beyond `length` are zeros. Zero has none. */
  codes: Uint8Array = new Uint8Array(32);
  length = 0;
  private readonly cray: boolean;

  constructor(cray: boolean) {
    this.cray = cray;
  }

  /** Rounds to a number of places after the point. */
  toPlaces(value: Real, places: number): this {
    this.negative = isNegative(value);
    if (typeof value === 'number' && this.roundScaled(timesPowerOfTen(Math.abs(value), places), places)) return this;
    const exact = exactDigits(value);
    return this.keep(exact, exact.exponent + places);
  }

  /** Rounds to a number of significant digits, at least 1. */
  toDigits(value: Real, count: number): this {
    this.negative = isNegative(value);
    if (typeof value !== 'number') return this.keep(value, count);
    const magnitude = Math.abs(value);
    if (magnitude === 0) return this.keep({ digits: '', exponent: 0 }, 0);
    if (count <= SURE_DIGITS) {
      const power = count - 1 - decadeOf(magnitude);
      const scaled = timesPowerOfTen(magnitude, power);
      const inRange = scaled >= timesPowerOfTen(1, count - 1) && scaled < timesPowerOfTen(1, count);
      if (inRange && this.roundScaled(scaled, power)) return this;
    }
    // Rounding twice is safe unless the first rounding ends on a 5.
    const text = count > NATIVE_DIGITS ? '' : magnitude.toExponential(count);
    if (text === '' || text[count + 1] === '5') return this.keep(exactDigits(value), count);
    return this.keep(
      { digits: text[0] + text.slice(2, count + 2), exponent: Number(text.slice(count + 3)) + 1 },
      count,
    );
  }

  toString(): string {
    return String.fromCharCode(...this.codes.subarray(0, this.length));
  }

  /** Rounds `scaled`, the magnitude times `10^power` but for rounding errors, unless those could change the result. */
  private roundScaled(scaled: number, power: number): boolean {
    const whole = Math.floor(scaled);
    const beyondHalf = scaled - whole - 0.5;
    if (!(Math.abs(beyondHalf) > scaled * SCALING_ERROR)) return false;
    const rounded = beyondHalf > 0 ? whole + 1 : whole;
    let length = 0;
    for (let bound = 1; bound <= rounded; bound *= 10) length++;
    // The digits are made nine at a time, so that the divisions are of 32-bit integers.
    const high = Math.floor(rounded / BILLION);
    this.putDigits(rounded - high * BILLION, Math.max(0, length - 9), length);
    this.putDigits(high, 0, length - 9);
    this.length = length;
    this.exponent = length - power;
    return true;
  }

  private putDigits(value: number, from: number, to: number): void {
    const { codes } = this;
    for (let rest = value | 0, i = to - 1; i >= from; i--) {
      const tens = (rest / 10) | 0;
      codes[i] = ZERO + rest - 10 * tens;
      rest = tens;
    }
  }

  private keep({ digits, exponent }: Omit<DecimalDigits, 'negative'>, kept: number): this {
    let length = Math.max(0, Math.min(kept, digits.length));
    if (length > this.codes.length) this.codes = new Uint8Array(length);
    const { codes } = this;
    for (let i = 0; i < length; i++) codes[i] = digits.charCodeAt(i);
    this.exponent = exponent;
    if (roundsUp(digits, kept, this.cray)) {
      while (length > 0 && codes[length - 1] === ZERO + 9) length--;
      if (length === 0) {
        codes[length++] = ZERO;
        this.exponent++;
      }
      codes[length - 1]++;
    }
    this.length = length;
    return this;
  }
}
