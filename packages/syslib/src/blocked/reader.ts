import { checkRange } from '@coslib/word/library';
import { toSource } from '../storage/transfer.ts';
import type { ByteSource } from '../storage/types.ts';
import {
  BAD_DATA_BIT,
  BCW_RESERVED_BITS,
  BLOCK_BYTES,
  BLOCK_NUMBER_MASK,
  blockNumberOf,
  FORWARD_INDEX_MASK,
  MODE_EOD,
  MODE_EOF,
  MODE_EOR,
  RCW_RESERVED_BITS,
  SKIP_REST_BIT,
  TRANSPARENT_BIT,
  unusedBitsOf,
  WORD_BYTES,
} from './control-words.ts';
import * as faults from './faults.ts';

/** What follows a piece: more of its record, or the end of a record, a file or the data. */
export type Mark = 'more' | 'eor' | 'eof' | 'eod';

// The window starts small and doubles, so that a short dataset or a seek costs little.
const SMALLEST_WINDOW = 16_384;
const LARGEST_WINDOW = 262_144;
// Up to here a loop copies faster than a subarray can be made.
const SHORT_PIECE = 192;

/**
 * Reads a blocked dataset piece by piece in constant memory. A piece is the data between two control words, less
 * than a block. The reader follows forward indexes, ignores the backward ones, and never looks beyond the end of data.
 * After an error it must not be used again.
 */
export class BlockedReader {
  /** The piece is `bytes[start]` up to `bytes[end]`, and is good until the next call. */
  bytes: Uint8Array = new Uint8Array(SMALLEST_WINDOW);
  /** The index in `bytes` of the piece's first byte. */
  start = 0;
  /** The index in `bytes` after the piece's last byte. */
  end = 0;
  /** What the last call of `next` returned. */
  mark: Mark = 'more';
  /** At `eor`, the unused bits of the record's last word. Whole unused bytes are left out of the piece. */
  unusedBits = 0;
  /** The file that the piece or mark belongs to, from 1. At `eod`, the number of files. */
  file = 1;
  /** The piece's record within its file, from 1. At `eof`, the number of records in the file. */
  record = 0;

  readonly #source: ByteSource;
  #view: DataView = new DataView(this.bytes.buffer);
  /** The dataset offset of `bytes[0]`, a multiple of the block size. */
  #base = 0;
  #filled = 0;
  /** Where in `bytes` the last control word read lies, and the next; -1 before the first. */
  #control = -1;
  #following = 0;
  #inRecord = false;
  #inFile = false;
  #flags = 0;
  #target: Uint8Array | undefined;
  #targetView: DataView = this.#view;

  /**
   * Makes a reader that stands before the first piece. Nothing is read yet.
   *
   * @param input The dataset's bytes, or a source of them, such as `openSource` gives.
   * @throws `BAD_ARGUMENT` if the input is neither bytes nor a source.
   */
  constructor(input: ByteSource | Uint8Array) {
    this.#source = toSource('BlockedReader', input);
  }

  /** The dataset offset of `bytes[start]`. */
  get offset(): number {
    return this.#base + this.start;
  }

  /** The dataset offset of the control word that ended the piece. */
  get markOffset(): number {
    return this.#base + Math.max(0, this.#control);
  }

  /** A control word of the record so far has the bad data flag. */
  get badData(): boolean {
    return (this.#flags & BAD_DATA_BIT) !== 0;
  }

  /** At `eor`, the record has the transparent flag. */
  get transparent(): boolean {
    return (this.#flags & TRANSPARENT_BIT) !== 0;
  }

  /**
   * Moves to the next piece, which is then `bytes[start]` up to `bytes[end]`.
   *
   * @returns What follows the piece: `more` of its record, or `eor`; or with no piece `eof` or `eod`. Every file ends
   *   with `eof`, even if the dataset leaves that word out, and `eod` repeats.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   */
  next(): Mark {
    if (this.mark !== 'more') {
      if (this.mark === 'eod') return 'eod';
      this.#flags = 0;
      if (this.mark === 'eof') {
        this.file++;
        this.record = 0;
      }
    }
    if (this.#control < 0) this.#readFirstWord();
    this.start = this.#control + WORD_BYTES;
    this.end = this.#following;
    if (this.start > this.end || (this.#view.getInt32(this.#control) & SKIP_REST_BIT) !== 0) this.start = this.end;
    if (this.end > this.start && !this.#inRecord) {
      this.#inRecord = true;
      this.record++;
    }
    if (this.#following + WORD_BYTES > this.#filled) this.#fill();
    if (this.#following % BLOCK_BYTES === 0) {
      this.#readBlockWord();
      // A record control word just after the block's says how much of this piece's last word is used.
      if (this.#following > this.#control + WORD_BYTES) {
        if (this.end > this.start) return this.#found('more');
        this.mark = 'more';
        return this.next();
      }
      if (this.#following + WORD_BYTES > this.#filled) this.#fill();
    }
    return this.#readRecordWord();
  }

  /**
   * Reads the data of consecutive records, joined. It stops short only at the end of a file or of the data, which
   * `mark` then shows; the next call goes on with the next file.
   *
   * @param target Receives as many bytes as it holds.
   * @returns The bytes delivered.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   */
  readPayload(target: Uint8Array): number {
    if (target !== this.#target) {
      this.#target = target;
      this.#targetView = new DataView(target.buffer, target.byteOffset, target.length);
    }
    const targetView = this.#targetView;
    let filled = 0;
    for (;;) {
      const { start } = this;
      const count = Math.min(this.end - start, target.length - filled);
      if (count <= SHORT_PIECE && (count & 3) === 0) {
        const view = this.#view;
        for (let i = 0; i < count; i += 4) targetView.setInt32(filled + i, view.getInt32(start + i, true), true);
      } else if (count <= SHORT_PIECE) {
        const { bytes } = this;
        for (let i = 0; i < count; i++) target[filled + i] = bytes[start + i];
      } else {
        target.set(this.bytes.subarray(start, start + count), filled);
      }
      this.start += count;
      filled += count;
      if (filled === target.length) return filled;
      const mark = this.next();
      if (mark === 'eof' || mark === 'eod') return filled;
    }
  }

  /**
   * Goes to just after the end of a record or file. Files and records are then counted from there. The source must be
   * seekable.
   *
   * @param offset A `markOffset` seen earlier at `eor` or `eof`, or 0 for the start.
   * @throws `SL074` if no such control word is there, or `SL006` if the dataset ends first.
   * @throws `NOT_SEEKABLE` if the source is a pipe, or `BAD_ARGUMENT` if `offset` is negative or not whole.
   */
  seek(offset: number): void {
    checkRange('BlockedReader.seek', 'offset', offset, 0);
    if (!this.holds(offset)) {
      this.#base = offset - (offset % BLOCK_BYTES);
      this.#filled = 0;
      this.#resize(SMALLEST_WINDOW, 0);
    }
    this.mark = 'more';
    this.file = 1;
    this.record = this.#flags = 0;
    this.#inRecord = this.#inFile = false;
    this.#control = -1;
    this.start = this.end = this.#following = offset - this.#base;
    if (offset === 0) return;
    if (this.#following + WORD_BYTES > this.#filled) this.#fill();
    const high = this.#view.getInt32(this.#following);
    const mode = high >>> 28;
    if (mode !== MODE_EOR && mode !== MODE_EOF) throw faults.badRecordWord(this.bytes, this.#following, offset);
    this.#inFile = mode === MODE_EOR;
    this.#step(high);
  }

  /** Whether a seek to `offset` would stay within the bytes already read. @internal */
  holds(offset: number): boolean {
    return offset >= this.#base && offset < this.#base + this.#filled;
  }

  #found(mark: Mark): Mark {
    this.mark = mark;
    return mark;
  }

  #readFirstWord(): void {
    if (this.#filled < WORD_BYTES) this.#fill();
    this.#readBlockWord();
  }

  #readBlockWord(): void {
    const at = this.#following;
    const high = this.#view.getInt32(at);
    const expected = ((this.#base + at) / BLOCK_BYTES) & BLOCK_NUMBER_MASK;
    const number = blockNumberOf(high, this.#view.getInt32(at + 4));
    if (high >>> 28 !== 0 || (high & BCW_RESERVED_BITS) !== 0 || number !== expected) {
      throw faults.badBlockWord(this.bytes, at, this.#base + at);
    }
    this.#flags |= high & BAD_DATA_BIT;
    this.#step(high);
  }

  #readRecordWord(): Mark {
    const at = this.#following;
    const high = this.#view.getInt32(at);
    if (high >>> 28 !== MODE_EOR || (high & RCW_RESERVED_BITS) !== 0) return this.#readEndWord(high);
    const unusedBits = unusedBitsOf(high);
    if (unusedBits !== 0) {
      if (this.end === this.start) throw faults.unusedBitsWithoutData(this.#base + at);
      this.end -= unusedBits >> 3;
      this.bytes[this.end - 1] &= 0xff << (unusedBits & 7);
    }
    if (!this.#inRecord) this.record++;
    this.unusedBits = unusedBits;
    this.#flags |= high;
    this.#inRecord = false;
    this.#inFile = true;
    this.#step(high);
    return this.#found('eor');
  }

  #readEndWord(high: number): Mark {
    const at = this.#following;
    const mode = high >>> 28;
    // Negative integers start like these words, so the other bits are what tells them apart.
    if (mode < MODE_EOF || (high & RCW_RESERVED_BITS) !== 0 || unusedBitsOf(high) !== 0) {
      throw faults.badRecordWord(this.bytes, at, this.#base + at);
    }
    if (this.#inRecord) throw faults.recordNotClosed(this.#base + at);
    this.unusedBits = 0;
    if (mode === MODE_EOD && !this.#inFile) {
      this.#control = at;
      this.file--;
      return this.#found('eod');
    }
    this.#inFile = false;
    // An end of data that closes a file is read twice: now as the end of that file.
    if (mode === MODE_EOF) this.#step(high);
    return this.#found('eof');
  }

  /** Accepts the control word at `#following` and finds the next one. */
  #step(high: number): void {
    const at = this.#following;
    const blockEnd = at - (at % BLOCK_BYTES) + BLOCK_BYTES;
    const following = at + WORD_BYTES * (1 + (this.#view.getInt32(at + 4) & FORWARD_INDEX_MASK));
    if (following > blockEnd) throw faults.pointsPastBlock(this.#base + at);
    this.#control = at;
    this.#following = (high & SKIP_REST_BIT) === 0 ? following : blockEnd;
  }

  /** Reads until the word at `#following` is in the window, keeping the block of the current piece. */
  #fill(): void {
    if (this.#following + WORD_BYTES > this.bytes.length) {
      const keep = Math.min(this.start, Math.max(0, this.#control));
      const dropped = keep - (keep % BLOCK_BYTES);
      this.#resize(Math.min(2 * this.bytes.length, LARGEST_WINDOW), dropped);
      this.#base += dropped;
      this.#filled -= dropped;
      this.#control -= dropped;
      this.#following -= dropped;
      this.start -= dropped;
      this.end -= dropped;
    }
    while (this.#following + WORD_BYTES > this.#filled) {
      const count = this.#source.read(this.bytes.subarray(this.#filled), this.#base + this.#filled);
      if (count === 0) throw faults.endsTooSoon(this.#base + this.#filled);
      this.#filled += count;
    }
  }

  /** Gives the window a size and moves the bytes from `from` on to its start. */
  #resize(size: number, from: number): void {
    if (size === this.bytes.length) {
      this.bytes.copyWithin(0, from, this.#filled);
      return;
    }
    const bytes = new Uint8Array(size);
    bytes.set(this.bytes.subarray(from, this.#filled));
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }
}
