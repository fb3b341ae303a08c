// Records that lie in memory, for ENCODE, DECODE and internal files.
import { CosError } from '@coslib/word';
import { getCharacters, setCharacters } from '../items/characters.ts';
import { CRAY_COLUMNS } from '../language/limits.ts';
import type { RecordSink, RecordSource } from '../text/records.ts';
import { roundUp } from '../unformatted/layout.ts';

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
