// Formatted and list-directed I/O on plain text, with no job.
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { compileFormat, isListDirected } from '../format/compile.ts';
import { InferringReader } from '../format/inferring-reader.ts';
import { arrayKind, type OutputItem, writeItem } from '../items/output-list.ts';
import { dialectOf, type FormatOptions } from '../language/dialect.ts';
import { MOST_VALUES } from '../language/limits.ts';
import type { FreeValue } from '../list/constants.ts';
import { ListReader } from '../list/list-reader.ts';
import { textWriter } from '../statements/text.ts';
import { LineSource, type TextInput } from '../text/lines.ts';
import { LineSink } from '../text/records.ts';

export interface FormatReadOptions extends FormatOptions {
  /** How many values to read. By default, all up to where the format ends on the last line. */
  readonly count?: number;
  /** Gives a `BigUint64Array` of Cray words, whose reals reach 1e2465. */
  readonly words?: boolean;
  /** An array to fill and return. Its length is the count, unless that is given. */
  readonly into?: Float64Array | Int32Array;
}

/** Null is a value left out of list-directed input. */
export type InputValue = FreeValue | null;

/** The lines that `WRITE (unit, format) values` makes. The format `*` is list-directed. */
export function formatWrite(format: string, values: OutputItem = [], options: FormatOptions = {}): string[] {
  const sink = new LineSink('formatWrite');
  const writer = textWriter(sink, format, dialectOf(sink.label, options, 'standard'));
  writeItem(sink.label, writer, values);
  writer.end();
  return sink.lines();
}

function checkInto({ into, words }: FormatReadOptions, count: number): void {
  const kind = arrayKind(into);
  if (kind !== 'Float64Array' && kind !== 'Int32Array') {
    throw badArgument('formatRead', `into must be a Float64Array or an Int32Array, not ${describeValue(into)}`);
  }
  if (words) throw badArgument('formatRead', 'give words or into, not both');
  checkRange('formatRead', 'count', count, 0, into?.length);
}

/** The values that `READ (unit, format)` finds in a text, each of its descriptor's type. The format `*` is list-directed. */
export function formatRead<Into extends Float64Array | Int32Array>(
  format: string,
  text: TextInput,
  options: FormatReadOptions & { into: Into },
): Into;
export function formatRead(
  format: string,
  text: TextInput,
  options: FormatReadOptions & { words: true },
): BigUint64Array;
export function formatRead(format: string, text: TextInput, options?: FormatReadOptions): InputValue[];
export function formatRead(
  format: string,
  text: TextInput,
  options: FormatReadOptions = {},
): InputValue[] | BigUint64Array | Float64Array | Int32Array {
  const routine = 'formatRead';
  const dialect = dialectOf(routine, options, 'standard');
  const { into, count = into?.length, words = false } = options;
  if (into !== undefined) checkInto(options, count as number);
  if (count !== undefined) checkRange(routine, 'count', count, 0, MOST_VALUES);
  const source = new LineSource(routine, text);
  // Blank lines at the end of a file would each add a row of zeros.
  if (count === undefined) source.dropLastBlankLines();
  const isList = isListDirected(format);
  if (!isList) compileFormat(routine, format, dialect);
  if (source.size === 0 && !count) return into ?? (words ? new BigUint64Array() : []);
  const reader = isList ? new ListReader(source) : new InferringReader(source, format, dialect, count);
  if (into === undefined) return words ? reader.inferWords(count) : reader.inferAll(count);
  reader.inferInto(into.subarray(0, count));
  return into;
}
