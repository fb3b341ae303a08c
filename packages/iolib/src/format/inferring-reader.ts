import { describeValue } from '@coslib/word/library';
import { storesExactly } from '../items/buffers.ts';
import { arrayKind } from '../items/output-list.ts';
import type { Dialect } from '../language/dialect.ts';
import { MOST_IMPLIED_VALUES, MOST_VALUES } from '../language/limits.ts';
import type { LineSource } from '../text/lines.ts';
import { endOfFile } from '../text/records.ts';
import type { Descriptor } from './descriptor.ts';
import { FormattedReader } from './formatted-reader.ts';
import { run } from './plain-fields.ts';

/** Blank padding that every line may have without counting toward the limit. */
const FREE_PADDING = 256;
/** The values from which the size of the result is guessed. */
const SAMPLE = 4096;
/** V8 keeps a longer array with holes as a dictionary. */
const MOST_PRESIZED = 2 ** 25;

/** A formatted READ with no list: each descriptor says what its value is. */
export class InferringReader extends FormattedReader {
  private readonly count: number | undefined;
  /** With no count, the columns that fields may still cover. */
  private allowance: number;
  /** The length of the record without trailing blanks, found when first needed. */
  private filled = { record: 0, length: 0 };

  constructor(source: LineSource, format: string, dialect: Dialect, count: number | undefined) {
    super(source, format, dialect);
    this.count = count;
    this.allowance = MOST_IMPLIED_VALUES + 2 * source.size;
  }

  inferAll(): (number | bigint | boolean | string)[] {
    const values: (number | bigint | boolean | string)[] = [];
    let length = 0;
    let isSized = false;
    for (let field = this.following(0); field !== undefined; field = this.following(length)) {
      if (length >= SAMPLE && !isSized) {
        // Growing an array costs more than reading into it, so it is sized once from the text so far.
        const { size, position } = this.source as LineSource;
        const expected = this.count ?? Math.ceil((length * size) / position + SAMPLE);
        values.length = Math.max(length, Math.min(expected, size, MOST_PRESIZED));
        isSized = true;
      }
      const plain = this.plainValues(field, length);
      if (plain === 0) values[length++] = this.naturalValue(field);
      for (let i = 0; i < plain; i++) values[length++] = run[i];
    }
    values.length = length;
    return values;
  }

  /** Fills an array whose length is the count. */
  inferInto(into: Float64Array | Int32Array): void {
    const holdsReals = arrayKind(into) === 'Float64Array';
    let length = 0;
    for (let field = this.following(0); field !== undefined; field = this.following(length)) {
      const plain = holdsReals || field.kind === 'I' ? this.plainValues(field, length) : 0;
      for (let i = 0; i < plain; i++) into[length++] = run[i];
      if (plain === 0 && !storesExactly(into, length++, this.naturalValue(field))) {
        throw this.refuse('IO019', `does not suit ${describeValue(into)}`);
      }
    }
  }

  private plainValues(field: Descriptor, done: number): number {
    const count = this.plainRun(field, (this.count ?? MOST_VALUES) - done);
    if (count > 0) this.allowance -= (count - 1) * field.width;
    return count;
  }

  inferWords(): BigUint64Array {
    let words = new BigUint64Array(64);
    let length = 0;
    for (let field = this.following(0); field !== undefined; field = this.following(length)) {
      if (length === words.length) {
        const larger = new BigUint64Array(2 * length);
        larger.set(words);
        words = larger;
      }
      this.storeWord(field, 'untyped', words, length++);
    }
    return words.slice(0, length);
  }

  private following(done: number): Descriptor | undefined {
    if (done === this.count) return undefined;
    if (done === MOST_VALUES) throw this.error('LIMIT', `there are over ${MOST_VALUES} values; read the text in parts`);
    const field = this.nextField();
    if (field === undefined) {
      if (this.count === undefined) return undefined;
      throw endOfFile(this.source, `only ${done} of the ${this.count} values have been read`);
    }
    this.allowance -= Math.max(1, field.width);
    if (this.allowance < 0 && this.allowance + FREE_PADDING * this.source.record < 0 && this.count === undefined) {
      const cause = `${field.text} repeats over ${MOST_IMPLIED_VALUES} columns beyond the text, the limit; give a count`;
      throw this.error('LIMIT', cause);
    }
    return field;
  }

  /** `*(...)` takes what the line holds, and no blank padding. */
  protected override repeatsForEver(): boolean {
    const { record } = this.source;
    if (this.filled.record !== record) this.filled = { record, length: this.line.trimEnd().length };
    return this.column < this.filled.length;
  }
}
