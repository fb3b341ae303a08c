// Gives a scanned number the form that an item needs, or says why it has none.
import { CosError, type Double, digitsToCray, digitsToCrayDouble, type ErrorCode } from '@coslib/word';
import { NumberScanner } from './number-scanner.ts';
import { remainderOf } from './powers-of-ten.ts';

/** Makes the error for the value being read, given what is wrong with it. */
export type Refusal = (code: ErrorCode, fault: string) => CosError;

/** Significant digits kept for a `{ hi, lo }` value: twice as many as the pair can hold. */
const DOUBLE_DIGITS = 64;

/** The value of modern Fortran's spellings of infinity and NaN; undefined for any other text. */
export function nonFiniteValue(text: string): number | undefined {
  const match = /^([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)$/i.exec(text);
  if (match === null) return undefined;
  if (match[2] === undefined) return Number.NaN;
  return match[1] === '-' ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
}

export class NumberReader extends NumberScanner {
  private readonly refuse: Refusal;

  constructor(refuse: Refusal) {
    super();
    this.refuse = refuse;
  }

  integer(): number | bigint {
    const value = this.toInteger();
    if (value === undefined) throw this.refuse('IO007', 'is beyond a 64-bit integer');
    return value;
  }

  number(): number {
    const value = this.toNumber();
    if (Number.isFinite(value)) return value;
    throw this.refuse('IO008', 'is beyond the largest JavaScript number; read it as a Cray word');
  }

  double(): Double {
    const hi = this.number();
    if (hi === 0) return { hi, lo: 0 };
    const { negative, digits, exponent } = this.toDigits();
    const significant = digits.replace(/^0+/, '');
    const kept = significant.slice(0, DOUBLE_DIGITS);
    const tens = exponent - (digits.length - significant.length) - kept.length;
    return { hi, lo: remainderOf(BigInt((negative ? '-' : '') + kept), tens, hi) };
  }

  /** Stores a Cray real, or the two words of a double. */
  storeReal(isDouble: boolean, words: BigUint64Array, at: number): void {
    let stored: readonly bigint[];
    try {
      stored = isDouble ? digitsToCrayDouble(this.toDigits()) : [digitsToCray(this.toDigits())];
    } catch (error) {
      if (!(error instanceof CosError) || error.code !== 'OVERFLOW') throw error;
      throw this.refuse('IO008', 'is beyond the largest Cray real');
    }
    if (stored[0] === 0n && !this.isZero) throw this.refuse('IO009', 'is below the smallest Cray real');
    words.set(stored, at);
  }
}
