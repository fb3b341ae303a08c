import type { Dialect } from '../dialect.ts';
import { MOST_IMPLIED_VALUES } from '../limits.ts';
import { endOfFile, type LineSource } from '../text/records.ts';
import type { Descriptor } from './descriptor.ts';
import { FormattedReader } from './formatted-reader.ts';

/** Blank padding that every line may have without counting toward the limit. */
const FREE_PADDING = 256;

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
    this.allowance = source.lines.reduce((sum, line) => sum + 2 * line.length + FREE_PADDING, MOST_IMPLIED_VALUES);
  }

  inferAll(): (number | bigint | boolean | string)[] {
    const values: (number | bigint | boolean | string)[] = [];
    for (let field = this.following(0); field !== undefined; field = this.following(values.length)) {
      values.push(this.naturalValue(field));
    }
    return values;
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
    const field = this.nextField();
    if (field === undefined) {
      if (this.count === undefined) return undefined;
      throw endOfFile(this.source, `only ${done} of the ${this.count} values have been read`);
    }
    this.allowance -= Math.max(1, field.width);
    if (this.allowance < 0 && this.count === undefined) {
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
