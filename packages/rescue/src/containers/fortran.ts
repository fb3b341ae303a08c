// Fortran sequential files: each record lies between two copies of its 4-byte length. A record of 2 GiB or more is
// stored in parts: a negative length in front means that another part follows.
import type { SourceWindow } from '@coslib/syslib/buffers';
import { errorFrom, type Fault, type FaultHandler, faultAt } from '../faults.ts';
import { emptyPiece, LONGEST_PIECE, type Piece, pieceOf } from '../record-reader.ts';

const MARKER = 4;

function truncated(at: number): Fault {
  return faultAt('SL006', 'the file is truncated inside the record', at);
}

function unmatched(at: number): Fault {
  return faultAt('BAD_RECORD_LENGTH', 'the length after the record differs from the length', at);
}

/** Yields the record at `first` and returns where the next starts. It reads in order. */
function* recordPieces(window: SourceWindow, first: number, littleEndian: boolean): Generator<Piece, number> {
  const markerAt = (position: number): number => {
    if (window.load(position, MARKER) < MARKER) throw errorFrom(truncated(first));
    return window.view.getInt32(position - window.base, littleEndian);
  };
  for (let at = first; ; ) {
    const marker = markerAt(at);
    const end = at + MARKER + Math.abs(marker);
    let offset = at + MARKER;
    for (; end - offset > LONGEST_PIECE; offset += LONGEST_PIECE) {
      if (window.load(offset, LONGEST_PIECE) < LONGEST_PIECE) throw errorFrom(truncated(first));
      yield pieceOf(window, offset, LONGEST_PIECE, 'more');
    }
    if (window.load(offset, end - offset + MARKER) < end - offset + MARKER) throw errorFrom(truncated(first));
    if (Math.abs(markerAt(end)) !== Math.abs(marker)) throw errorFrom(unmatched(at));
    yield pieceOf(window, offset, end - offset, marker < 0 ? 'more' : 'eor');
    at = end + MARKER;
    if (marker >= 0) return at;
  }
}

export function* fortranPieces(window: SourceWindow, littleEndian: boolean): Generator<Piece, void> {
  let at = 0;
  while (window.load(at, 1) > 0) at = yield* recordPieces(window, at, littleEndian);
  yield emptyPiece('eof', at);
}

/** Where the record at `first` ends, if its lengths agree. `peek` gives undefined beyond the end. */
export function fortranRecordEnd(peek: (position: number) => number | undefined, first: number): number | undefined {
  for (let at = first; ; ) {
    const marker = peek(at);
    if (marker === undefined) return undefined;
    const length = Math.abs(marker);
    if (peek(at + MARKER + length) !== (at > first ? -length : length)) return undefined;
    at += length + 2 * MARKER;
    if (marker >= 0) return at;
  }
}

export function* salvagedFortranPieces(
  window: SourceWindow,
  littleEndian: boolean,
  onFault: FaultHandler,
): Generator<Piece, void> {
  const peek = (position: number): number | undefined => window.peekInt32(position, littleEndian);
  const isEnd = (at: number): boolean => peek(at) === undefined;
  const pastEmptyRecords = (from: number): number => {
    let at = from;
    while (window.load(at, 8) === 8 && peek(at) === 0 && peek(at + MARKER) === 0) at += 2 * MARKER;
    return at;
  };
  const startsAgain = (at: number): boolean => {
    // A run of one small integer reads as a chain of records.
    const end = (peek(at) ?? 0) > 0 && peek(at) !== peek(at + MARKER) ? fortranRecordEnd(peek, at) : undefined;
    return (
      end !== undefined &&
      (isEnd(end) || fortranRecordEnd(peek, end) !== undefined || isEnd(end + MARKER + Math.abs(peek(end) ?? 0)))
    );
  };

  let at = 0;
  while (window.load(at, 1) > 0) {
    // Zeros are believed to be empty records only if a real one, or the end, comes straight after.
    const start = pastEmptyRecords(at);
    const end = start > at && isEnd(start) ? start : fortranRecordEnd(peek, start);
    if (end !== undefined) {
      while (at < end) at = yield* recordPieces(window, at, littleEndian);
      continue;
    }
    const isCut = isEnd(start + MARKER + Math.abs(peek(start) ?? 0));
    let resume = start + 1;
    while (window.load(resume, 1) > 0 && !startsAgain(resume)) resume++;
    onFault({ ...(isCut && isEnd(resume) ? truncated(start) : unmatched(start)), lost: { start: at, end: resume } });
    at = resume;
  }
  yield emptyPiece('eof', at);
}
