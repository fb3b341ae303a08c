import { type DumpOptions, type DumpRow, dumpWords } from '@coslib/rescue';
import { entryAt, sourceOf } from './entries.ts';
import type { Scan } from './scan.ts';

const WORD_BYTES = 8;

export type DumpStyle = Pick<DumpOptions, 'real' | 'code'>;

export interface Dump {
  readonly rows: DumpRow[];
  readonly total: number;
  /** Offsets count from the start of the input, not of the record. */
  readonly isInPlace: boolean;
}

/** Some words of an entry. A COS dataset is shown as it lies, with its control words; other records without framing. */
export function dumpOf(scan: Scan, index: number, style: DumpStyle, first: number, count: number): Dump {
  const entry = entryAt(scan, index);
  const { archive } = scan;
  const isAligned = archive.format === 'cos' && !scan.hasInnerRecords && entry.offset % WORD_BYTES === 0;
  const isInPlace = isAligned || (entry.kind === 'lost' && archive.format !== 'cos');
  const closingWord = isAligned && entry.kind !== 'lost' ? 1 : 0;
  const total = Math.ceil((isInPlace ? entry.end - entry.offset : entry.bytes) / WORD_BYTES) + closingWord;
  const shown = isInPlace ? archive : { ...archive.asFlat(), source: sourceOf(scan, entry) };
  const skip = (isInPlace ? entry.offset : 0) + WORD_BYTES * first;
  const rows = [...dumpWords(shown, { ...style, skip, count: Math.max(0, Math.min(count, total - first)) })];
  return { rows, total, isInPlace };
}
