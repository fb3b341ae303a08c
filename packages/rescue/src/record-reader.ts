// The one way in which records of every container are read: in pieces, so that no record need fit in memory.
import type { Mark } from '@coslib/syslib/blocked';
import type { SourceWindow } from '@coslib/syslib/buffers';

/** Reads an archive's records in pieces, so that none need fit in memory. Call `next`, then read the fields. */
export interface RecordReader {
  /**
   * Moves to the next piece. Every file ends with `eof`; `eod` repeats.
   *
   * @returns What follows the piece: `more` of its record, `eor`, `eof` or `eod`.
   */
  next(): Mark;
  /** The piece is `bytes[start]` up to `bytes[end]`, and is good until the next call. */
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  /** Where the piece lies in the input. */
  readonly offset: number;
  /** From 1. At `eod`, the number of files. */
  readonly file: number;
  /** From 1 in each file. At `eof`, the number of records in the file. */
  readonly record: number;
  /** At `eor`, modulo 8: the bits of the last byte that are not part of the record. */
  readonly unusedBits: number;
  /** At `eor`: the record is flagged as badly read. */
  readonly badData: boolean;
}

export interface Piece {
  readonly mark: Exclude<Mark, 'eod'>;
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly unusedBits: number;
  readonly badData: boolean;
}

export const LONGEST_PIECE = 131_072;

const NOTHING: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

export function emptyPiece(mark: Piece['mark'], offset: number): Piece {
  return { mark, bytes: NOTHING, start: 0, end: 0, offset, unusedBits: 0, badData: false };
}

/** As many of `count` bytes as there are. */
export function pieceOf(window: SourceWindow, offset: number, count: number, mark: Piece['mark']): Piece {
  const available = window.load(offset, count);
  const start = offset - window.base;
  return { mark, bytes: window.bytes, start, end: start + available, offset, unusedBits: 0, badData: false };
}

/** Numbers the records and files in a stream of pieces. */
export class PieceReader implements RecordReader {
  bytes: Uint8Array = NOTHING;
  start = 0;
  end = 0;
  offset = 0;
  file = 0;
  record = 0;
  unusedBits = 0;
  badData = false;

  readonly #pieces: Iterator<Piece, void>;
  #mark: Mark = 'eof';

  constructor(pieces: Iterator<Piece, void>) {
    this.#pieces = pieces;
  }

  next(): Mark {
    const { value } = this.#pieces.next();
    const piece = value ?? emptyPiece('eof', this.offset + this.end - this.start);
    this.bytes = piece.bytes;
    this.start = piece.start;
    this.end = piece.end;
    this.offset = piece.offset;
    this.unusedBits = piece.unusedBits;
    this.badData = piece.badData;
    if (this.#mark === 'eof') {
      if (!value) return 'eod';
      this.file++;
      this.record = 0;
    }
    if (this.#mark !== 'more' && piece.mark !== 'eof') this.record++;
    this.#mark = piece.mark;
    return piece.mark;
  }
}

/** A file with no structure, as one record. */
export function* flatPieces(window: SourceWindow): Generator<Piece, void> {
  for (let offset = 0; ; offset += LONGEST_PIECE) {
    const isLast = window.load(offset, LONGEST_PIECE + 1) <= LONGEST_PIECE;
    yield pieceOf(window, offset, LONGEST_PIECE, isLast ? 'eor' : 'more');
    if (isLast) return;
  }
}
