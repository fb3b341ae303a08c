import { type Complex, type CosError, crayToNumber, type ErrorCode } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import { NumberReader, nonFiniteValue } from '../format/number-reader.ts';
import { FREE_FORM } from '../format/number-scanner.ts';
import { describeType, isIntegerType, type Value, type ValueType, type WordType } from '../items/items.ts';
import { inRange, isTrue, logicalWord, narrowInteger, textWord } from '../items/words.ts';
import type { Constant, Cursor } from './cursor.ts';

/** A value whose type comes from how it is written. */
export type FreeValue = number | bigint | boolean | string | Complex;

/** Whether a real may go to an integer (`any`), only an integer to a real (`widen`), or neither (`none`). */
export type Conversions = 'any' | 'widen' | 'none';

const BASE_PREFIXES: Readonly<Record<string, string>> = { B: '0b', O: '0o', Z: '0x', X: '0x' };

export function logicalValue(text: string): boolean | undefined {
  const match = /^(?:\.([TF])[A-Z]*\.?|(T|F|TRUE|FALSE)\.?)$/i.exec(text);
  return match === null ? undefined : /^T/i.test(match[1] ?? match[2]);
}

/** Turns the constants of list-directed and NAMELIST input into values and words. */
export class ConstantReader {
  private readonly cursor: Cursor;
  private readonly badValue: ErrorCode;
  private readonly conversions: Conversions;
  private readonly numbers = new NumberReader((code, fault) => this.refuse(code, fault));
  private constant: Constant = { form: 'bare', text: '', record: 0, column: 0 };

  /** `badValue` is the code for a constant that cannot be read. */
  constructor(cursor: Cursor, badValue: ErrorCode, conversions: Conversions) {
    this.cursor = cursor;
    this.badValue = badValue;
    this.conversions = conversions;
  }

  /** A bare word that is nothing else is text; anything that starts like a number must be one. */
  infer(constant: Constant): FreeValue {
    const { form, text } = constant;
    this.constant = constant;
    if (form === 'complex') return this.value(constant, 'complex') as Complex;
    if (form !== 'bare') return text;
    if (this.scanInteger(text)) return this.numbers.integer();
    if (this.scanReal(text)) return this.numbers.number();
    const word = this.basedWord(text);
    if (word !== undefined) return narrowInteger(word);
    const value = logicalValue(text) ?? nonFiniteValue(text);
    if (value !== undefined || /^\p{L}[^;]*$/u.test(text)) return value ?? text;
    const mend = text.includes(';') ? 'separate values with commas or blanks' : 'quote it if it is text';
    throw this.refuse(this.badValue, `is not a value; ${mend}`);
  }

  value(constant: Constant, type: ValueType): Value {
    const word = this.begin(constant);
    if (type === 'logical') return word === undefined ? this.logical() : isTrue(word);
    if (type === 'integer') return word === undefined ? this.integer() : narrowInteger(word);
    const [re, im] = this.parts(type);
    if (type === 'double' && word === undefined && nonFiniteValue(re) === undefined)
      return this.real(re, type).double();
    const number = (text: string): number => nonFiniteValue(text) ?? this.real(text, type).number();
    const refusal = (): CosError => this.refuse('OUT_OF_RANGE', 'is a Cray real that no number can hold');
    const first = word === undefined ? number(re) : inRange(() => crayToNumber(word), refusal);
    if (type === 'complex') return { re: first, im: number(im) };
    return type === 'real' ? first : { hi: first, lo: 0 };
  }

  words(constant: Constant, declared: WordType, words: BigUint64Array, at: number): void {
    const word = this.begin(constant);
    const type = declared === 'untyped' ? this.typeOf(constant.text) : declared;
    if (word !== undefined) words.set(type === 'double' || type === 'complex' ? [word, 0n] : [word], at);
    else if (type === 'logical') words[at] = logicalWord(this.logical());
    else if (isIntegerType(type)) words[at] = BigInt(this.integer());
    else {
      const [re, im] = this.parts(type);
      this.real(re, type).storeReal(type === 'double', words, at);
      if (type === 'complex') this.real(im, type).storeReal(false, words, at + 1);
    }
  }

  text(constant: Constant): string {
    this.constant = constant;
    if (constant.form === 'bare' || constant.form === 'complex')
      throw this.refuse(this.badValue, 'must be quoted to be text');
    return constant.text;
  }

  private typeOf(text: string): WordType {
    if (this.scanInteger(text)) return 'integer';
    return logicalValue(text) === undefined ? 'real' : 'logical';
  }

  /** Makes a constant the current one, and gives its bits if it is written as bits or characters. */
  private begin(constant: Constant): bigint | undefined {
    const { form, text } = constant;
    this.constant = constant;
    if (form === 'bare') return this.basedWord(text);
    if (form === 'complex') return undefined;
    if (form === 'quoted') throw this.refuse(this.badValue, 'is in quotes, but the item is not CHARACTER');
    if (text.length > 8) throw this.refuse(this.badValue, 'has more than the 8 characters that a word holds');
    return textWord(text, form);
  }

  private basedWord(text: string): bigint | undefined {
    const match = /^(?:(B)'([01]+)'|(O)'([0-7]+)'|([ZX])'([\dA-F]+)'|(-?)([0-7]+)B)$/.exec(
      text.toUpperCase().replaceAll('"', "'"),
    );
    if (match === null) return undefined;
    const [base, digits] = match[8] === undefined ? match.slice(1).filter(Boolean) : ['O', match[8]];
    const word = BigInt(BASE_PREFIXES[base] + digits);
    if (word >> 64n !== 0n) throw this.refuse('IO007', 'is beyond 64 bits');
    return BigInt.asUintN(64, match[7] === '-' ? -word : word);
  }

  private scanInteger(text: string): boolean {
    return this.numbers.scanInteger(text, 0, text.length, FREE_FORM);
  }

  private scanReal(text: string): boolean {
    return this.numbers.scanReal(text, 0, text.length, 0, FREE_FORM) && /\d/.test(text);
  }

  private logical(): boolean {
    const match = /^\.?([TF])/i.exec(this.constant.text);
    if (match === null) throw this.refuse(this.badValue === 'IO006' ? 'IO011' : this.badValue, 'is neither T nor F');
    return match[1].toUpperCase() === 'T';
  }

  private integer(): number | bigint {
    const { text } = this.constant;
    if (this.scanInteger(text)) return this.numbers.integer();
    if (this.conversions === 'widen' || !this.scanReal(text)) throw this.refuse(this.badValue, 'is not an integer');
    if (this.conversions === 'none') throw this.forbidden('integer');
    const whole = Math.trunc(this.numbers.toNumber());
    if (!(Math.abs(whole) < 2 ** 63)) throw this.refuse('IO007', 'is beyond a 64-bit integer');
    return narrowInteger(BigInt(whole));
  }

  private parts(type: WordType): string[] {
    const { form, text } = this.constant;
    if (form === 'complex' && type === 'complex') return text.slice(1, -1).split(',');
    if (form === 'complex') throw this.refuse(this.badValue, `does not suit ${describeType(type)}`);
    if (this.conversions === 'none' && (type === 'complex' || this.scanInteger(text))) throw this.forbidden(type);
    return [text, '0'];
  }

  private real(text: string, type: WordType): NumberReader {
    if (this.scanReal(text)) return this.numbers;
    throw this.refuse(this.badValue, type === 'complex' ? 'is not a complex number' : 'is not a number');
  }

  private forbidden(type: WordType): CosError {
    return this.refuse('IO026', `would have to be converted for ${describeType(type)}, which rnltype has forbidden`);
  }

  private refuse(code: ErrorCode, fault: string): CosError {
    return this.cursor.error(code, `${describeValue(this.constant.text)} ${fault}`, this.constant);
  }
}
