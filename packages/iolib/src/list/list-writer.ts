import type { ItemWriter, Value, WordType } from '../items/items.ts';
import type { Dialect } from '../language/dialect.ts';
import { errorAt, type RecordSink } from '../text/records.ts';
import { Runs, valueText, wordsText } from './free-text.ts';

export const CRAY_LINE_LENGTH = 133;

/** One list-directed WRITE. CFT fills lines and counts repeats; the standard dialect makes one plain line. */
export class ListWriter implements ItemWriter {
  private readonly sink: RecordSink;
  private readonly cray: boolean;
  private readonly columns: number;
  private readonly runs = new Runs((text) => this.put(text));
  private line = ' ';
  private last: 'nothing' | 'text' | 'value' = 'nothing';

  constructor(sink: RecordSink, dialect: Dialect) {
    this.sink = sink;
    this.cray = dialect === 'cray';
    this.columns = Math.min(
      sink.columns ?? Number.POSITIVE_INFINITY,
      this.cray ? CRAY_LINE_LENGTH : Number.POSITIVE_INFINITY,
    );
  }

  value(value: Value, type?: 'integer' | 'real'): void {
    if (typeof value === 'string') this.text(value);
    else this.add(valueText(value, type, this.cray));
  }

  words(type: WordType, words: BigUint64Array, at: number): void {
    this.add(wordsText(type, words, at, this.cray));
  }

  end(): void {
    this.runs.flush();
    this.endLine();
  }

  private add(text: string): void {
    if (this.cray) this.runs.add(text);
    else this.put(text);
  }

  private endLine(): void {
    this.sink.put(this.line);
    this.line = ' ';
  }

  private put(text: string): void {
    // A CFT line keeps a column for the comma that may follow.
    const room = this.columns - (this.cray ? 1 : 0);
    if (1 + text.length > room) throw errorAt('IO020', this.sink, 1, `${text} is too long for a record`);
    if (this.cray && this.last === 'value') this.line += ',';
    const gap = this.cray ? (this.last === 'value' ? '  ' : '') : this.last === 'nothing' ? '' : ' ';
    if (this.line.length + gap.length + text.length > room) this.endLine();
    else this.line += gap;
    this.line += text;
    this.last = 'value';
  }

  private text(text: string): void {
    this.runs.flush();
    let rest = !this.cray && this.last === 'value' ? ` ${text}` : text;
    while (this.line.length + rest.length > this.columns && this.columns > 1) {
      const room = this.columns - this.line.length;
      this.line += rest.slice(0, room);
      rest = rest.slice(room);
      this.endLine();
    }
    this.line += rest;
    this.last = 'text';
  }
}
