import { CosError, crayToDouble, doubleToCray } from '@coslib/word';
import { deliverWords, itemCount, wordsToWrite } from '../items/buffers.ts';
import {
  type ItemReader,
  type ItemWriter,
  type NumberArray,
  type Value,
  type ValueType,
  type WordType,
  wordsPerItem,
} from '../items/items.ts';
import { inRange, integerWord, isTrue, logicalWord, narrowInteger } from '../items/words.ts';
import { type Layout, roundUp } from './layout.ts';

/** A record whose length need not be whole bytes. */
export interface BitRecord {
  readonly bytes: Uint8Array;
  readonly bits: number;
}

/** One unformatted WRITE. Nothing reaches the unit until it ends. A lone number is a real, and a bigint an integer. */
export class UnformattedWriter implements ItemWriter {
  private readonly label: string;
  private readonly layout: Layout;
  private readonly put: (record: BitRecord, altered: number) => void;
  private bytes = new Uint8Array(64);
  private bits = 0;
  /** How many values and characters the layout could not hold as they were. */
  private altered = 0;

  constructor(label: string, layout: Layout, put: (record: BitRecord, altered: number) => void) {
    this.label = label;
    this.layout = layout;
    this.put = put;
  }

  value(value: Value): void {
    if (typeof value === 'string') this.text(value);
    else if (typeof value === 'number') this.numbers(Float64Array.of(value));
    else if (typeof value === 'bigint') this.wordArray('integer', BigUint64Array.of(integerWord(this.label, value)));
    else if (typeof value === 'boolean') this.wordArray('logical', BigUint64Array.of(logicalWord(value)));
    else if ('re' in value)
      this.wordArray('complex', wordsToWrite(this.label, Float64Array.of(value.re, value.im)).words);
    else {
      const refusal = (): CosError =>
        new CosError('OUT_OF_RANGE', `${this.label}: the double ${value.hi + value.lo} has no Cray form`);
      this.wordArray('double', BigUint64Array.from(inRange(() => doubleToCray(value), refusal)));
    }
  }

  numbers(values: NumberArray): void {
    const { type, words } = wordsToWrite(this.label, values);
    this.wordArray(type, words);
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    this.wordArray(type, words.subarray(at, at + wordsPerItem(type)));
  }

  wordArray(type: WordType, words: BigUint64Array): void {
    if (words.length === 0) return;
    this.align(type);
    const bit = this.extend(itemCount({ type, words }) * this.layout.itemBits(type));
    this.altered += this.layout.putWords(type, words, this.bytes, bit);
  }

  end(): void {
    this.align();
    this.put({ bytes: this.bytes.subarray(0, Math.ceil(this.bits / 8)), bits: this.bits }, this.altered);
  }

  private text(text: string): void {
    const bit = this.extend(text.length * this.layout.characterBits);
    this.altered += this.layout.putText(text, this.bytes, bit);
  }

  private align(type?: WordType): void {
    const gap = roundUp(this.bits, this.layout.alignment(type)) - this.bits;
    if (gap === 0) return;
    const end = this.bits + gap;
    this.text(' '.repeat(Math.floor(gap / this.layout.characterBits)));
    this.extend(end - this.bits);
  }

  /** Makes the record longer, and returns where the new part starts. */
  private extend(bits: number): number {
    const start = this.bits;
    this.bits += bits;
    if (this.bits > 8 * this.bytes.length) {
      const larger = new Uint8Array(Math.max(2 * this.bytes.length, Math.ceil(this.bits / 8)));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return start;
  }
}

/** One unformatted READ. */
export class UnformattedReader implements ItemReader {
  private readonly label: string;
  private readonly layout: Layout;
  private readonly record: BitRecord;
  private bit = 0;

  /** `label` names the record too. */
  constructor(label: string, layout: Layout, record: BitRecord) {
    this.label = label;
    this.layout = layout;
    this.record = record;
  }

  value(type: ValueType): Value {
    const words = new BigUint64Array(wordsPerItem(type));
    this.wordArray(type, words);
    if (type === 'integer') return narrowInteger(words[0]);
    if (type === 'logical') return isTrue(words[0]);
    if (type === 'double') {
      const refusal = (): CosError =>
        new CosError('OUT_OF_RANGE', `${this.label}: a double is outside the range of numbers; read it into words`);
      return inRange(() => crayToDouble(words[0], words[1]), refusal);
    }
    const parts = new Float64Array(words.length);
    deliverWords(this.label, words, parts);
    return type === 'real' ? parts[0] : { re: parts[0], im: parts[1] };
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    this.wordArray(type, words.subarray(at, at + wordsPerItem(type)));
  }

  wordArray(type: WordType, words: BigUint64Array): void {
    if (words.length === 0) return;
    this.bit = roundUp(this.bit, this.layout.alignment(type));
    this.layout.getWords(
      type,
      words,
      this.record.bytes,
      this.take(itemCount({ type, words }) * this.layout.itemBits(type)),
    );
  }

  text(length: number): string {
    return this.layout.getText(length, this.record.bytes, this.take(length * this.layout.characterBits));
  }

  end(): void {}

  /** How many more items of a type the record holds. */
  itemsLeft(type: WordType): number {
    const left = this.record.bits - roundUp(this.bit, this.layout.alignment(type));
    return Math.max(0, Math.floor(left / this.layout.itemBits(type)));
  }

  private take(bits: number): number {
    const start = this.bit;
    this.bit += bits;
    if (this.bit <= this.record.bits) return start;
    const [has, wants] = [this.record.bits, this.bit].map((size) => Math.ceil(size / 8));
    throw new CosError('IO022', `${this.label}: the record has ${has} bytes, but the list wants at least ${wants}`);
  }
}
