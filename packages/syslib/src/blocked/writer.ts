import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkRange, describeValue, textToBytes } from '@coslib/word/library';
import { readFully } from '../storage/transfer.ts';
import type { ByteSink, ByteSource } from '../storage/types.ts';
import { BlankCompressor, type BlankOptions } from './blanks.ts';
import {
  BLOCK_BYTES,
  BLOCK_NUMBER_MASK,
  decodeControlWord,
  FORWARD_INDEX_MASK,
  MODE_EOD,
  MODE_EOF,
  MODE_EOR,
  SKIP_REST_BIT,
  WORD_BYTES,
} from './control-words.ts';
import { badRecordWord } from './faults.ts';

/** How a blocked dataset is written. */
export interface BlockedWriterOptions extends BlankOptions {
  /** Fills the last block with zeros, which some other readers need. Default true. */
  readonly padLastBlock?: boolean;
}

const SMALLEST_BUFFER = 8192;
const LARGEST_BUFFER = 262_144;
const SHORT_PIECE = 64;

/** Writes a blocked dataset in constant memory. It is complete only after `endData`. */
export class BlockedWriter {
  /** What `endRecord` takes by default. Adding data sets it back to 0. @internal */
  unusedBits = 0;
  readonly #sink: ByteSink;
  readonly #compressor: BlankCompressor;
  readonly #padLastBlock: boolean;
  #bytes = new Uint8Array(SMALLEST_BUFFER);
  #view = new DataView(this.#bytes.buffer);
  /** The dataset offset of the buffer, a multiple of the block size. */
  #base = 0;
  #length = WORD_BYTES;
  /** The last control word, whose forward index is still to be filled in. */
  #control = 0;
  #markOffset = 0;
  #recordStartBlock = 0;
  #fileStartBlock = 0;
  #recordHasData = false;
  #inText = false;
  #inFile = false;
  #ended = false;

  /**
   * Starts an empty dataset.
   *
   * @param sink Takes the bytes, in order.
   * @param options `blankInitiator` is the byte that starts a compressed run of blanks, by default ESC, or `false` for
   *   none. `padLastBlock: false` leaves the last block short.
   * @throws `BAD_ARGUMENT` if `sink` is not a ByteSink, or the initiator is not a byte.
   */
  constructor(sink: ByteSink, options: BlockedWriterOptions = {}) {
    if (typeof sink?.write !== 'function') {
      throw badArgument('BlockedWriter', `the output must be a ByteSink, not ${describeValue(sink)}`);
    }
    this.#sink = sink;
    this.#compressor = new BlankCompressor(options);
    this.#padLastBlock = options.padLastBlock ?? true;
  }

  /** A writer that goes on after the end-of-record or end-of-file word at `offset`, or from the start if it is 0. @internal */
  static resume(storage: ByteSource & ByteSink, offset: number, options: BlockedWriterOptions = {}): BlockedWriter {
    checkRange('BlockedWriter.resume', 'offset', offset, 0);
    const writer = new BlockedWriter(storage, options);
    if (offset === 0) return writer;
    const at = offset % BLOCK_BYTES;
    readFully(storage, writer.#bytes.subarray(0, at + WORD_BYTES), offset - at);
    const { kind, previousFileIndex } = decodeControlWord(writer.#bytes, at);
    if (kind !== 'eor' && kind !== 'eof') throw badRecordWord(writer.#bytes, at, offset);
    writer.#view.setInt32(at, writer.#view.getInt32(at) & ~SKIP_REST_BIT);
    writer.#base = offset - at;
    writer.#length = at + WORD_BYTES;
    writer.#control = at;
    writer.#markOffset = offset;
    writer.#inFile = kind === 'eor';
    writer.#recordStartBlock = writer.#block();
    writer.#fileStartBlock = writer.#inFile ? writer.#base / BLOCK_BYTES - previousFileIndex : writer.#block();
    return writer;
  }

  /** The dataset offset of the last end-of-record or end-of-file word; 0 before the first. */
  get markOffset(): number {
    return this.#markOffset;
  }

  /** The bytes of the dataset so far, control words included. */
  get size(): number {
    return this.#base + this.#length;
  }

  /** Part of a record has been written. */
  get inRecord(): boolean {
    return this.#recordHasData || this.#inText;
  }

  /**
   * Adds bytes to the open record, starting one if need be.
   *
   * @param bytes Holds the data, which is stored as it is.
   * @param start The index of its first byte. Default 0.
   * @param end The index after its last. Default the end of `bytes`.
   * @throws `SL016` after `endData`.
   * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
   */
  write(bytes: Uint8Array, start = 0, end: number = bytes.length): void {
    checkArray('BlockedWriter.write', 'bytes', bytes, Uint8Array, end);
    checkRange('BlockedWriter.write', 'start', start, 0, end);
    if (end === start) return;
    this.#endText();
    this.#append(bytes, start, end);
  }

  /**
   * Adds characters to the open record, compressing their blanks.
   *
   * @param text A string, or a byte for each character.
   * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
   *   compressed blanks, normally ESC.
   * @throws `SL016` after `endData`, or `BAD_ARGUMENT` if `text` has another type.
   */
  writeText(text: string | Uint8Array): void {
    this.#checkOpen();
    if (typeof text !== 'string') checkArray('BlockedWriter.writeText', 'text', text, Uint8Array, 0);
    const stored = this.#compressor.compress(typeof text === 'string' ? textToBytes(text) : text, false);
    this.#inText ||= text.length > 0;
    this.#append(stored, 0, stored.length);
  }

  /**
   * Closes the open record, or writes an empty one. A part word is filled with zeros, which count as unused.
   *
   * @param unusedBits How many of the last bits written are not part of the record. Default none.
   * @throws `SL016` after `endData`, or `BAD_ARGUMENT` if the unused bits would take up the whole of the last word.
   */
  endRecord(unusedBits: number = this.unusedBits): void {
    this.#endText();
    const padding = -this.#length & (WORD_BYTES - 1);
    checkRange('BlockedWriter.endRecord', 'unusedBits', unusedBits, 0, this.#recordHasData ? 63 - 8 * padding : 0);
    for (let i = 0; i < padding; i++) this.#bytes[this.#length++] = 0;
    this.#writeMark(MODE_EOR, 8 * padding + unusedBits);
    this.#recordHasData = false;
    this.unusedBits = 0;
    this.#inFile = true;
  }

  /**
   * Adds bytes to the open record, or starts one with them, and closes it.
   *
   * @param bytes The data, which is stored as it is and need not be whole words.
   * @throws `SL016` after `endData`, or `BAD_ARGUMENT` if `bytes` is not a Uint8Array.
   */
  writeRecord(bytes: Uint8Array): void {
    this.write(bytes);
    this.endRecord();
  }

  /**
   * Adds characters to the open record, or starts one with them, and closes it. Blanks are compressed.
   *
   * @param text A string, or a byte for each character, with no line end.
   * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
   *   compressed blanks, normally ESC.
   * @throws `SL016` after `endData`, or `BAD_ARGUMENT` if `text` has another type.
   */
  writeLine(text: string | Uint8Array): void {
    if (typeof text !== 'string' || !this.#putLine(text)) this.writeText(text);
    this.endRecord();
  }

  /** Compresses a line straight into the present block. False if it may not fit, or is in any way unusual. */
  #putLine(text: string): boolean {
    const room = -this.#length & (BLOCK_BYTES - 1);
    if (text.length === 0 || text.length > room || this.#inText || this.#ended) return false;
    const end = this.#compressor.compressLine(text, this.#bytes, this.#length);
    if (end < 0) return false;
    this.#length = end;
    this.#recordHasData = true;
    this.unusedBits = 0;
    return true;
  }

  /**
   * Closes any open record, then the file.
   *
   * @throws `SL016` after `endData`.
   */
  endFile(): void {
    if (this.inRecord) this.endRecord();
    this.#writeMark(MODE_EOF, 0);
    this.#fileStartBlock = this.#recordStartBlock;
    this.#inFile = false;
  }

  /**
   * Closes any open record and file, ends the dataset and hands the rest to the sink.
   *
   * @throws `SL016` if it has been called before.
   */
  endData(): void {
    if (this.inRecord || this.#inFile) this.endFile();
    this.#writeMark(MODE_EOD, 0);
    if (this.#padLastBlock) {
      const padded = Math.ceil(this.#length / BLOCK_BYTES) * BLOCK_BYTES;
      this.#bytes.fill(0, this.#length, padded);
      this.#length = padded;
    }
    this.#ended = true;
    this.#sink.write(this.#bytes.subarray(0, this.#length), this.#base);
  }

  #checkOpen(): void {
    if (this.#ended) throw new CosError('SL016', 'BlockedWriter: cannot write beyond the end of data');
  }

  /** The block in which the next byte would lie. */
  #block(): number {
    return Math.floor((this.#base + this.#length) / BLOCK_BYTES);
  }

  #endText(): void {
    if (!this.#inText) return;
    this.#inText = false;
    const blanks = this.#compressor.compress(this.#bytes.subarray(0, 0), true);
    this.#append(blanks, 0, blanks.length);
  }

  #append(bytes: Uint8Array, start: number, end: number): void {
    this.#checkOpen();
    for (let from = start; from < end; ) {
      if (this.#length % BLOCK_BYTES === 0) this.#startBlock();
      const at = this.#length;
      const count = Math.min(end - from, BLOCK_BYTES - (at % BLOCK_BYTES));
      const buffer = this.#bytes;
      if (count > SHORT_PIECE) buffer.set(count === bytes.length ? bytes : bytes.subarray(from, from + count), at);
      else for (let i = 0; i < count; i++) buffer[at + i] = bytes[from + i];
      this.#length += count;
      from += count;
      this.#recordHasData = true;
      this.unusedBits = 0;
    }
  }

  /** Points the last control word at the next free word. */
  #link(): void {
    const low = this.#view.getInt32(this.#control + 4) & ~FORWARD_INDEX_MASK;
    this.#view.setInt32(this.#control + 4, low | ((this.#length - this.#control) / WORD_BYTES - 1));
  }

  #putControlWord(high: number, low: number): void {
    this.#control = this.#length;
    this.#view.setInt32(this.#length, high);
    this.#view.setInt32(this.#length + 4, low);
    this.#length += WORD_BYTES;
  }

  #startBlock(): void {
    this.#link();
    if (this.#length === this.#bytes.length) {
      this.#sink.write(this.#bytes, this.#base);
      this.#base += this.#length;
      this.#length = 0;
      if (this.#bytes.length < LARGEST_BUFFER) {
        this.#bytes = new Uint8Array(2 * this.#bytes.length);
        this.#view = new DataView(this.#bytes.buffer);
      }
    }
    const number = this.#block() & BLOCK_NUMBER_MASK;
    this.#putControlWord(number >>> 23, number << 9);
  }

  #writeMark(mode: number, unusedBits: number): void {
    this.#checkOpen();
    if (this.#length % BLOCK_BYTES === 0) this.#startBlock();
    this.#link();
    const block = this.#block();
    const fileIndex = mode === MODE_EOD ? 0 : (block - this.#fileStartBlock) & 0xf_ffff;
    const recordIndex = mode === MODE_EOR ? (block - this.#recordStartBlock) & 0x7fff : 0;
    if (mode !== MODE_EOD) this.#markOffset = this.size;
    this.#putControlWord((mode << 28) | (unusedBits << 22) | (fileIndex >>> 8), (fileIndex << 24) | (recordIndex << 9));
    this.#recordStartBlock = this.#block();
  }
}
