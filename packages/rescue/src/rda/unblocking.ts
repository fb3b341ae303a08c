// What the RDA's cosconvert writes from a blocked dataset, for every file and record of it.
import type { ByteSink } from '@coslib/syslib/blocked';
import type { Archive } from '../containers/archive.ts';
import { placeOf, visitRecords, visitWholeRecords } from '../extract/selection.ts';
import { writeText } from '../extract/text.ts';
import { type Extracted, extractTo, unblock } from '../extract/unblock.ts';
import { dataError, faultAt, plural } from '../faults.ts';
import type { Output } from '../output.ts';
import type { RecordReader } from '../record-reader.ts';
import { writeFortranRecord } from '../tables/binary-tables.ts';

/** One of cosconvert's flags for reading a blocked dataset. */
export type Unblocking =
  | { readonly flag: 'b'; readonly recordSize?: number }
  | { readonly flag: 'f'; readonly littleEndian: boolean }
  | { readonly flag: 'c' | 'v' | 'r' | '6' };

/** The words in an NCAR rptout block of 64-bit words, by its first word; 0 if that is not one. */
export function rptoutWords(bytes: Uint8Array): number {
  return bytes.length >= 8 && bytes[0] >> 4 === 1 ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(4) : 0;
}

function fixedLength(archive: Archive, output: Output, size: number): number {
  let [length, cut, firstCut] = [0, 0, 0];
  const records = visitRecords(
    archive,
    {},
    {
      piece({ bytes, start, end, offset }: RecordReader, isLast: boolean): void {
        output.append(bytes, start, Math.min(end, start + Math.max(0, size - length)));
        length += end - start;
        if (!isLast) return;
        if (length > size && cut++ === 0) firstCut = offset;
        for (; length < size; length++) output.byte(0);
        length = 0;
      },
    },
  );
  if (cut > 0)
    archive.report(faultAt('RECORD_CUT', `cut ${plural(cut, 'record')} to ${size} bytes, the first`, firstCut));
  return records;
}

function sixBitStream(archive: Archive, output: Output): number {
  let [held, heldBits] = [0, 0];
  const records = visitWholeRecords(archive, {}, (record, { unusedBits }): void => {
    const bits = 8 * record.length - (unusedBits % 8);
    for (let i = 0, left = bits - (bits % 6); left > 0; i++, left -= 8) {
      const taken = Math.min(8, left);
      held = ((held << taken) | (record[i] >> (8 - taken))) & 0xffff;
      heldBits += taken;
      if (heldBits >= 8) output.byte(held >> (heldBits - 8));
      heldBits %= 8;
    }
  });
  if (heldBits > 0) output.byte(held << (8 - heldBits));
  return records;
}

/** Cuts each record to the length that it gives for itself. */
function ownLength(archive: Archive, output: Output, name: string, lengthOf: (record: Uint8Array) => number): number {
  return visitWholeRecords(archive, {}, (record, reader, offset): void => {
    const length = lengthOf(record);
    if (record.length > 0 && (length < 4 || length > record.length)) {
      throw dataError('IO121', `${placeOf(reader)} is no ${name} block: its own length does not fit it`, offset);
    }
    if (record.subarray(length + 8).some((byte) => byte !== 0)) {
      archive.report(faultAt('RECORD_CUT', `left out data after the ${name} block in ${placeOf(reader)}`, offset));
    }
    output.append(record, 0, length);
  });
}

/**
 * Writes every record of a blocked dataset as the cosconvert of NCAR's Research Data Archive does.
 *
 * @param archive The input, from `openArchive`.
 * @param sink Receives the bytes. After an error, what it holds is not to be used.
 * @param conversion What to make of each record: `b` its bytes, cut or filled with zeros to any `recordSize`; `c` a
 *   line; `f` a Fortran record; `v` an IBM block or `r` an rptout block, cut to its own length; `6` a stream of 6-bit
 *   characters.
 * @returns The `records` read and the `bytes` written.
 * @throws `IO121` if a record is no block of that kind.
 * @throws `RECORD_TOO_LONG` if a record has 2 GiB or more.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 */
export function unblockAsRda(archive: Archive, sink: ByteSink, conversion: Unblocking): Extracted {
  if (conversion.flag === 'c') return writeText(archive, sink, { code: 'ascii', expandBlanks: false });
  if (conversion.flag === 'b' && !conversion.recordSize) return unblock(archive, sink);
  return extractTo(sink, (output): number => {
    switch (conversion.flag) {
      case 'b':
        return fixedLength(archive, output, conversion.recordSize as number);
      case 'f':
        return visitWholeRecords(archive, {}, (record) => writeFortranRecord(output, record, conversion.littleEndian));
      case 'v':
        return ownLength(archive, output, 'IBM', (record) => (record[0] << 8) | record[1]);
      case 'r':
        return ownLength(archive, output, 'rptout', (record) => 8 * rptoutWords(record));
      default:
        return sixBitStream(archive, output);
    }
  });
}
