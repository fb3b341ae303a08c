import { CosError } from '@coslib/word';
import { BlankExpander, type BlankOptions } from '../blocked/blanks.ts';
import { MODE_EOF } from '../blocked/control-words.ts';
import { BlockedReader, type Mark } from '../blocked/reader.ts';
import type { Storage } from '../storage/types.ts';

/** A reader that can stop anywhere in a record and knows the last mark that it passed. */
export class RecordInput {
  /** The offset of the control word before the present record. */
  markOffset: number;
  /** An end of file was passed that the dataset implies but does not store. */
  pastImpliedEof = false;
  inRecord = false;
  /** The unread part of the piece is `bytes[start]` up to `bytes[end]`. */
  bytes: Uint8Array;
  start = 0;
  end = 0;
  readonly reader: BlockedReader;
  readonly #storage: Storage;
  #expander: BlankExpander | undefined;
  #initiator: BlankOptions['blankInitiator'];
  #expanded = false;

  constructor(storage: Storage, markOffset: number) {
    this.#storage = storage;
    this.reader = new BlockedReader(storage);
    this.bytes = this.reader.bytes;
    this.markOffset = markOffset;
    this.seek(markOffset);
  }

  seek(markOffset: number): void {
    this.reader.seek(markOffset);
    this.markOffset = markOffset;
    this.pastImpliedEof = this.inRecord = false;
    this.start = this.end = 0;
    this.#expander?.endRecord();
  }

  /**
   * Returns `more` with unread bytes in the piece, or passes the mark that comes next. With `text`, the piece has
   * its blanks expanded.
   */
  advance(text?: BlankOptions): Mark {
    if (this.#storage.size === 0) return 'eod';
    const { reader } = this;
    for (;;) {
      if (text && !this.#expanded && this.start < this.end) this.#expand(text);
      if (this.start < this.end) return 'more';
      if (this.inRecord && reader.mark === 'eor') return this.#passRecord();
      const mark = reader.next();
      if (mark === 'eod') return mark;
      if (mark === 'eof') return this.#passFile();
      this.bytes = reader.bytes;
      this.start = reader.start;
      this.end = reader.end;
      this.#expanded = false;
      this.inRecord = true;
    }
  }

  /** Passes the rest of the record, or the mark that stands in its place. */
  skip(): Mark {
    for (;;) {
      const mark = this.advance();
      if (mark !== 'more') return mark;
      this.start = this.end;
    }
  }

  checkSound(): void {
    if (!this.reader.badData) return;
    const { offset } = this.reader;
    throw new CosError('SL003', `the record at byte ${offset} is flagged as bad data; use SKIPBAD or ACPTBAD`, {
      offset,
    });
  }

  #expand({ blankInitiator }: BlankOptions): void {
    if (this.#expander === undefined || blankInitiator !== this.#initiator) {
      this.#expander = new BlankExpander({ blankInitiator });
      this.#initiator = blankInitiator;
    }
    const offset = this.reader.offset + this.start - this.reader.start;
    const { bytes, length } = this.#expander.expandToBuffer(this.bytes, this.start, this.end, offset);
    this.bytes = bytes;
    this.start = 0;
    this.end = length;
    this.#expanded = true;
  }

  #passRecord(): Mark {
    this.inRecord = false;
    this.markOffset = this.reader.markOffset;
    this.#expander?.endRecord();
    return 'eor';
  }

  #passFile(): Mark {
    const { bytes, start, offset, markOffset } = this.reader;
    const stored = markOffset !== this.markOffset && bytes[markOffset - offset + start] >> 4 === MODE_EOF;
    if (stored) this.markOffset = markOffset;
    else this.pastImpliedEof = true;
    return 'eof';
  }
}
