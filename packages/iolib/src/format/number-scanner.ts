import type { DecimalDigits } from '@coslib/word';
import { BLANK, COMMA, MINUS, PLUS, POINT, ZERO } from './codes.ts';
import { nearestProduct } from './powers-of-ten.ts';

/** Beyond every range, yet exact when a field's length is added. */
const HUGE_EXPONENT = 1e12;

/** How fields are to be read. */
export interface InputModes {
  readonly scale: number;
  readonly blanksAreZeros: boolean;
  readonly decimalComma: boolean;
}

export const FREE_FORM: InputModes = { scale: 0, blanksAreZeros: false, decimalComma: false };

function isExponentLetter(code: number): boolean {
  const letter = code | 0x20;
  return letter === 0x65 || letter === 0x64 || letter === 0x71;
}

/** Reads decimal fields. One scanner serves a whole statement, so that a field allocates nothing. */
export class NumberScanner {
  /** After a failure, the index of the character at fault. */
  fault = 0;
  private text = '';
  private negative = false;
  private blanksAreZeros = false;
  /** The digits as an integer, which is exact up to 2^53. */
  private significand = 0;
  private digitsStart = 0;
  private digitsEnd = 0;
  /** The value is the digits times ten to this. */
  private power = 0;

  /** Reads leading blanks and a sign, and returns the index after them. */
  private begin(text: string, start: number, end: number, modes: InputModes): number {
    let at = start;
    while (at < end && text.charCodeAt(at) === BLANK) at++;
    const first = at < end ? text.charCodeAt(at) : BLANK;
    this.text = text;
    this.negative = first === MINUS;
    this.blanksAreZeros = modes.blanksAreZeros;
    this.fault = at;
    this.digitsStart = first === MINUS || first === PLUS ? at + 1 : at;
    return this.digitsStart;
  }

  private fail(at: number): false {
    this.fault = at;
    return false;
  }

  scanInteger(text: string, start: number, end: number, modes: InputModes): boolean {
    let significand = 0;
    let hasDigit = false;
    for (let at = this.begin(text, start, end, modes); at < end; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) significand = significand * 10 + digit;
      else if (digit !== BLANK - ZERO) return this.fail(at);
      else if (modes.blanksAreZeros) significand *= 10;
      else continue;
      hasDigit = true;
    }
    this.significand = significand;
    this.digitsEnd = end;
    this.power = 0;
    return hasDigit || this.fault === end;
  }

  /** `places` is where the point goes if the field has none. */
  scanReal(text: string, start: number, end: number, places: number, modes: InputModes): boolean {
    const point = modes.decimalComma ? COMMA : POINT;
    let significand = 0;
    let count = 0;
    let beforePoint = -1;
    let at = this.begin(text, start, end, modes);
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        significand = significand * 10 + (code - ZERO);
        count++;
      } else if (code === point && beforePoint < 0) beforePoint = count;
      else if (code !== BLANK) break;
      else if (modes.blanksAreZeros) {
        significand *= 10;
        count++;
      }
    }
    if (count === 0 && beforePoint < 0 && this.fault < end) return at < end && this.fail(at);
    this.significand = significand;
    this.digitsEnd = at;
    this.power = beforePoint < 0 ? -places : beforePoint - count;
    if (at < end) return this.scanExponent(at, end);
    this.power -= modes.scale;
    return true;
  }

  /** An exponent is a letter and an integer, or just a signed integer. */
  private scanExponent(start: number, end: number): boolean {
    const { text } = this;
    let at = isExponentLetter(text.charCodeAt(start)) ? start + 1 : start;
    let hasDigit = false;
    for (; at < end && text.charCodeAt(at) === BLANK; at++) hasDigit = this.blanksAreZeros;
    const sign = at < end ? text.charCodeAt(at) : BLANK;
    if (sign === PLUS || sign === MINUS) at++;
    let exponent = 0;
    for (; at < end; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) exponent = exponent * 10 + digit;
      else if (digit !== BLANK - ZERO) return this.fail(at);
      else if (this.blanksAreZeros) exponent *= 10;
      else continue;
      hasDigit = true;
    }
    exponent = Math.min(exponent, HUGE_EXPONENT);
    this.power += sign === MINUS ? -exponent : exponent;
    return hasDigit || this.fail(start);
  }

  private digits(): string {
    if (this.significand <= Number.MAX_SAFE_INTEGER) return String(this.significand);
    const written = this.text.slice(this.digitsStart, this.digitsEnd);
    return (this.blanksAreZeros ? written.replaceAll(' ', '0') : written).replace(/\D/g, '');
  }

  get isZero(): boolean {
    return this.significand === 0;
  }

  /** A number where that is exact, otherwise a bigint. Undefined beyond 64 bits. */
  toInteger(): number | bigint | undefined {
    const { significand, negative } = this;
    if (significand <= Number.MAX_SAFE_INTEGER) return negative ? 0 - significand : significand;
    if (significand > 2 ** 64) return undefined;
    const value = BigInt((negative ? '-' : '') + this.digits());
    return BigInt.asIntN(64, value) === value ? value : undefined;
  }

  /** The nearest number. */
  toNumber(): number {
    const { significand, power } = this;
    const quick = significand <= Number.MAX_SAFE_INTEGER ? nearestProduct(significand, power) : Number.NaN;
    const magnitude = Number.isNaN(quick) ? Number(`${this.digits()}e${power}`) : quick;
    return this.negative ? -magnitude : magnitude;
  }

  toDigits(): DecimalDigits {
    const digits = this.digits();
    return { negative: this.negative, digits, exponent: digits.length + this.power };
  }
}
