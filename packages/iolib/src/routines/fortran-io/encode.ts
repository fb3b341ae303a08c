// ENCODE and DECODE.
import { checkArray } from '@coslib/word/library';
import { checkList, type InputList, type ListResult, readList } from '../../items/input-list.ts';
import { type OutputItem, writeItem } from '../../items/output-list.ts';
import { dialectOf, type FormatOptions } from '../../language/dialect.ts';
import { codedFile, memorySink, memorySource } from '../../statements/memory-file.ts';
import { textReader, textWriter } from '../../statements/text.ts';

/**
 * Writes values as characters into Cray words, as `ENCODE (nchars, format, dest) values` does.
 *
 * @param nchars The characters in each record, from 1 to 152.
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param dest Receives the records, eight characters to a word. Each starts a word, and blanks fill its last one.
 * @param values What to write, in order: numbers, bigints, booleans, strings, `{ re, im }`, `{ hi, lo }`, Cray words,
 *   `{ type, words }`, or arrays of these.
 * @param options `dialect`, which is `cray` by default.
 * @throws `IO022` if `nchars` is out of range, `IO020` if a record is longer, or `IO021` if `dest` is too short.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `OUT_OF_RANGE` if, in the `cray` dialect, A, R, O or Z is given an infinity or NaN.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function encode(
  nchars: number,
  format: string,
  dest: BigUint64Array,
  values: OutputItem = [],
  options: FormatOptions = {},
): void {
  checkArray('encode', 'dest', dest, BigUint64Array, 0);
  const writer = textWriter(
    memorySink(codedFile('ENCODE', nchars, dest)),
    format,
    dialectOf('encode', options, 'cray'),
  );
  writeItem('encode', writer, values);
  writer.end();
}

/**
 * Reads values from characters held in Cray words, as `DECODE (nchars, format, source) list` does.
 *
 * @param nchars The characters in each record, from 1 to 152.
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param source The records, eight characters to a word. Each starts a word.
 * @param list What to read, in order: `'integer'`, `'integer64'`, `'real'`, `'double'`, `'complex'`, `'logical'`,
 *   `{ character: length }`, or a typed array or `{ type, words }` to fill. Where later items depend on earlier ones,
 *   give a function, which is passed `next(item)` to read each with.
 * @param options `dialect`, which is `cray` by default.
 * @returns A value for each item, an array standing for itself; or what the function returns.
 * @throws `IO005` if `nchars` is out of range, or `END_OF_FILE` if `source` ends before the list.
 * @throws `IO020` if a field runs past column 152 in the `cray` dialect.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO006` or `IO011` if a field is not a number or a logical; `IO007`, `IO008` or `IO009` if it is out of
 *   range.
 * @throws `IO028`, `IO033` or `IO034` if list-directed input has a bad complex value, an open quote or no separator.
 * @throws `OUT_OF_RANGE` if the bits that are read for a real, as by A or O, are a Cray real that no number can hold.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function decode<const List extends InputList>(
  nchars: number,
  format: string,
  source: BigUint64Array,
  list: List,
  options: FormatOptions = {},
): ListResult<List> {
  checkArray('decode', 'source', source, BigUint64Array, 0);
  checkList('decode', list);
  const reader = textReader(
    memorySource(codedFile('DECODE', nchars, source)),
    format,
    dialectOf('decode', options, 'cray'),
  );
  return readList('DECODE', reader, list);
}
