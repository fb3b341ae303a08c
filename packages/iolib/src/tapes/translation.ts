// Lines and records in the lengths and characters that a foreign format wants.
import { CosError } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import type { ForeignFormat } from '../foreign/options.ts';
import { roundUp } from '../unformatted/layout.ts';
import type { BitRecord } from '../unformatted/unformatted.ts';
import type { TextLayout } from './layouts.ts';

const CHARACTERS_PER_CDC_WORD = 10;

function fixedSize({ recordFormat, recordSize }: ForeignFormat): number {
  return recordFormat?.startsWith('F') ? (recordSize ?? 0) : 0;
}

export function lineOf({ bytes, bits }: BitRecord, text: TextLayout): string {
  return text.getText(Math.floor(bits / text.characterBits), bytes, 0);
}

/** A line, filled with blanks where the format would otherwise fill it with zeros or refuse it. */
export function recordOfLine(line: string, text: TextLayout, format: ForeignFormat): BitRecord {
  const { recordFormat = 'U' } = format;
  const least = recordFormat === 'CS' ? roundUp(line.length, CHARACTERS_PER_CDC_WORD) : fixedSize(format);
  const filled = line.padEnd(recordFormat === 'U' ? 1 : least);
  const bits = filled.length * text.characterBits;
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  if (text.putText(filled, bytes, 0) === 0) return { bytes, bits };
  const column = [...filled].findIndex((character) => text.putText(character, bytes, 0) > 0);
  throw new CosError(
    'BAD_CHARACTER',
    `${describeValue(filled[column])} in column ${column + 1} is not in the tape's character set`,
  );
}

/** A short record of a fixed-length format is filled with zeros. */
export function withLength(record: BitRecord, format: ForeignFormat): BitRecord {
  const size = fixedSize(format);
  if (record.bytes.length >= size) return record;
  const bytes = new Uint8Array(size);
  bytes.set(record.bytes);
  return { bytes, bits: 8 * size };
}
