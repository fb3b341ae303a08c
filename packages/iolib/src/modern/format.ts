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

/** How many values `formatRead` reads, and in what form it gives them. */
export interface FormatReadOptions extends FormatOptions {
  /** How many values to read. By default, all up to where the format ends on the last line. */
  readonly count?: number;
  /** Gives a `BigUint64Array` of Cray words, whose reals reach 1e2465. */
  readonly words?: boolean;
  /** An array to fill and return. Its length is the count, unless that is given. */
  readonly into?: Float64Array | Int32Array;
}

/** A value that `formatRead` found. Null is one left out of list-directed input. */
export type InputValue = FreeValue | null;

/**
 * Formats values as lines of text, as `WRITE (unit, format) values` does. It needs no job.
 *
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param values What to write, in order: numbers, bigints, booleans, strings, `{ re, im }`, `{ hi, lo }`, Cray words,
 *   `{ type, words }`, or arrays of these.
 * @param options `dialect`: `standard`, the default, follows today's Fortran, and `cray` follows Cray's CFT.
 * @returns The lines, without line ends.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO020` if a line is longer than 152 characters in the `cray` dialect.
 * @throws `OUT_OF_RANGE` if, in the `cray` dialect, A, R, O or Z is given an infinity or NaN.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Reads numbers from text into an array, as `READ (unit, format)` does. It needs no job.
 *
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param text A string, an array of lines, or the bytes of a file in UTF-8 or UTF-16.
 * @param options `into` is the array to fill; `count` is how many values, by default its length; `dialect` is
 *   `standard` by default.
 * @returns `options.into`.
 * @throws `END_OF_FILE` if the text ends before the count is reached, or `BAD_ENCODING` if its bytes are not text.
 * @throws `IO020` if a field runs past column 152 in the `cray` dialect.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO006` or `IO011` if a field is not a number or a logical; `IO007`, `IO008` or `IO009` if it is out of
 *   range.
 * @throws `IO028`, `IO033` or `IO034` if list-directed input has a bad complex value, an open quote or no separator.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function formatRead<Into extends Float64Array | Int32Array>(
  format: string,
  text: TextInput,
  options: FormatReadOptions & { into: Into },
): Into;
/**
 * Reads values from text as Cray words, as `READ (unit, format)` does. Reals keep the Cray's range, up to 1e2465. It
 * needs no job.
 *
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param text A string, an array of lines, or the bytes of a file in UTF-8 or UTF-16.
 * @param options `words: true` asks for this form; `count` is how many values, by default all; `dialect` is `standard`
 *   by default.
 * @returns The words, in order.
 * @throws `END_OF_FILE` if the text ends before the count is reached, or `BAD_ENCODING` if its bytes are not text.
 * @throws `IO020` if a field runs past column 152 in the `cray` dialect.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO006` or `IO011` if a field is not a number or a logical; `IO007`, `IO008` or `IO009` if it is out of
 *   range.
 * @throws `IO028`, `IO033` or `IO034` if list-directed input has a bad complex value, an open quote or no separator.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function formatRead(
  format: string,
  text: TextInput,
  options: FormatReadOptions & { words: true },
): BigUint64Array;
/**
 * Reads values from text, as `READ (unit, format)` does. No list is needed, since each descriptor gives its value's
 * type, and no job.
 *
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param text A string, an array of lines, or the bytes of a file in UTF-8 or UTF-16.
 * @param options `count` is how many values, by default all; `dialect` is `standard` by default.
 * @returns The values in one flat array: numbers, bigints for integers beyond 2^53, booleans, strings and `{ re, im }`.
 *   Null is a value that list-directed input left out.
 * @throws `END_OF_FILE` if the text ends before the count is reached, or `BAD_ENCODING` if its bytes are not text.
 * @throws `IO020` if a field runs past column 152 in the `cray` dialect.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO006` or `IO011` if a field is not a number or a logical; `IO007`, `IO008` or `IO009` if it is out of
 *   range.
 * @throws `IO028`, `IO033` or `IO034` if list-directed input has a bad complex value, an open quote or no separator.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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
