import type { Dataset, Records } from '@coslib/syslib';
import { CRAY_LAYOUT, type Layout, roundUp } from '../unformatted/layout.ts';
import type { BitRecord } from '../unformatted/unformatted.ts';

/** Sequential records, as a blocked dataset has them and as a foreign tape imitates them. */
export type Sequence = Pick<
  Records,
  | 'position'
  | 'inRecord'
  | 'wrote'
  | 'pastEnd'
  | 'read'
  | 'readLine'
  | 'write'
  | 'writeLine'
  | 'endRecord'
  | 'endFile'
  | 'endData'
  | 'rewind'
  | 'setPosition'
  | 'backspace'
  | 'skipRecords'
  | 'skipFiles'
>;

/** What a sequential unit reads and writes. */
export interface Medium {
  readonly records: Sequence;
  readonly layout: Layout;
  /** Undefined at the end of a file or of the data. */
  readBits(): BitRecord | undefined;
  writeBits(record: BitRecord): void;
}

/** A part word at the end of a record reads as a whole one. */
export function wholeWords(bytes: Uint8Array): BitRecord {
  const size = roundUp(bytes.length, 8);
  if (size === bytes.length) return { bytes, bits: 8 * size };
  const padded = new Uint8Array(size);
  padded.set(bytes);
  return { bytes: padded, bits: 8 * size };
}

export function blockedMedium({ records }: Dataset): Medium {
  return {
    records,
    layout: CRAY_LAYOUT,
    readBits(): BitRecord | undefined {
      const record = records.readRecord();
      return typeof record === 'string' ? undefined : wholeWords(record);
    },
    writeBits: ({ bytes }: BitRecord): void => records.writeRecord(bytes),
  };
}
