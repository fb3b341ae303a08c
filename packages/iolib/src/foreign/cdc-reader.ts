// CDC records in blocks of 60-bit words, and the blocks of a flat file. The cursor counts words.
//
// A CDC tape is blocks of up to 512 words. A 48-bit trailer follows every block (tape format I) or only the short ones
// (SI). A short block ends a "system record", and an empty one of level 17 octal ends a file. In format CS the system
// record is the record. CZ cuts it into lines, each ended by a word whose last 12 bits are zero. CW and IW put a W
// control word, which gives the length, before each record or piece of one; IW also starts each block with an I word
// that says where its first W word is.
import { ByteBuilder, type SourceWindow } from '@coslib/syslib/buffers';
import { copyBits, readBits } from '@coslib/word';
import { dataFault } from './blocks.ts';
import {
  BLOCK_WORDS,
  CHARACTER_BITS,
  DATA,
  DELETED,
  EOF_LEVEL,
  FIRST,
  FULL_BLOCK_BYTES,
  field,
  hasOddParity,
  LAST,
  TRAILER_BITS,
  trailerCount,
  WHOLE,
  WORD_BITS,
} from './cdc-words.ts';
import { type Cursor, type Found, INNER_EOF, type RecordDecoder } from './cursor.ts';
import { emptyFrame, type Frame, type Framing, type NoFrame, noFrame, TRUNCATED } from './framed-reader.ts';
import { type CdcRecordFormat, LONGEST_RECORD } from './options.ts';

/** The 12 bits that start at `bit`, which must be a multiple of 4. It avoids the cost of a bigint. */
function unitAt(bytes: Uint8Array, bit: number): number {
  return (((bytes[bit >> 3] << 8) | bytes[(bit >> 3) + 1]) >> (4 - (bit & 4))) & 0xfff;
}

/** Without block boundaries, a short block is known by a trailer that counts it and has a likely block number. */
export function flatCdcFraming(tapeFormat: 'I' | 'SI'): Framing {
  const frameAt = (window: SourceWindow, at: number): Frame | NoFrame => {
    const bytes = window.slice(at, FULL_BLOCK_BYTES + TRAILER_BITS / 8);
    if (bytes.length === 0) return emptyFrame('end', at);
    const frame = (length: number): Frame => ({ kind: 'data', start: at, end: at + length, next: at + length });
    const mostWords = Math.floor((8 * bytes.length - TRAILER_BITS) / WORD_BITS);
    for (let words = 0; words <= Math.min(mostWords, BLOCK_WORDS - (tapeFormat === 'I' ? 0 : 1)); words++) {
      const bit = words * WORD_BITS;
      if (unitAt(bytes, bit) !== trailerCount(words)) continue;
      const level = unitAt(bytes, bit + 36);
      const isLikely = (level === 0 || level === EOF_LEVEL) && field(bytes, bit + 12, 24) <= at / 6 + 1;
      if (isLikely) return frame(Math.ceil((bit + TRAILER_BITS) / 8));
    }
    if (bytes.length < FULL_BLOCK_BYTES) return TRUNCATED;
    return tapeFormat === 'SI' ? frame(FULL_BLOCK_BYTES) : noFrame('IO121', 'there is no trailer for the CDC block');
  };
  return { frameAt, hasTrailer: true };
}

export function cdcDecoder(format: CdcRecordFormat, tapeFormat: 'I' | 'SI'): RecordDecoder {
  const record = new ByteBuilder();
  let bits = 0;
  let isShort = false;
  let isEndOfFile = false;

  function nextBlock(cursor: Cursor): boolean {
    if (!cursor.advance()) return false;
    const { bytes } = cursor;
    const hasTrailer = tapeFormat === 'I' || bytes.length !== FULL_BLOCK_BYTES;
    const words = hasTrailer ? Math.floor((8 * bytes.length - TRAILER_BITS) / WORD_BITS) : BLOCK_WORDS;
    cursor.isSound = false;
    // CDC's own SI tapes may give only the level.
    if (
      words < 0 ||
      words > BLOCK_WORDS ||
      (tapeFormat === 'I' && unitAt(bytes, words * WORD_BITS) !== trailerCount(words))
    ) {
      throw dataFault(
        'IO121',
        `there is no ${tapeFormat}-format trailer on the block of ${bytes.length} bytes`,
        cursor.blockOffset,
      );
    }
    isShort = words < BLOCK_WORDS;
    isEndOfFile = words === 0 && (bytes[5] & 0xf) === EOF_LEVEL;
    cursor.end = words;
    if (format === 'IW' && words > 0) {
      if (!hasOddParity(readBits(bytes, 0, WORD_BITS)))
        throw dataFault('IO104', 'the I control word has bad parity', cursor.dataOffset);
      cursor.at = cursor.lost ? Math.min(words, field(bytes, 42, 18) || words) : 1;
    }
    return true;
  }

  function begin(cursor: Cursor): void {
    cursor.beginRecord(Math.floor((cursor.at * WORD_BITS) / 8));
    bits = 0;
  }

  function append(cursor: Cursor, words: number): void {
    if (bits / 8 > LONGEST_RECORD) throw dataFault('IO102', 'more than 1 GiB is in the record', cursor.recordOffset);
    record.length = Math.ceil(bits / 8);
    record.reserve(8 * words);
    copyBits(cursor.bytes, cursor.at * WORD_BITS, record.bytes, bits, words * WORD_BITS);
    bits += words * WORD_BITS;
    cursor.at += words;
  }

  function finish(): Found {
    record.length = Math.ceil(bits / 8);
    if (bits % 8 !== 0) record.bytes[record.length - 1] &= 0xff00 >> (bits % 8);
    return { bytes: record.view(), bits };
  }

  /** Makes a word available between records, or says why there is none. */
  function startWord(cursor: Cursor): true | typeof INNER_EOF | undefined {
    while (cursor.at === cursor.end) {
      if (!nextBlock(cursor)) return undefined;
      if (isEndOfFile) return INNER_EOF;
    }
    return true;
  }

  function needWord(cursor: Cursor): void {
    while (cursor.at === cursor.end) {
      if (!nextBlock(cursor) || isEndOfFile)
        throw dataFault('SL006', 'the file ends inside the record', cursor.recordOffset);
    }
  }

  /** Drops blocks through the next short one, after which a record is sure to start. */
  function passSystemRecord(cursor: Cursor): typeof INNER_EOF | undefined {
    while (nextBlock(cursor) && !isShort);
    cursor.at = cursor.end;
    cursor.lost = false;
    return isEndOfFile && !cursor.mark ? INNER_EOF : undefined;
  }

  function systemRecord(cursor: Cursor): ReturnType<RecordDecoder['read']> {
    if (!nextBlock(cursor)) return undefined;
    if (isEndOfFile) return INNER_EOF;
    begin(cursor);
    for (append(cursor, cursor.end); !isShort; append(cursor, cursor.end)) {
      if (!nextBlock(cursor) || isEndOfFile)
        throw dataFault('SL006', 'the file ends inside the record', cursor.recordOffset);
    }
    return finish();
  }

  function line(cursor: Cursor): ReturnType<RecordDecoder['read']> {
    const found = startWord(cursor);
    if (found !== true) return found;
    begin(cursor);
    for (let isEnded = false; !isEnded; ) {
      if (cursor.at === cursor.end && isShort) return finish();
      needWord(cursor);
      let end = cursor.at;
      while (end < cursor.end && !isEnded) isEnded = unitAt(cursor.bytes, ++end * WORD_BITS - 12) === 0;
      append(cursor, end - cursor.at);
    }
    const least = Math.max(0, bits - 66);
    while (bits > least && field(record.bytes, bits - CHARACTER_BITS, CHARACTER_BITS) === 0) bits -= CHARACTER_BITS;
    if (!cursor.lost) return finish();
    cursor.lost = false;
    return line(cursor);
  }

  function countedRecord(cursor: Cursor): ReturnType<RecordDecoder['read']> {
    for (let isOpen = false; ; ) {
      if (isOpen) needWord(cursor);
      const found = startWord(cursor);
      if (found !== true) return found;
      const at = cursor.at * WORD_BITS;
      const offset = cursor.dataOffset + Math.floor(at / 8);
      const word = readBits(cursor.bytes, at, WORD_BITS);
      const [flags, piece] = [Number(word >> 57n) & 3, Number(word >> 42n) & 3];
      const [unused, words] = [Number((word >> 18n) & 63n), Number(word & 0x3_ffffn)];
      if (!hasOddParity(word) || unused > Math.min(WORD_BITS - 1, words * WORD_BITS))
        throw dataFault('IO104', 'there is a bad W control word', offset);
      const begins = piece === WHOLE || piece === FIRST;
      if (begins === isOpen && (begins || !cursor.lost))
        throw dataFault('IO104', 'the pieces of a record are out of order', offset);
      if (begins) begin(cursor);
      cursor.lost &&= !begins;
      cursor.at++;
      for (let left = words; left > 0; ) {
        needWord(cursor);
        const taken = Math.min(left, cursor.end - cursor.at);
        append(cursor, taken);
        left -= taken;
      }
      bits -= unused;
      isOpen = piece !== WHOLE && piece !== LAST && !cursor.lost;
      if (!isOpen && !cursor.lost && flags !== DELETED) return flags === DATA ? finish() : INNER_EOF;
    }
  }

  const decode = format === 'CS' ? systemRecord : format === 'CZ' ? line : countedRecord;
  const needsShortBlock = format === 'CS' || format === 'CW';
  return {
    nextBlock,
    read: (cursor: Cursor): ReturnType<RecordDecoder['read']> =>
      (cursor.lost && needsShortBlock ? passSystemRecord(cursor) : undefined) ?? decode(cursor),
  };
}
