import { describeValue } from '@coslib/word/library';
import { storesExactly } from '../items/buffers.ts';
import type { ItemReader, Value, ValueType, WordType } from '../items/items.ts';
import { MOST_IMPLIED_VALUES } from '../language/limits.ts';
import { endOfFile, type RecordSource } from '../text/records.ts';
import { ConstantReader, type FreeValue } from './constants.ts';
import { type Constant, Cursor } from './cursor.ts';

const STOPS = ',/';

/** One list-directed READ. It reads its first record when it is made. */
export class ListReader implements ItemReader {
  private readonly cursor: Cursor;
  private readonly constants: ConstantReader;
  /** The value being repeated; null is a null value. */
  private constant: Constant | null = null;
  private repeatsLeft = 0;
  private isAfterValue = false;
  private hasMetSlash = false;

  constructor(source: RecordSource) {
    this.cursor = new Cursor(source);
    this.constants = new ConstantReader(this.cursor, 'IO006', 'widen');
    if (!this.cursor.nextRecord()) throw endOfFile(source, 'a record is wanted');
  }

  value(type: ValueType): Value | undefined {
    const constant = this.wanted();
    return constant === null ? undefined : this.constants.value(constant, type);
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    const constant = this.wanted();
    if (constant !== null) this.constants.words(constant, type, words, at);
  }

  text(length: number): string | undefined {
    return this.wanted()?.text.slice(0, length).padEnd(length);
  }

  end(): void {}

  /** Reads `count` values, or all that there are, each of the type that it is written as. */
  inferAll(count: number | undefined): (FreeValue | null)[] {
    return this.readAll(count, (constant) => (constant === null ? null : this.constants.infer(constant)));
  }

  /** Fills an array. A null value leaves its element as it is. */
  inferInto(into: Float64Array | Int32Array): void {
    for (let i = 0; i < into.length; i++) {
      const constant = this.wanted();
      if (constant === null || storesExactly(into, i, this.constants.infer(constant))) continue;
      throw this.cursor.error(
        'IO019',
        `${describeValue(constant.text)} does not suit ${describeValue(into)}`,
        constant,
      );
    }
  }

  /** As `inferAll`, as Cray words. A null value is zero. */
  inferWords(count: number | undefined): BigUint64Array {
    const word = new BigUint64Array(1);
    const convert = (constant: Constant | null): bigint => {
      word[0] = 0n;
      if (constant !== null) this.constants.words(constant, 'untyped', word, 0);
      return word[0];
    };
    return BigUint64Array.from(this.readAll(count, convert));
  }

  private readAll<T>(count: number | undefined, convert: (constant: Constant | null) => T): T[] {
    const values: T[] = [];
    if (count !== undefined) {
      while (values.length < count) values.push(convert(this.wanted()));
      return values;
    }
    for (let implied = 0, constant = this.next(); constant !== undefined; constant = this.next()) {
      if (this.hasMetSlash) this.resumeAfterSlash();
      else {
        implied += this.repeatsLeft;
        if (implied > MOST_IMPLIED_VALUES) {
          throw this.cursor.error('LIMIT', `repeat counts add more than ${MOST_IMPLIED_VALUES} values; give a count`);
        }
        const value = convert(constant);
        for (values.push(value); this.repeatsLeft > 0; this.repeatsLeft--) values.push(value);
      }
    }
    return values;
  }

  /** With no count to meet, a slash ends only its record, as it would for one READ after another. */
  private resumeAfterSlash(): void {
    const { cursor } = this;
    if (/^\S\/\S/.test(cursor.line.slice(cursor.column - 1, cursor.column + 2))) {
      throw cursor.error('IO006', 'this "/" would end the values; quote text that has one, such as a date');
    }
    cursor.column = cursor.line.length;
    this.hasMetSlash = false;
    this.isAfterValue = false;
  }

  private wanted(): Constant | null {
    const constant = this.next();
    if (constant === undefined) throw endOfFile(this.cursor.source, 'the list wants more values');
    return constant;
  }

  /** Undefined at the end of the file. */
  private next(): Constant | null | undefined {
    const { cursor } = this;
    if (this.hasMetSlash) return null;
    if (this.repeatsLeft > 0) {
      this.repeatsLeft--;
      return this.constant;
    }
    if (this.isAfterValue && cursor.peek() === ',') cursor.column++;
    const first = cursor.peek();
    if (first === '') return undefined;
    this.hasMetSlash = first === '/';
    this.isAfterValue = true;
    this.repeatsLeft = (cursor.repeatCount() ?? 1) - 1;
    this.constant = cursor.atEndOfValue(STOPS) ? null : cursor.constant(STOPS);
    cursor.checkEndOfValue(STOPS);
    return this.constant;
  }
}
