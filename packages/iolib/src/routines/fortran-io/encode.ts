// ENCODE and DECODE.
import { checkArray } from '@coslib/word/library';
import { checkList, type InputList, type ListResult, readList } from '../../items/input-list.ts';
import { type OutputItem, writeItem } from '../../items/output-list.ts';
import { dialectOf, type FormatOptions } from '../../language/dialect.ts';
import { codedFile, memorySink, memorySource } from '../../statements/memory-file.ts';
import { textReader, textWriter } from '../../statements/text.ts';

/** `ENCODE (nchars, format, dest) values`. Each record is filled with blanks to the end of its last word. */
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

/** `DECODE (nchars, format, source) list`. */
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
