// Makes COS blocked datasets. Each function adds records to the writer's open file and returns how many.
import { BlockedWriter, type ByteSink } from '@coslib/syslib/blocked';
import { chunksOf } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { Archive } from '../containers/archive.ts';
import { type Source, toSource } from '../input/sources.ts';
import { textChunksOf } from '../input/user-text.ts';
import type { RecordReader } from '../record-reader.ts';
import { visitRecords } from './selection.ts';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const DOS_END = 0x1a;
const ESCAPE = 0x1b;

/** Cuts bytes into records of one size. The last may be short. */
export function blockBytes(input: Source | Uint8Array, writer: BlockedWriter, recordSize: number): number {
  checkRange('blockBytes', 'recordSize', recordSize, 1);
  let total = 0;
  for (const chunk of chunksOf(toSource('blockBytes', input))) {
    for (let from = 0; from < chunk.length; ) {
      const to = Math.min(chunk.length, from + recordSize - (total % recordSize));
      writer.write(chunk, from, to);
      total += to - from;
      from = to;
      if (total % recordSize === 0) writer.endRecord();
    }
  }
  if (total % recordSize > 0) writer.endRecord();
  return Math.ceil(total / recordSize);
}

function notText(byte: number, line: number): CosError {
  const cause =
    byte === ESCAPE ? 'an ESC, which COS would read as compressed blanks' : 'a zero byte, so this is not 8-bit text';
  return new CosError('NOT_TEXT', `line ${line} holds ${cause}; remove it, or block the file as bytes`);
}

/** Makes a record of each line, whichever line ends and byte-order mark the text has. */
export function blockLines(input: Source | Uint8Array, writer: BlockedWriter): number {
  let lines = 0;
  let previous = LINE_FEED;
  let heldEnd = false;
  const put = (bytes: Uint8Array): void => {
    if (heldEnd) writer.writeText(Uint8Array.of(DOS_END));
    heldEnd = false;
    if (bytes.length > 0) writer.writeText(bytes);
  };
  for (const chunk of textChunksOf(toSource('blockLines', input))) {
    if (chunk.length === 0) continue;
    let start = 0;
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      if (byte > ESCAPE) continue;
      if (byte === 0 || byte === ESCAPE) throw notText(byte, lines + 1);
      if (byte !== LINE_FEED && byte !== RETURN) continue;
      if (byte === RETURN || (i > 0 ? chunk[i - 1] : previous) !== RETURN) {
        put(chunk.subarray(start, i));
        writer.endRecord();
        lines++;
      }
      start = i + 1;
    }
    previous = chunk[chunk.length - 1];
    // DOS ends a file with this byte, so it is kept only if more follows.
    put(chunk.subarray(start, previous === DOS_END ? -1 : undefined));
    heldEnd = previous === DOS_END;
  }
  if (!writer.inRecord) return lines;
  writer.endRecord();
  return lines + 1;
}

function copyPiece(writer: BlockedWriter, reader: RecordReader, isLast: boolean): void {
  writer.write(reader.bytes, reader.start, reader.end);
  if (isLast) writer.endRecord(reader.unusedBits % 8);
}

/** Copies the records of any container, and closes a file wherever it does. */
export function blockRecords(archive: Archive, writer: BlockedWriter): number {
  return visitRecords(
    archive,
    {},
    {
      piece: (reader: RecordReader, isLast: boolean): void => copyPiece(writer, reader, isLast),
      endFile: (): void => writer.endFile(),
    },
  );
}

/** Writes each file as a blocked dataset of its own, up to `max` of them, and returns how many there were. */
export function splitFiles(
  archive: Archive,
  sinkFor: (file: number) => ByteSink,
  max: number = Number.POSITIVE_INFINITY,
): number {
  let writer: BlockedWriter | undefined;
  let files = 0;
  const open = (): BlockedWriter => {
    writer ??= new BlockedWriter(sinkFor(files + 1));
    return writer;
  };
  visitRecords(
    archive,
    {},
    {
      piece: (reader: RecordReader, isLast: boolean): void => copyPiece(open(), reader, isLast),
      endFile(): boolean {
        open().endFile();
        open().endData();
        writer = undefined;
        return ++files >= max;
      },
    },
  );
  return files;
}
