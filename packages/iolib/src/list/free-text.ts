// How list-directed and NAMELIST output spell a value.
import type { DecimalDigits } from '@coslib/word';
import { digitsOfDouble, type Real, shortestDigits } from '../format/digits.ts';
import { Rounded } from '../format/rounding.ts';
import { isIntegerType, type Value, type WordType } from '../items/items.ts';
import { isTrue, realOfWords } from '../items/words.ts';

const CRAY_DIGITS = { real: 13, double: 28 };
/** Enough for a Cray real, or a double of either kind, to read back the same. */
const FULL_DIGITS = { real: 16, double: 33 };
/** The standard dialect writes a real in fixed form between these decimal exponents, and otherwise in E form. */
const FIXED_EXPONENTS = { least: -3, most: 16 };

function layOut({ negative, digits, exponent }: DecimalDigits, isFixed: boolean, cray: boolean): string {
  const kept = digits.replace(/0+$/, '');
  const join = (whole: string, fraction: string): string => `${whole}.${fraction || (cray ? '' : '0')}`;
  if (kept === '') return (negative && !cray ? '-' : '') + join('0', '');
  const sign = negative ? '-' : '';
  if (!isFixed) return `${sign}${join(kept[0], kept.slice(1))}E${exponent > 0 ? '+' : ''}${exponent - 1}`;
  if (exponent <= 0) return sign + join('0', '0'.repeat(-exponent) + kept);
  return sign + join(kept.slice(0, exponent).padEnd(exponent, '0'), kept.slice(exponent));
}

function roundToDigits(value: Real, count: number, cray: boolean): DecimalDigits {
  const rounded = new Rounded(cray).toDigits(value, count);
  return { negative: rounded.negative, digits: rounded.toString(), exponent: rounded.exponent };
}

function realText(value: Real, precision: 'real' | 'double', cray: boolean): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return cray ? 'R' : String(value);
  if (!cray) {
    const decimal =
      typeof value === 'number' ? shortestDigits(value) : roundToDigits(value, FULL_DIGITS[precision], false);
    return layOut(
      decimal,
      decimal.exponent >= FIXED_EXPONENTS.least && decimal.exponent <= FIXED_EXPONENTS.most,
      false,
    );
  }
  // G editing under 1P, which keeps one more digit when it needs an exponent.
  const count = CRAY_DIGITS[precision];
  const decimal = roundToDigits(value, count, true);
  const isFixed = decimal.exponent >= 0 && decimal.exponent <= count;
  return layOut(isFixed ? decimal : roundToDigits(value, count + 1, true), isFixed, true);
}

export function valueText(value: Exclude<Value, string>, type: 'integer' | 'real' | undefined, cray: boolean): string {
  if (typeof value === 'boolean') return value ? 'T' : 'F';
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') {
    const isInteger = type !== 'real' && Number.isSafeInteger(value) && !Object.is(value, -0);
    return isInteger ? String(value) : realText(value, 'real', cray);
  }
  if ('re' in value) return `(${realText(value.re, 'real', cray)},${realText(value.im, 'real', cray)})`;
  const sum = value.hi + value.lo;
  return realText(Number.isFinite(sum) ? digitsOfDouble(value) : sum, 'double', cray);
}

export function wordsText(type: WordType, words: BigUint64Array, at: number, cray: boolean): string {
  const word = words[at];
  if (type === 'untyped') return `${word.toString(8)}B`;
  if (type === 'logical') return isTrue(word) ? 'T' : 'F';
  if (isIntegerType(type)) return String(BigInt.asIntN(64, word));
  if (type === 'double') return realText(realOfWords(word, words[at + 1]), 'double', cray);
  const first = realText(realOfWords(word), 'real', cray);
  return type === 'real' ? first : `(${first},${realText(realOfWords(words[at + 1]), 'real', cray)})`;
}

/** Joins equal neighbours as `n*value`. */
export class Runs {
  private readonly emit: (text: string) => void;
  private text = '';
  private count = 0;

  constructor(emit: (text: string) => void) {
    this.emit = emit;
  }

  /** The empty text is a null value. */
  add(text: string): void {
    if (text !== this.text) this.flush();
    this.text = text;
    this.count++;
  }

  flush(): void {
    if (this.count > 0) this.emit(this.count === 1 && this.text !== '' ? this.text : `${this.count}*${this.text}`);
    this.count = 0;
  }
}
