import { type CosError, crayToNumber, type ErrorCode } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import { storeInteger } from '../items/buffers.ts';
import {
  type ItemReader,
  isIntegerType,
  type NumberArray,
  type Value,
  type ValueType,
  type WordType,
} from '../items/items.ts';
import { arrayKind } from '../items/output-list.ts';
import { ieeeNumber, inRange, isTrue, logicalWord, narrowInteger, textWord } from '../items/words.ts';
import type { Dialect } from '../language/dialect.ts';
import { CRAY_COLUMNS } from '../language/limits.ts';
import { endOfFile, errorAt, type RecordSource } from '../text/records.ts';
import { compileFormat } from './compile.ts';
import { FormatControl, suits } from './control.ts';
import { ABSENT, type Descriptor, descriptor, editsBits, editsReals, radixOf } from './descriptor.ts';
import { NumberReader, nonFiniteValue } from './number-reader.ts';
import { plainIntegers, plainReals, run } from './plain-fields.ts';

/** One formatted READ or DECODE. It reads its first record when it is made. */
export class FormattedReader extends FormatControl implements ItemReader {
  protected readonly source: RecordSource;
  protected line = '';
  protected readonly lastColumn: number;
  private readonly cray: boolean;
  private readonly numbers = new NumberReader((code, fault) => this.refuse(code, fault));
  /** The field being read: its descriptor, and its characters in `line`. */
  private current: Descriptor = descriptor('A');
  private start = 0;
  private stop = 0;
  /** The first separator in `line` at or after `separatorFrom`. */
  private separatorAt = -1;
  private separatorFrom = 0;
  private separator = ',';
  private isShortOfRecords = false;

  constructor(source: RecordSource, format: string, dialect: Dialect) {
    super(compileFormat(source.label, format, dialect));
    this.source = source;
    this.cray = dialect === 'cray';
    this.lastColumn = this.cray ? CRAY_COLUMNS : Number.POSITIVE_INFINITY;
    if (!this.nextRecord()) throw endOfFile(source, 'a record is wanted');
  }

  value(type: ValueType): Value {
    if (type === 'complex') return { re: this.value('real') as number, im: this.value('real') as number };
    return this.fieldValue(this.fieldFor(type), type);
  }

  numberArray(type: 'integer' | 'real', values: NumberArray): void {
    // A plain integer has at most nine digits, which narrower arrays may not hold.
    const takesRuns = type === 'real' || arrayKind(values) === 'Int32Array';
    for (let i = 0; i < values.length; ) {
      const field = this.fieldFor(type);
      const plain =
        takesRuns && (field.kind === 'I') === (type === 'integer') ? this.plainRun(field, values.length - i) : 0;
      for (let k = 0; k < plain; k++) values[i++] = run[k];
      if (plain > 0) continue;
      const value = this.fieldValue(field, type) as number;
      if (type === 'real') values[i++] = value;
      else storeInteger(this.source.label, values, i++, value);
    }
  }

  /** Reads this field and its repeats into `run` for as long as they are plain, and returns how many that was. */
  protected plainRun(field: Descriptor, wanted: number): number {
    const { kind, width } = field;
    if (width < 1 || this.decimalComma || !(kind === 'I' || editsReals(kind))) return 0;
    const { line, column } = this;
    const inLine = ((Math.min(line.length, this.lastColumn) - column) / width) | 0;
    const most = Math.min(inLine, this.left + 1, wanted, run.length) | 0;
    const count =
      kind === 'I' ? plainIntegers(line, column, field, most) : plainReals(line, column, field, most, this.scale);
    if (count <= 0) return 0;
    this.left -= count - 1;
    this.column += count * width;
    return count;
  }

  private fieldValue(field: Descriptor, type: Exclude<ValueType, 'complex'>): Value {
    const { kind } = field;
    if (kind === 'A' || kind === 'R' || editsBits(kind)) {
      const word = editsBits(kind) ? this.bits(field) : this.characterWord(field);
      if (type === 'integer') return narrowInteger(word);
      if (type === 'logical') return isTrue(word);
      const refusal = (): CosError =>
        this.error('OUT_OF_RANGE', `${field.text} gives a Cray real that no number can hold; read it into words`);
      const real = this.cray ? inRange(() => crayToNumber(word), refusal) : ieeeNumber(word);
      return type === 'real' ? real : { hi: real, lo: 0 };
    }
    if (type === 'integer') return this.integer(field);
    if (type === 'logical') return this.logical(field);
    if (type === 'real') return this.real(field);
    const special = this.scanReal(field);
    return special === undefined ? this.numbers.double() : { hi: special, lo: 0 };
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    const field = this.fieldFor(type);
    this.storeWord(field, type, words, at);
    if (type === 'complex' || (type === 'double' && !editsReals(field.kind))) this.words('real', words, at + 1);
  }

  text(length: number): string {
    const field = this.fieldFor('character');
    const text = this.characters(field, length).slice(-length);
    return field.kind === 'R' ? text.padStart(length) : text.padEnd(length);
  }

  end(): void {
    this.finishFormat();
    if (this.isShortOfRecords) throw endOfFile(this.source, 'the format asks for another record');
  }

  /** The value that the descriptor itself calls for. */
  protected naturalValue(field: Descriptor): number | bigint | boolean | string {
    const { kind } = field;
    if (kind === 'I') return this.integer(field);
    if (editsReals(kind)) return this.real(field);
    if (kind === 'L') return this.logical(field);
    if (editsBits(kind)) return narrowInteger(this.bits(field));
    return this.characters(field, Math.max(0, this.line.length - this.column));
  }

  protected storeWord(field: Descriptor, type: WordType, words: BigUint64Array, at: number): void {
    const { kind } = field;
    if (kind === 'A' || kind === 'R') words[at] = this.characterWord(field);
    else if (editsBits(kind)) words[at] = this.bits(field);
    else if (kind === 'L' || type === 'logical') words[at] = logicalWord(this.logical(field));
    else if (kind === 'I' || isIntegerType(type)) words[at] = BigInt(this.integer(field));
    else if (this.scanReal(field) === undefined) this.numbers.storeReal(type === 'double', words, at);
    else throw this.refuse('IO008', 'has no Cray form');
  }

  private fieldFor(type: WordType | 'character'): Descriptor {
    const field = this.nextField();
    if (field === undefined) throw endOfFile(this.source, 'the list wants more values');
    if (!suits(field, type, this.cray)) throw this.mismatch(field, type);
    return field;
  }

  /** Takes the next columns as the field. */
  private take(field: Descriptor, width: number): void {
    if (field.width === 0) throw this.error('IO018', `${field.text} has no width, so it cannot be read`);
    if (this.column + width > this.lastColumn) {
      throw this.error('IO020', `${field.text} runs past column ${CRAY_COLUMNS}, where a record must end`);
    }
    this.current = field;
    this.start = this.column;
    this.column += width;
    this.stop = Math.max(this.start, Math.min(this.column, this.line.length));
  }

  /** Takes the descriptor's columns as the field, except that in the standard dialect a comma ends it early. */
  private takeDelimited(field: Descriptor): void {
    this.take(field, field.width);
    if (this.cray) return;
    const separator = this.decimalComma ? ';' : ',';
    if (this.start > this.separatorAt || this.start < this.separatorFrom || separator !== this.separator) {
      const found = this.line.indexOf(separator, this.start);
      this.separatorAt = found < 0 ? this.line.length : found;
      this.separatorFrom = this.start;
      this.separator = separator;
    }
    if (this.separatorAt >= this.stop || this.separatorAt < this.start) return;
    this.stop = this.separatorAt;
    this.column = this.stop + 1;
  }

  private get written(): string {
    return this.line.slice(this.start, this.stop);
  }

  protected refuse(code: ErrorCode, fault: string, column: number = this.start): CosError {
    return errorAt(code, this.source, column, `${describeValue(this.written)} under ${this.current.text} ${fault}`);
  }

  private badCharacter(wanted: string, at: number): CosError {
    const character = this.line[at];
    const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    const other = /[ -~]/.test(character) ? '' : `; it holds the character ${code}`;
    const hint = character === '\t' ? '; a tab has no width in columns, so use blanks, or the format "*"' : other;
    return this.refuse('IO006', `is not ${wanted}${hint}`, at);
  }

  private integer(field: Descriptor): number | bigint {
    this.takeDelimited(field);
    const { numbers } = this;
    if (!numbers.scanInteger(this.line, this.start, this.stop, this)) {
      if (this.isSignedBlank()) return 0;
      throw this.badCharacter('an integer', numbers.fault);
    }
    return numbers.integer();
  }

  /** FORTRAN 77 reads a sign with only blanks as zero, as it does a blank field. */
  private isSignedBlank(): boolean {
    return this.cray && /^ *[+-] *$/.test(this.written);
  }

  /** Leaves a finite value in the scanner, or returns one that is not. */
  private scanReal(field: Descriptor): number | undefined {
    this.takeDelimited(field);
    if (this.numbers.scanReal(this.line, this.start, this.stop, field.digits, this)) return undefined;
    if (this.isSignedBlank() && this.numbers.scanReal('', 0, 0, 0, this)) return undefined;
    const special = this.cray ? undefined : nonFiniteValue(this.written.trim());
    if (special === undefined) throw this.badCharacter('a number', this.numbers.fault);
    return special;
  }

  private real(field: Descriptor): number {
    return this.scanReal(field) ?? this.numbers.number();
  }

  private bits(field: Descriptor): bigint {
    this.takeDelimited(field);
    const radix = radixOf(field.kind);
    const text = this.written.replace(/^ +/, '');
    const signs = /^[+-]/.test(text) ? 1 : 0;
    const digits = text.slice(signs).replaceAll(' ', this.blanksAreZeros ? '0' : '');
    const wrong = text.slice(signs).search(radix === 16 ? /[^\da-f ]/i : radix === 8 ? /[^0-7 ]/ : /[^01 ]/);
    if (wrong >= 0 || (signs > 0 && digits === '')) {
      throw this.badCharacter(`a number in base ${radix}`, this.stop - text.length + signs + wrong);
    }
    const magnitude = BigInt(`0${field.kind === 'Z' ? 'x' : field.kind}0${digits}`);
    if (magnitude >> 64n !== 0n) throw this.refuse('IO007', 'is beyond 64 bits');
    return BigInt.asUintN(64, text[0] === '-' ? -magnitude : magnitude);
  }

  private logical(field: Descriptor): boolean {
    this.takeDelimited(field);
    const match = /^ *(?:\.?([TF])|$)/i.exec(this.written);
    if (match === null) throw this.refuse('IO011', 'is neither T nor F');
    return match[1] === 'T' || match[1] === 't';
  }

  /** `length` stands in for a width that the descriptor lacks. */
  private characters(field: Descriptor, length: number): string {
    const width = field.width === ABSENT ? length : field.width;
    this.take(field, width);
    return this.written.padEnd(width);
  }

  private characterWord(field: Descriptor): bigint {
    if (field.width === ABSENT && this.cray)
      throw this.error('IO018', 'A needs a width for an item that is not CHARACTER');
    return textWord(this.characters(field, 8).slice(-8), field.kind === 'R' ? 'R' : 'H');
  }

  protected error(code: ErrorCode, cause: string): CosError {
    return errorAt(code, this.source, this.column, cause);
  }

  /** A literal passes over as many columns, so that one format serves for writing and reading. */
  protected literal({ text }: Descriptor): void {
    this.column += text.length;
  }

  protected skip({ count }: Descriptor): void {
    this.column += count;
  }

  protected nextRecord(): boolean {
    const line = this.source.next();
    this.isShortOfRecords = line === undefined;
    this.line = line ?? '';
    this.column = 0;
    this.separatorAt = -1;
    return line !== undefined;
  }

  protected repeatsForEver(): boolean {
    return true;
  }
}
