// Reads an archive of ASCII text as one record for each line.
import { BlankExpander } from '@coslib/syslib/blocked';
import { ByteBuilder } from '@coslib/syslib/buffers';
import type { Archive } from '../containers/archive.ts';
import { withFramingFound } from '../containers/unknown.ts';
import { dataError } from '../faults.ts';
import { emptyPiece, type Piece, PieceReader, type RecordReader } from '../record-reader.ts';

const LINE_FEED = 0x0a;
const LONGEST_LINE = 0x1000_0000;
/** Blank, carriage return, zero fill, and the end-of-file mark of DOS. */
const TRAILING = [0x20, 0x0d, 0, 0x1a];

function linePiece({ bytes, length }: ByteBuilder, offset: number, badData: boolean): Piece {
  const hasByteOrderMark = offset === 0 && length >= 3 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const start = hasByteOrderMark ? 3 : 0;
  let end = length;
  while (end > start && TRAILING.includes(bytes[end - 1])) end--;
  return { mark: 'eor', bytes, start, end, offset, unusedBits: 0, badData };
}

function* linePieces(reader: RecordReader, expander: BlankExpander | undefined): Generator<Piece, void> {
  const line = new ByteBuilder();
  let offset = 0;
  let hasLines = false;
  for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
    if (mark === 'eof') {
      yield emptyPiece(mark, reader.offset);
      continue;
    }
    const text =
      expander?.expand(reader.bytes, reader.start, reader.end, reader.offset) ??
      reader.bytes.subarray(reader.start, reader.end);
    for (let from = 0; ; line.length = 0) {
      if (line.length === 0) offset = reader.offset + Math.min(from, reader.end - reader.start);
      const end = text.indexOf(LINE_FEED, from);
      line.append(text, from, end < 0 ? text.length : end);
      if (line.length > LONGEST_LINE) throw dataError('RECORD_TOO_LONG', 'a line has more than 256 MiB', offset);
      if (end < 0) break;
      yield linePiece(line, offset, false);
      [from, hasLines] = [end + 1, true];
    }
    if (mark === 'more') continue;
    expander?.endRecord();
    if (line.length > 0 || !hasLines) yield linePiece(line, offset, reader.badData);
    [line.length, hasLines] = [0, false];
  }
}

/** The same input with each line as a record, without trailing blanks. In a COS dataset, compressed blanks are expanded. */
export function asLines(archive: Archive): Archive {
  const text = withFramingFound(archive);
  const records = (): RecordReader =>
    new PieceReader(linePieces(text.records(), text.format === 'cos' ? new BlankExpander() : undefined));
  return { ...text, records };
}
