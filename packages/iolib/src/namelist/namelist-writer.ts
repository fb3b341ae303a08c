import { badArgument, describeValue } from '@coslib/word/library';
import type { ItemWriter, Value, WordType } from '../items/items.ts';
import type { Dialect } from '../language/dialect.ts';
import { Runs, valueText, wordsText } from '../list/free-text.ts';
import { CRAY_LINE_LENGTH } from '../list/list-writer.ts';
import { errorAt, type RecordSink } from '../text/records.ts';

export interface NamelistStyle {
  readonly cray: boolean;
  columns: number;
  delimiter: string;
  separator: string;
  assigner: string;
  /** What comes before the delimiter that opens a group. */
  flag: string;
  linePerVariable: boolean;
}

export function namelistStyle(dialect: Dialect): NamelistStyle {
  const cray = dialect === 'cray';
  const layout = { columns: cray ? CRAY_LINE_LENGTH : 80, flag: cray ? ' ' : '', linePerVariable: !cray };
  return { cray, delimiter: '&', separator: ',', assigner: '=', ...layout };
}

const INDENT = '  ';

/** Writes one group: `variable`, then its values, and so on, then `end`. */
export class NamelistWriter implements ItemWriter {
  private readonly sink: RecordSink;
  private readonly style: NamelistStyle;
  private readonly runs = new Runs((text) => this.putValue(text));
  private line: string;
  private isAfterName = false;

  constructor(sink: RecordSink, group: string, style: NamelistStyle) {
    if (typeof group !== 'string' || !/^(?!END$)[A-Z]\w*$/i.test(group)) {
      throw badArgument(sink.label, `${describeValue(group)} cannot be the name of a group`);
    }
    this.sink = sink;
    this.style = style;
    this.line = style.flag + style.delimiter + group.toUpperCase();
  }

  variable(name: string, subscripts: readonly number[] = []): void {
    if (!/^[A-Z]\w*(?:(?:\([\d,:+-]+\))?%[A-Z]\w*)*$/i.test(name)) {
      throw badArgument(this.sink.label, `${describeValue(name)} cannot be the name of a variable`);
    }
    this.endVariable();
    this.put(`${name.toUpperCase()}${subscripts.length > 0 ? `(${subscripts})` : ''} ${this.style.assigner}`);
    this.isAfterName = true;
  }

  value(value: Value, type?: 'integer' | 'real'): void {
    if (typeof value === 'string' && /[\r\n]/.test(value)) {
      throw badArgument(this.sink.label, `${describeValue(value)} has a line break, which NAMELIST text cannot hold`);
    }
    this.runs.add(
      typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : valueText(value, type, this.style.cray),
    );
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    this.runs.add(wordsText(type, words, at, this.style.cray));
  }

  /** Leaves an element as it is. */
  skip(): void {
    this.runs.add('');
  }

  end(): void {
    this.endVariable();
    if (this.style.cray) this.put(`${this.style.delimiter}END`);
    else this.line = '/';
    this.endLine();
  }

  private endVariable(): void {
    this.runs.flush();
    this.isAfterName = false;
    if (this.style.linePerVariable) this.endLine();
  }

  private endLine(): void {
    this.sink.put(this.line);
    this.line = INDENT;
  }

  private putValue(text: string): void {
    this.put(text + this.style.separator);
    this.isAfterName = false;
  }

  private put(text: string): void {
    const { cray, columns } = this.style;
    if (this.line !== INDENT) {
      const gap = cray && !this.isAfterName ? '  ' : ' ';
      if (this.line.length + gap.length + text.length <= columns) this.line += gap;
      else if (cray || !this.isAfterName) this.endLine();
      else this.line += gap;
    }
    this.line += text;
    if (cray && this.line.length > columns) this.foldText(text);
  }

  /** Only quoted text can go on to another line, and it resumes in column 2. */
  private foldText(text: string): void {
    const { columns } = this.style;
    const opening = this.line.indexOf("'");
    if (opening < 0 || opening >= columns) {
      throw errorAt('IO043', this.sink, INDENT.length, `${describeValue(text)} is too long for a line of ${columns}`);
    }
    // A doubled quote stays on one line, and so does the last quote with its separator.
    const pieces: string[] = this.line.slice(opening + 1, -2).match(/''|[^']/g) ?? [];
    pieces.push(this.line.slice(-2));
    this.line = this.line.slice(0, opening + 1);
    for (const piece of pieces) {
      if (this.line.length + piece.length > columns) {
        this.sink.put(this.line);
        this.line = ' ';
      }
      this.line += piece;
    }
  }
}
