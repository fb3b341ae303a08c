// ENCODE, DECODE and internal files: records that lie in memory.
import { CosError } from '@coslib/word';
import { checkArray } from '@coslib/word/library';
import { getCharacters, setCharacters } from '../../items/characters.ts';
import { checkList, type InputList, type ListResult, readList } from '../../items/input-list.ts';
import { type OutputItem, writeItem } from '../../items/output-list.ts';
import { CRAY_COLUMNS } from '../../language/limits.ts';
import { dialectOf, type FormatOptions, textReader, textWriter } from '../../modern/format.ts';
import type { RecordSink, RecordSource } from '../../text/records.ts';
import { roundUp } from '../../unformatted/layout.ts';

/** Records of `length` characters, `stride` apart, from character `first` of the words up to character `end`. */
export interface MemoryFile {
  readonly label: string;
  readonly words: BigUint64Array;
  readonly first: number;
  readonly end: number;
  readonly length: number;
  readonly stride: number;
}

/** The records of ENCODE and DECODE each start a word. */
export function codedFile(
  label: 'ENCODE' | 'DECODE',
  nchars: number,
  words: BigUint64Array,
  first: number = 0,
): MemoryFile {
  if (!Number.isInteger(nchars) || nchars < 1 || nchars > CRAY_COLUMNS) {
    const code = label === 'DECODE' ? 'IO005' : 'IO022';
    throw new CosError(code, `${label}: a record has 1 to ${CRAY_COLUMNS} characters, not ${nchars}`);
  }
  return { label, words, first, end: 8 * words.length, length: nchars, stride: roundUp(nchars, 8) };
}

export function memorySource({ label, words, first, end, length, stride }: MemoryFile): RecordSource {
  const source = {
    label,
    record: 0,
    next(): string | undefined {
      const start = first + source.record * stride;
      if (start >= end) return undefined;
      source.record++;
      return getCharacters(words, start, length);
    },
  };
  return source;
}

export function memorySink({ label, words, first, end, length, stride }: MemoryFile): RecordSink {
  const sink = {
    label,
    record: 1,
    columns: length,
    put(text: string): void {
      const start = first + (sink.record - 1) * stride;
      if (start + stride > end)
        throw new CosError('IO021', `${label}: record ${sink.record} would run beyond its buffer`);
      setCharacters(words, start, text.padEnd(stride));
      sink.record++;
    },
  };
  return sink;
}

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
