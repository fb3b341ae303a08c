// Formatted and list-directed I/O on plain text, with no job.
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { checkDialect, type Dialect } from '../dialect.ts';
import type { ItemReader, ItemWriter } from '../items/items.ts';
import { type OutputItem, writeItem } from '../items/output-list.ts';
import { MOST_VALUES } from '../limits.ts';
import type { FreeValue } from '../list/constants.ts';
import { ListReader } from '../list/list-reader.ts';
import { ListWriter } from '../list/list-writer.ts';
import { LineSource, type TextInput } from '../text/lines.ts';
import { LineSink, type RecordSink, type RecordSource } from '../text/records.ts';
import { compileFormat, isListDirected } from './compile.ts';
import { FormattedReader } from './formatted-reader.ts';
import { FormattedWriter } from './formatted-writer.ts';
import { InferringReader } from './inferring-reader.ts';

export interface FormatOptions {
  readonly dialect?: Dialect;
}

export interface FormatReadOptions extends FormatOptions {
  /** How many values to read. By default, all up to where the format ends on the last line. */
  readonly count?: number;
  /** Gives a `BigUint64Array` of Cray words, whose reals reach 1e2465. */
  readonly words?: boolean;
}

/** Null is a value left out of list-directed input. */
export type InputValue = FreeValue | null;

export function textWriter(sink: RecordSink, format: string, dialect: Dialect): ItemWriter {
  return isListDirected(format) ? new ListWriter(sink, dialect) : new FormattedWriter(sink, format, dialect);
}

export function textReader(source: RecordSource, format: string, dialect: Dialect): ItemReader {
  return isListDirected(format) ? new ListReader(source) : new FormattedReader(source, format, dialect);
}

export function dialectOf(routine: string, options: FormatOptions, otherwise: Dialect): Dialect {
  if (typeof options !== 'object' || options === null) {
    throw badArgument(routine, `options must be an object, not ${describeValue(options)}`);
  }
  const { dialect = otherwise } = options;
  checkDialect(routine, dialect);
  return dialect;
}

/** The lines that `WRITE (unit, format) values` makes. The format `*` is list-directed. */
export function formatWrite(format: string, values: OutputItem = [], options: FormatOptions = {}): string[] {
  const sink = new LineSink('formatWrite');
  const writer = textWriter(sink, format, dialectOf(sink.label, options, 'standard'));
  writeItem(sink.label, writer, values);
  writer.end();
  return sink.lines;
}

/** The values that `READ (unit, format)` finds in a text, each of its descriptor's type. The format `*` is list-directed. */
export function formatRead(
  format: string,
  text: TextInput,
  options: FormatReadOptions & { words: true },
): BigUint64Array;
export function formatRead(
  format: string,
  text: TextInput,
  options?: FormatReadOptions & { words?: false },
): InputValue[];
export function formatRead(format: string, text: TextInput, options?: FormatReadOptions): InputValue[] | BigUint64Array;
export function formatRead(
  format: string,
  text: TextInput,
  options: FormatReadOptions = {},
): InputValue[] | BigUint64Array {
  const routine = 'formatRead';
  const dialect = dialectOf(routine, options, 'standard');
  const { count, words = false } = options;
  if (count !== undefined) checkRange(routine, 'count', count, 0, MOST_VALUES);
  const source = new LineSource(routine, text);
  // Empty lines at the end of a file would each add a row of zeros.
  if (count === undefined) source.dropLastEmptyLines();
  const isList = isListDirected(format);
  if (!isList) compileFormat(routine, format, dialect);
  if (source.size === 0 && !count) return words ? new BigUint64Array() : [];
  if (isList) return words ? new ListReader(source).inferWords(count) : new ListReader(source).inferAll(count);
  const reader = new InferringReader(source, format, dialect, count);
  return words ? reader.inferWords() : reader.inferAll();
}
