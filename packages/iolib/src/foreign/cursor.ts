// The place of a record reader among the blocks.
import type { BlockReader, EndMark } from './blocks.ts';

/** A record as its format's decoder finds it. The bytes are good until the next read. */
export interface Found {
  readonly bytes: Uint8Array;
  readonly bits: number;
}

/** An end of file that is part of the data, as CDC's are. */
export const INNER_EOF = 'inner-eof';

export interface RecordDecoder {
  /** Advances the cursor, and checks the new block's own structure. */
  nextBlock(cursor: Cursor): boolean;
  /** The next record, or undefined at one of the medium's marks. */
  read(cursor: Cursor): Found | typeof INNER_EOF | undefined;
}

export class Cursor {
  bytes: Uint8Array = new Uint8Array(0);
  /** The place in the block and its end, in the decoder's units. They are equal when the block is used up. */
  at = 0;
  end = 0;
  /** Blocks met so far. */
  block = 0;
  blockOffset = 0;
  dataOffset = 0;
  /** The mark that was met in place of a block. It stays until the reader takes it. */
  mark: EndMark | undefined;
  blockIsBad = false;
  /** The rest of the block can be read after a fault in one of its records. */
  isSound = false;
  /** A block of the current record is bad. */
  badData = false;
  /** A block of the current record is in doubt. */
  isDoubtful = false;
  /** Where the current record starts. */
  recordOffset = 0;
  /** Something was lost, so what comes next may be the tail of a record. */
  lost = false;

  #blockIsDoubtful = false;
  readonly #blocks: BlockReader;
  readonly #beforeRead: () => void;

  constructor(blocks: BlockReader, beforeRead: () => void) {
    this.#blocks = blocks;
    this.#beforeRead = beforeRead;
  }

  /** Moves to the start of the next block, or returns false at a mark. */
  advance(): boolean {
    this.at = this.end = 0;
    if (this.mark) return false;
    this.#beforeRead();
    const item = this.#blocks.read();
    if (item.kind !== 'block') {
      this.mark = item;
      return false;
    }
    this.block++;
    this.bytes = item.bytes;
    this.end = item.bytes.length;
    this.blockOffset = item.offset;
    this.dataOffset = item.dataOffset;
    this.blockIsBad = item.badData;
    this.badData ||= item.badData;
    this.#blockIsDoubtful = item.isDoubtful ?? false;
    this.isDoubtful ||= this.#blockIsDoubtful;
    return true;
  }

  /** Notes that a record starts at a byte of the current block. */
  beginRecord(byte: number): void {
    this.recordOffset = this.dataOffset + byte;
    this.badData = this.blockIsBad;
    this.isDoubtful = this.#blockIsDoubtful;
  }
}
