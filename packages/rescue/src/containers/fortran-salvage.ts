// Salvage of Fortran sequential files.
//
// Records are followed from the start for as long as each one's two lengths agree. Where they do not, the bytes up to
// the next believable start are lost; `RecordChain` says what is believable, since small integers in the data can look
// like lengths. Zeros are the other trap: eight of them are an empty record, so a zeroed sector would be 64.
import { type Link, RecordChain, type SourceWindow } from '@coslib/syslib/buffers';
import { type Fault, type FaultHandler, faultAt } from '../faults.ts';
import { emptyPiece, type Piece } from '../record-reader.ts';
import { fortranRecordEnd, type Markers, markerAt, recordPieces, truncated, unmatched } from './fortran.ts';

const SECTOR = 512;
/** A shorter run of empty records is believed even if it is just the size of the records before it. */
const SHORTEST_WIPE = 64;

/** Every whole record, as one file. Each loss goes to `onFault`. The source must be seekable. */
export function* salvagedFortranPieces(
  window: SourceWindow,
  markers: Markers,
  onFault: FaultHandler,
): Generator<Piece, void> {
  const { size } = markers;
  const peek = (position: number): number | undefined => markerAt(window, position, markers);
  const linkAt = (at: number): Link | 'end' | undefined => {
    const next = fortranRecordEnd(peek, at, size);
    if (next !== undefined) return { start: at + size, end: next - size, next };
    return window.peekInt32(at, true) === undefined ? 'end' : undefined;
  };
  // The low half of a long length is what data would have to imitate.
  const chain = new RecordChain(window, linkAt, (at) => window.peekInt32(at, markers.littleEndian));
  const pastEmptyRecords = (from: number): number => {
    let at = from;
    while (window.load(at, 2 * size) === 2 * size && peek(at) === 0 && peek(at + size) === 0) at += 2 * size;
    return at;
  };

  let [at, stride] = [0, 0];
  while (window.load(at, 1) > 0) {
    const start = pastEmptyRecords(at);
    const zeros = start - at;
    const isWiped = zeros >= SECTOR || (zeros >= SHORTEST_WIPE && zeros % stride === 0 && stride > 4 * size);
    const link = linkAt(start);
    const isSound = link === 'end' ? zeros > 0 : link !== undefined && !chain.overruns(start, link);
    if (isSound && !isWiped) {
      const next = typeof link === 'object' ? link.next : start;
      if (typeof link === 'object') chain.remember(link.end - link.start);
      stride = next - start;
      while (at < next) at = yield* recordPieces(window, at, markers);
      continue;
    }
    const isCut = peek(start + size + Math.abs(peek(start) ?? 0)) === undefined;
    const resume = isSound ? start : chain.findStart(start + 1, isCut);
    let fault: Fault = isCut && window.load(resume, 1) <= 0 ? truncated(start) : unmatched(start);
    if (isWiped) fault = faultAt('BAD_RECORD_LENGTH', 'found zeros instead of a record', at);
    onFault({ ...fault, lost: { start: at, end: resume } });
    at = resume;
  }
  yield emptyPiece('eof', at);
}
