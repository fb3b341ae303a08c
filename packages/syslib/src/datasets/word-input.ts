// Reading a record into words, with the status that READ reports.
import { wordsFromBytes } from '@coslib/word';
import type { Mark } from '../blocked/reader.ts';
import type { RecordReadOptions, Records } from './records.ts';

/** What a read of characters delivered, and why it stopped. */
export interface RecordStatus {
  /** Words or characters delivered. */
  count: number;
  /** -1 more was left in the record, 0 the record ended, 1 it was empty, 2 end of file, 3 end of data, 4 bad data. */
  status: number;
}

/** What a read of words delivered, and why it stopped. */
export interface WordStatus extends RecordStatus {
  /** Unused bits in the last word delivered. */
  ubc: number;
}

export const PIECE_WORDS = 4096;
export const STATUS: Readonly<Record<Mark, number>> = { more: -1, eor: 0, eof: 2, eod: 3 };
const EMPTY_RECORD = 1;
export const BAD_DATA = 4;

/** Reads up to `room` words, or characters if `options.text`, and leaves the dataset just after them. */
export function readInto(
  records: Records,
  array: BigUint64Array,
  room: number,
  options: RecordReadOptions,
): WordStatus {
  const itemBytes = options.text ? 1 : 8;
  const buffer = new Uint8Array(itemBytes * Math.min(room, PIECE_WORDS));
  const started = records.inRecord;
  for (let count = 0; ; ) {
    const piece = buffer.subarray(0, itemBytes * Math.min(room - count, PIECE_WORDS));
    const { count: bytes, mark, unusedBits } = records.read(piece, options);
    const items = Math.ceil(bytes / itemBytes);
    if (options.text) for (let i = 0; i < items; i++) array[count + i] = BigInt(piece[i]);
    else wordsFromBytes(piece.subarray(0, bytes), { into: array.subarray(count) });
    count += items;
    if (mark === 'more' && count < room) continue;
    return { count, status: mark === 'eor' && count === 0 && !started ? EMPTY_RECORD : STATUS[mark], ubc: unusedBits };
  }
}
