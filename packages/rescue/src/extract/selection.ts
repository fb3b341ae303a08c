// Walks the records that a caller asked for.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { Archive } from '../containers/archive.ts';
import { dataError, faultAt, plural } from '../faults.ts';
import type { RecordReader } from '../record-reader.ts';

/** Which files and records of an input to read. */
export interface Selection {
  /** From 1. Default every file. */
  readonly file?: number;
  /** From 1, within `file` if that is given, otherwise through the whole input. Without `last`, to the end. */
  readonly records?: { readonly first: number; readonly last?: number };
}

export interface Visitor {
  /** Called for each piece of a record; `isLast` on the one that ends it. */
  piece(reader: RecordReader, isLast: boolean): void;
  /** Returns true to stop. */
  endFile?(reader: RecordReader): unknown;
}

const LONGEST_WHOLE_RECORD = 0x7fff_fff7;

function checkSelection({ file, records }: Selection): void {
  if (file !== undefined) checkRange('selection', 'file', file, 1);
  if (records) checkRange('selection', 'records.first', records.first, 1);
  if (records?.last !== undefined) checkRange('selection', 'records.last', records.last, records.first);
}

/** Returns the number of records visited. It reads no further than the selection needs. */
export function visitRecords(archive: Archive, selection: Selection, visitor: Visitor): number {
  checkSelection(selection);
  const { file, records } = selection;
  const first = records?.first ?? 1;
  const last = records?.last ?? Number.POSITIVE_INFINITY;
  const reader = archive.records();
  let passed = 0;
  let recordOffset = -1;
  while (passed < last) {
    const mark = reader.next();
    if (mark === 'eod') break;
    if (file !== undefined && reader.file !== file) continue;
    if (mark === 'eof') {
      if (visitor.endFile?.(reader) === true || file !== undefined) break;
      continue;
    }
    if (passed + 1 >= first) visitor.piece(reader, mark === 'eor');
    if (recordOffset < 0) recordOffset = reader.offset;
    if (mark === 'more') continue;
    if (++passed >= first && reader.badData) {
      archive.report(faultAt('BAD_DATA', `${placeOf(reader)} is flagged as bad data`, recordOffset));
    }
    recordOffset = -1;
  }
  archive.finish();
  if (file !== undefined && reader.file < file) {
    throw new CosError('NO_SUCH_FILE', `there is no file ${file}: the input has ${plural(reader.file, 'file')}`);
  }
  if (records && passed < (records.last ?? first)) {
    const whole = file === undefined ? 'the input' : `file ${file}`;
    throw new CosError(
      'NO_SUCH_RECORD',
      `there is no record ${records.last ?? first}: ${whole} has ${plural(passed, 'record')}`,
    );
  }
  return Math.max(0, passed - first + 1);
}

/** A record's place, in words. */
export function placeOf({ file, record }: Pick<RecordReader, 'file' | 'record'>): string {
  return `record ${record} of file ${file}`;
}

/** Gives each record whole, in a buffer that is reused. */
export function visitWholeRecords(
  archive: Archive,
  selection: Selection,
  visit: (record: Uint8Array, reader: RecordReader, offset: number) => void,
): number {
  const record = new ByteBuilder();
  let offset = 0;
  return visitRecords(archive, selection, {
    piece(reader: RecordReader, isLast: boolean): void {
      if (record.length === 0) offset = reader.offset;
      if (record.length + reader.end - reader.start > LONGEST_WHOLE_RECORD) {
        throw dataError('RECORD_TOO_LONG', `${placeOf(reader)} has 2 GiB or more`, offset);
      }
      record.append(reader.bytes, reader.start, reader.end);
      if (!isLast) return;
      visit(record.view(), reader, offset);
      record.length = 0;
    },
  });
}

/**
 * Reads records into memory.
 *
 * @param archive The input, from `openArchive`.
 * @param selection `file` and `records` choose what to read, counting from 1. Default everything.
 * @returns A copy of each record's bytes, in order.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `RECORD_TOO_LONG` if a record has 2 GiB or more.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `BAD_ARGUMENT` if an option is out of range.
 */
export function readRecordBytes(archive: Archive, selection: Selection = {}): Uint8Array[] {
  const records: Uint8Array[] = [];
  visitWholeRecords(archive, selection, (record): unknown => records.push(record.slice()));
  return records;
}
