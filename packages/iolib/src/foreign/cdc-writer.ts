import { CosError, copyBits, writeBits } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import type { BlockWriter } from './blocks.ts';
import {
  BLOCK_WORDS,
  CHARACTER_BITS,
  controlWord,
  DATA,
  END_OF_PARTITION,
  EOF_LEVEL,
  FIRST,
  FULL_BLOCK_BYTES,
  field,
  LAST,
  LONGEST_PIECE_WORDS,
  MIDDLE,
  TRAILER_BITS,
  trailerCount,
  WHOLE,
  WORD_BITS,
} from './cdc-words.ts';
import type { RecordEncoder } from './ibm-writer.ts';
import type { CdcRecordFormat } from './options.ts';

const DISPLAY_BLANK = 0o55n;

/** A line with its terminator. Colon is code zero, so it must not be taken for part of one. */
function terminatedLine(bytes: Uint8Array, bits: number): [line: Uint8Array, bits: number] {
  if (bits % CHARACTER_BITS !== 0)
    throw badArgument('writeRecord', `a CZ record is 6-bit characters, not ${bits} bits`);
  const line = new Uint8Array(Math.ceil(bits / 8) + 16);
  copyBits(bytes, 0, line, 0, bits);
  const endsInColon = bits > 0 && field(line, bits - CHARACTER_BITS, CHARACTER_BITS) === 0;
  if (endsInColon) writeBits(line, bits, CHARACTER_BITS, DISPLAY_BLANK);
  for (let end = WORD_BITS; end <= bits; end += WORD_BITS) {
    if (field(line, end - 12, 12) === 0) {
      const cause = `the two colons ending at character ${end / CHARACTER_BITS} would end a CZ record there`;
      throw new CosError('IO104', `writeRecord: ${cause}; use format CW`);
    }
  }
  return [line, bits + (endsInColon ? CHARACTER_BITS : 0) + 12];
}

export function cdcEncoder(blocks: BlockWriter, format: CdcRecordFormat, tapeFormat: 'I' | 'SI'): RecordEncoder {
  const block = new Uint8Array(FULL_BLOCK_BYTES + TRAILER_BITS / 8);
  let words = 0;
  let blocksWritten = 0;
  let records = 0;
  let previousPieceWords = 0;
  let inSystemRecord = false;

  function writeBlock(level: number): void {
    const hasTrailer = tapeFormat === 'I' || words < BLOCK_WORDS;
    const trailer = (BigInt(trailerCount(words)) << 36n) | (BigInt(blocksWritten++ % 2 ** 24) << 12n) | BigInt(level);
    if (hasTrailer) writeBits(block, words * WORD_BITS, TRAILER_BITS, trailer);
    blocks.writeBlock(block.subarray(0, Math.ceil((words * WORD_BITS + (hasTrailer ? TRAILER_BITS : 0)) / 8)));
    block.fill(0);
    inSystemRecord = words === BLOCK_WORDS;
    words = 0;
  }

  /** Adds bits, filled out with zeros to whole words. */
  function put(bytes: Uint8Array, from: number, to: number): void {
    for (let at = from; at < to; ) {
      const taken = Math.min(to - at, (BLOCK_WORDS - words) * WORD_BITS);
      copyBits(bytes, at, block, words * WORD_BITS, taken);
      at += taken;
      words += Math.ceil(taken / WORD_BITS);
      if (words === BLOCK_WORDS) writeBlock(0);
    }
  }

  function putWord(word: bigint): void {
    writeBits(block, words++ * WORD_BITS, WORD_BITS, word);
    if (words === BLOCK_WORDS) writeBlock(0);
  }

  function writeCounted(bytes: Uint8Array, bits: number, flags: number): void {
    records++;
    for (let done = 0, isFirst = true, isLast = false; !isLast; isFirst = false) {
      if (format === 'IW' && words === 0) putWord(controlWord([12, blocksWritten + 1], [24, records], [18, 1]));
      // An IW piece stops at the end of its block, so that every block starts with a W word.
      const room = format === 'IW' ? BLOCK_WORDS - words - 1 : LONGEST_PIECE_WORDS;
      const taken = Math.min(bits - done, room * WORD_BITS);
      const count = Math.ceil(taken / WORD_BITS);
      isLast = done + taken === bits;
      const piece = isFirst ? (isLast ? WHOLE : FIRST) : isLast ? LAST : MIDDLE;
      putWord(
        controlWord(
          [2, flags],
          [13, 0],
          [2, piece],
          [18, previousPieceWords],
          [6, count * WORD_BITS - taken],
          [18, count],
        ),
      );
      put(bytes, done, done + taken);
      done += taken;
      previousPieceWords = count + 1;
    }
  }

  function write(bytes: Uint8Array, bits: number): void {
    if (format === 'CS') {
      put(bytes, 0, bits);
      writeBlock(0);
    } else if (format === 'CZ') {
      const [line, length] = terminatedLine(bytes, bits);
      put(line, 0, length);
    } else writeCounted(bytes, bits, DATA);
  }

  function flush(): void {
    if (words > 0 || inSystemRecord) writeBlock(0);
  }

  function endFile(): boolean {
    if (format.endsWith('W')) writeCounted(block, 0, END_OF_PARTITION);
    else {
      flush();
      writeBlock(EOF_LEVEL);
    }
    return true;
  }

  return { write, endFile, flush };
}
