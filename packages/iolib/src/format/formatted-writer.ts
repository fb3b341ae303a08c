import { type CosError, type ErrorCode, numberToCray } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import { type ItemWriter, isIntegerType, type NumberArray, type Value, type WordType } from '../items/items.ts';
import { arrayKind } from '../items/output-list.ts';
import { ieeeBits, integerWord, isTrue, logicalWord, realOfWords, textWord } from '../items/words.ts';
import type { Dialect } from '../language/dialect.ts';
import { CRAY_COLUMNS, MOST_COLUMNS } from '../language/limits.ts';
import { errorAt, type RecordSink } from '../text/records.ts';
import { BLANK } from './codes.ts';
import { compileFormat } from './compile.ts';
import { FormatControl, suits } from './control.ts';
import { ABSENT, type Descriptor, editsBits, editsReals } from './descriptor.ts';
import { digitsOfDouble, digitsOfInteger } from './digits.ts';
import { OutputRecords } from './output-records.ts';
import { type FieldOutput, putReal } from './real-editing.ts';
import { Rounded } from './rounding.ts';
import { putBits, putInteger, putLogical, putText, putWordAsText } from './word-editing.ts';

/** One formatted WRITE or ENCODE. */
export class FormattedWriter extends FormatControl implements ItemWriter, FieldOutput {
  readonly cray: boolean;
  readonly rounded: Rounded;
  private readonly sink: RecordSink;
  private readonly columns: number;
  private readonly records: OutputRecords;

  constructor(sink: RecordSink, format: string, dialect: Dialect) {
    super(compileFormat(sink.label, format, dialect));
    this.sink = sink;
    this.cray = dialect === 'cray';
    this.rounded = new Rounded(this.cray);
    this.records = new OutputRecords(sink);
    this.columns = sink.columns ?? (this.cray ? CRAY_COLUMNS : MOST_COLUMNS);
  }

  value(value: Value, type?: 'integer' | 'real'): void {
    const field = this.nextField() as Descriptor;
    if (typeof value === 'number' || typeof value === 'bigint') this.number(field, value, type);
    else if (typeof value === 'string') this.text(field, value);
    else if (typeof value === 'boolean') this.word(field, 'logical', logicalWord(value));
    else if ('re' in value) {
      this.number(field, value.re, 'real');
      this.value(value.im, 'real');
    } else if (!editsReals(field.kind)) throw this.mismatch(field, 'double');
    else putReal(this, field, Number.isFinite(value.hi + value.lo) ? digitsOfDouble(value) : value.hi + value.lo);
  }

  numbers(values: NumberArray, type: 'integer' | 'real'): void {
    const areSmall = arrayKind(values) === 'Int32Array';
    for (let i = 0; i < values.length; ) {
      const field = this.nextField() as Descriptor;
      if (areSmall && field.kind === 'I') i += this.integerRun(field, values as Int32Array, i);
      else if (type === 'real' && editsReals(field.kind)) putReal(this, field, values[i++] as number);
      else this.number(field, values[i++], type);
    }
  }

  /** Puts this field and, if it is a plain Iw, as many of its repeats as there are values. Returns how many it put. */
  private integerRun(field: Descriptor, values: Int32Array, from: number): number {
    const { width } = field;
    const count = Math.min(this.left + 1, values.length - from);
    if (width === 0 || field.digits !== ABSENT || this.plus || this.column + count * width > this.columns) {
      putInteger(this, field, values[from]);
      return 1;
    }
    this.claim(field, count * width).integers(values, from, count, width);
    this.left -= count - 1;
    return count;
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    const field = this.nextField() as Descriptor;
    if (type === 'double' && editsReals(field.kind)) putReal(this, field, realOfWords(words[at], words[at + 1]));
    else {
      this.word(field, type, words[at]);
      if (type === 'double' || type === 'complex') this.word(this.nextField() as Descriptor, 'real', words[at + 1]);
    }
  }

  end(): void {
    this.finishFormat();
    this.records.isPrompt = this.isPrompt;
    this.nextRecord();
    this.records.close();
  }

  private number(field: Descriptor, value: number | bigint, given?: 'integer' | 'real'): void {
    const { kind } = field;
    const type = typeof value === 'bigint' ? 'integer' : given;
    if (this.cray && type !== undefined && !suits(field, type, true)) throw this.mismatch(field, type);
    const isWhole = typeof value === 'bigint' || Number.isInteger(value);
    if (kind === 'I' ? isWhole : kind === 'G' && type === 'integer') putInteger(this, field, value);
    else if (editsReals(kind)) putReal(this, field, typeof value === 'number' ? value : digitsOfInteger(value));
    else if (kind === 'I' || kind === 'L')
      throw this.error('IO019', `${field.text} does not suit ${describeValue(value)}`);
    else if (isWhole && type !== 'real') this.word(field, 'untyped', integerWord(this.sink.label, value));
    else if (this.cray && !Number.isFinite(Number(value)))
      throw this.error('OUT_OF_RANGE', `${value} has no Cray form for ${field.text} to show`);
    else this.word(field, 'untyped', this.cray ? numberToCray(Number(value)) : ieeeBits(Number(value)));
  }

  private text(field: Descriptor, text: string): void {
    if (suits(field, 'character', this.cray)) putText(this, field, text);
    else if (editsBits(field.kind) && text.length <= 8) putBits(this, field, textWord(text, 'H'));
    else throw this.mismatch(field, 'character');
  }

  private word(field: Descriptor, type: WordType, word: bigint): void {
    const { kind } = field;
    if (!suits(field, type, this.cray)) throw this.mismatch(field, type);
    if (kind === 'A' || kind === 'R') putWordAsText(this, field, word);
    else if (editsBits(kind)) putBits(this, field, word);
    else if (kind === 'L' || type === 'logical') putLogical(this, field, isTrue(word));
    else if (kind === 'I' || isIntegerType(type)) putInteger(this, field, BigInt.asIntN(64, word));
    else putReal(this, field, realOfWords(word));
  }

  claim(field: Descriptor, width: number): OutputRecords {
    if (this.column + width > this.columns) {
      const name = field.kind === 'literal' ? describeValue(field.text) : field.text;
      throw this.error('IO020', `${name} runs past column ${this.columns}, where a record must end`);
    }
    this.records.open(this.column, width);
    this.column += width;
    return this.records;
  }

  error(code: ErrorCode, cause: string): CosError {
    // The records before the fault are still written, and count toward its record number.
    this.records.flush();
    return errorAt(code, this.sink, this.column, cause);
  }

  protected literal(literal: Descriptor): void {
    this.claim(literal, literal.text.length).text(literal.text);
  }

  protected skip(skip: Descriptor): void {
    this.column += skip.count;
    // CFT writes the blanks of a last nX.
    if (this.cray) this.claim(skip, 0);
  }

  protected nextRecord(): boolean {
    if (this.cray && this.records.isEmpty) {
      this.records.open(0, 1);
      this.records.code(BLANK);
    }
    this.records.endRecord();
    this.column = 0;
    return true;
  }

  protected repeatsForEver(): boolean {
    return true;
  }
}
