// Entries and their bytes, by way of the index.
import type { Archive, RecordReader, Source } from '@coslib/rescue';
import { fillFrom } from './cached-source.ts';
import { COPIES_START, type Scan } from './scan.ts';
import type { Stretch } from './stretch-index.ts';
import type { Entry } from './types.ts';

const LONGEST_PIECE = 131_072;

type Mark = ReturnType<RecordReader['next']>;

function entryEndingIn({ kind, at, length, entry, within, ...rest }: Stretch): Entry {
  const bytes = within + length;
  const end = at < COPIES_START ? at + length : rest.offset + bytes;
  return { ...rest, index: entry, kind: kind as Entry['kind'], bytes, end };
}

export function entryAt({ index }: Scan, number: number): Entry {
  const cursor = index.find(({ entry, kind }) => entry > number || (entry === number && kind !== 'more'));
  if (cursor?.stretch.entry !== number) throw new RangeError(`there is no entry ${number}`);
  return entryEndingIn(cursor.stretch);
}

/** The last entry that starts at or before an offset, or else the first. */
export function entryNear({ index }: Scan, position: number): number {
  const after = index.find(({ offset }) => offset > position)?.stretch.entry ?? index.entries;
  return Math.max(0, after - 1);
}

/** The entry of a record, or the nearest that there is. */
export function entryOfRecord({ index, files }: Scan, wantedFile: number, wantedRecord: number): number {
  const inFile = Math.min(wantedFile, files.length);
  const inRange = Math.min(wantedRecord, files[inFile - 1]?.records ?? 0);
  const found = index.find(({ file, record }) => file > inFile || (file === inFile && record >= inRange));
  return found?.stretch.entry ?? 0;
}

/** Fills `target` from byte `from` of a stretch, as far as that goes. */
function readStretch({ archive, copies }: Scan, stretch: Stretch, from: number, target: Uint8Array): number {
  const { at, length, unusedBits } = stretch;
  const part = target.subarray(0, Math.max(0, length - from));
  if (at < COPIES_START) fillFrom(archive.source, part, at + from);
  else fillFrom(copies, part, at - COPIES_START + from);
  if (part.length > 0 && from + part.length === length) part[part.length - 1] &= 0xff << unusedBits;
  return part.length;
}

export function sourceOf(scan: Scan, { index, bytes: size }: Entry): Source {
  const read = (target: Uint8Array, position: number): number => {
    if (position >= size) return 0;
    const cursor = scan.index.find(
      ({ entry, within, length }) => entry > index || (entry === index && within + length > position),
    );
    let filled = 0;
    while (cursor) {
      const { stretch } = cursor;
      filled += readStretch(scan, stretch, position + filled - stretch.within, target.subarray(filled));
      if (filled === target.length || stretch.kind !== 'more' || !cursor.next()) break;
    }
    return filled;
  };
  return { size, read };
}

/** Up to `count` bytes of an entry. */
export function bytesOf(scan: Scan, entry: Entry, from: number, count: number): Uint8Array {
  const target = new Uint8Array(Math.max(0, Math.min(count, entry.bytes - from)));
  return fillFrom(sourceOf(scan, entry), target, from);
}

function readerOf(scan: Scan, first: number, last: number): RecordReader {
  const bytes = new Uint8Array(LONGEST_PIECE);
  const piece = { bytes, start: 0, end: 0, offset: 0, file: 1, record: 0, unusedBits: 0, badData: false };
  function* marks(): Generator<Mark, void> {
    const cursor = scan.index.find(({ entry }) => entry >= first);
    for (let goesOn = true; cursor && goesOn && cursor.stretch.entry <= last; goesOn = cursor.next()) {
      const { stretch } = cursor;
      const { kind, length, offset, within, file, record, unusedBits } = stretch;
      if (kind === 'end' || (kind === 'lost' && first < last)) continue;
      for (let from = 0; from === 0 || from < length; from += LONGEST_PIECE) {
        const end = readStretch(scan, stretch, from, bytes);
        Object.assign(piece, { end, offset: offset + within + from, file, record, unusedBits });
        yield kind === 'more' || from + end < length ? 'more' : 'eor';
      }
    }
    yield 'eof';
  }
  const steps = marks();
  return Object.assign(piece, { next: (): Mark => steps.next().value ?? 'eod' });
}

/** The records among some entries of one file, as an archive. A lost range counts only if it is alone. */
export function archiveOf(scan: Scan, first: number, last: number): Archive {
  return { ...scan.archive, records: () => readerOf(scan, first, last), finish: () => undefined };
}
