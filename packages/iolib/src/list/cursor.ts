import type { CosError, ErrorCode } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import { errorAt, type RecordSource } from '../text/records.ts';

export interface Place {
  readonly record: number;
  /** From 0. */
  readonly column: number;
}

/** A value of free-form input, before it has a type. */
export interface Constant extends Place {
  /** `H`, `L` and `R` are Hollerith text; a complex constant keeps its parentheses. */
  readonly form: 'bare' | 'quoted' | 'complex' | 'H' | 'L' | 'R';
  readonly text: string;
}

export function isBlank(code: number): boolean {
  // A no-break space comes with text pasted from a page, and a byte-order mark with joined files.
  return code === 32 || code === 9 || code === 12 || code === 0xa0 || code === 0xfeff;
}

/** A place in list-directed or NAMELIST input. It reads a record only when it must. */
export class Cursor {
  readonly source: RecordSource;
  line = '';
  column = 0;
  private readonly firstColumn: number;
  private readonly comments: string;

  constructor(source: RecordSource, firstColumn: number = 0, comments: string = '') {
    this.source = source;
    this.firstColumn = firstColumn;
    this.comments = comments;
  }

  get place(): Place {
    return { record: this.source.record, column: this.column };
  }

  error(code: ErrorCode, cause: string, { record, column }: Place = this.place): CosError {
    return errorAt(code, { label: this.source.label, record }, column, cause);
  }

  nextRecord(): boolean {
    const line = this.source.next();
    this.line = line ?? '';
    this.column = this.firstColumn;
    return line !== undefined;
  }

  /** Goes to the next character of this record that means something, and gives it, or '' if there is none. */
  peekInRecord(): string {
    while (this.column < this.line.length && isBlank(this.line.charCodeAt(this.column))) this.column++;
    const character = this.line.charAt(this.column);
    return this.comments.includes(character) ? '' : character;
  }

  /** As `peekInRecord`, across records: '' is the end of the file. */
  peek(): string {
    for (;;) {
      const character = this.peekInRecord();
      if (character !== '' || !this.nextRecord()) return character;
    }
  }

  /** Reads what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.column;
    const match = pattern.exec(this.line);
    if (match !== null) this.column += match[0].length;
    return match;
  }

  /** Whether a value may end here, given the characters that end one. */
  atEndOfValue(stops: string): boolean {
    const { line, column } = this;
    return column >= line.length || isBlank(line.charCodeAt(column)) || stops.includes(line[column]);
  }

  /** Reads `n*`, if it is there. */
  repeatCount(): number | undefined {
    const match = this.match(/(\d+)\*/y);
    if (match === null) return undefined;
    if (Number(match[1]) === 0) throw this.error('IO002', 'a repeat count must be at least 1');
    return Number(match[1]);
  }

  /** Reads a quoted, complex or bare constant. */
  constant(stops: string): Constant {
    const { record } = this.source;
    const { column } = this;
    const first = this.line[column];
    if (first === "'" || first === '"') return { record, column, form: 'quoted', text: this.quoted(first) };
    if (first === '(') return { record, column, form: 'complex', text: this.parenthesised(stops) };
    return { record, column, form: 'bare', text: this.bare(stops) };
  }

  checkEndOfValue(stops: string): void {
    if (this.atEndOfValue(stops)) return;
    const found = describeValue(this.line.slice(this.column));
    throw this.error('IO034', `${found} follows a value with no separator; within quotes, double the quote`);
  }

  private bare(stops: string): string {
    const start = this.column;
    while (!this.atEndOfValue(stops)) this.column++;
    return this.line.slice(start, this.column);
  }

  private quoted(quote: string): string {
    const { place } = this;
    let text = '';
    for (this.column++; ; ) {
      const close = this.line.indexOf(quote, this.column);
      text += this.line.slice(this.column, close < 0 ? undefined : close);
      if (close >= 0) {
        this.column = close + 1;
        if (this.line[this.column] !== quote) return text;
        text += this.line[this.column++];
      } else if (!this.nextRecord())
        throw this.error('IO033', `the text opened by this ${quote} is never closed`, place);
    }
  }

  private parenthesised(stops: string): string {
    const { place } = this;
    const part = (closer: string): string => {
      this.column++;
      this.peek();
      const text = this.bare(`${stops},)`);
      if (text !== '' && this.peek() === closer) return text;
      throw this.error('IO028', 'a complex value is written (real part, imaginary part)', place);
    };
    const text = `(${part(',')},${part(')')})`;
    this.column++;
    return text;
  }
}
