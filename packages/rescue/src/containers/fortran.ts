// Fortran sequential files: each record lies between two copies of its length, in 4 bytes or 8. A record of 2 GiB or
// more is stored in parts: a negative length in front means that another part follows.
import type { SourceWindow } from '@coslib/syslib/buffers';
import { errorFrom, type Fault, faultAt } from '../faults.ts';
import { emptyPiece, LONGEST_PIECE, type Piece, pieceOf } from '../record-reader.ts';

/** How a file writes its lengths. */
export interface Markers {
  readonly size: 4 | 8;
  readonly littleEndian: boolean;
}

export const FORTRAN_MARKERS: Record<'fortran-be' | 'fortran-le' | 'fortran-be8' | 'fortran-le8', Markers> = {
  'fortran-be': { size: 4, littleEndian: false },
  'fortran-le': { size: 4, littleEndian: true },
  'fortran-be8': { size: 8, littleEndian: false },
  'fortran-le8': { size: 8, littleEndian: true },
};

export type FortranFormat = keyof typeof FORTRAN_MARKERS;

export function truncated(at: number): Fault {
  return faultAt('SL006', 'the file is truncated inside the record', at);
}

export function unmatched(at: number): Fault {
  return faultAt('BAD_RECORD_LENGTH', 'the length after the record differs from the length', at);
}

/** The length written at a position, or undefined beyond the end. */
export function markerAt(window: SourceWindow, position: number, { size, littleEndian }: Markers): number | undefined {
  if (position > Number.MAX_SAFE_INTEGER / 2) return undefined;
  const first = window.peekInt32(position, littleEndian);
  if (size === 4 || first === undefined) return first;
  const second = window.peekInt32(position + 4, littleEndian);
  if (second === undefined) return undefined;
  return littleEndian ? second * 2 ** 32 + (first >>> 0) : first * 2 ** 32 + (second >>> 0);
}

/** The same, for a length that has been loaded. */
function loadedMarker({ view, base }: SourceWindow, position: number, { size, littleEndian }: Markers): number {
  return size === 4
    ? view.getInt32(position - base, littleEndian)
    : Number(view.getBigInt64(position - base, littleEndian));
}

/** Yields the record at `first` and returns where the next starts. It reads in order. */
export function* recordPieces(window: SourceWindow, first: number, markers: Markers): Generator<Piece, number> {
  const { size } = markers;
  for (let at = first; ; ) {
    if (window.load(at, size) < size) throw errorFrom(truncated(first));
    const marker = loadedMarker(window, at, markers);
    const end = at + size + Math.abs(marker);
    let offset = at + size;
    for (; end - offset > LONGEST_PIECE; offset += LONGEST_PIECE) {
      if (window.load(offset, LONGEST_PIECE) < LONGEST_PIECE) throw errorFrom(truncated(first));
      yield pieceOf(window, offset, LONGEST_PIECE, 'more');
    }
    if (window.load(offset, end - offset + size) < end - offset + size) throw errorFrom(truncated(first));
    if (Math.abs(loadedMarker(window, end, markers)) !== Math.abs(marker)) throw errorFrom(unmatched(at));
    yield pieceOf(window, offset, end - offset, marker < 0 ? 'more' : 'eor');
    at = end + size;
    if (marker >= 0) return at;
  }
}

/** Every record, as one file. Damage throws. */
export function* fortranPieces(window: SourceWindow, markers: Markers): Generator<Piece, void> {
  let at = 0;
  while (window.load(at, 1) > 0) at = yield* recordPieces(window, at, markers);
  yield emptyPiece('eof', at);
}

/** Where the record at `first` ends, if its lengths of `size` bytes agree. `peek` gives undefined beyond the end. */
export function fortranRecordEnd(
  peek: (position: number) => number | undefined,
  first: number,
  size: number,
): number | undefined {
  for (let at = first; ; ) {
    const marker = peek(at);
    if (marker === undefined) return undefined;
    const length = Math.abs(marker);
    if (peek(at + size + length) !== (at > first ? -length : length)) return undefined;
    at += length + 2 * size;
    if (marker >= 0) return at;
  }
}
