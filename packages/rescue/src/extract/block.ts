// Makes COS blocked datasets.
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

/**
 * Cuts bytes into records of one size, and adds them to a dataset's open file. The last may be short.
 *
 * @param input The bytes, or a source of them.
 * @param writer A blocked dataset being written. Its file is left open.
 * @param recordSize The bytes in each record, at least 1.
 * @returns The number of records added.
 * @throws `BAD_ARGUMENT` if `recordSize` is out of range, or the input is neither.
 */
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

/**
 * Makes a record of each line of text, and adds them to a dataset's open file.
 *
 * @param input The text as bytes or a source, with any line ends and any byte-order mark.
 * @param writer A blocked dataset being written. Its file is left open.
 * @returns The number of lines added.
 * @throws `NOT_TEXT` if a line holds a zero byte, or an ESC, which COS would read as compressed blanks.
 * @throws `BAD_ARGUMENT` if the input is neither.
 */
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

/**
 * Copies the records of any container to a blocked dataset, and ends a file wherever the container does.
 *
 * @param archive The input, from `openArchive`.
 * @param writer A blocked dataset being written. The caller ends its data.
 * @returns The number of records copied.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 */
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

/**
 * Writes each file of an archive as a blocked dataset of its own.
 *
 * @param archive The input, from `openArchive`.
 * @param sinkFor Is given each file's number, from 1, and returns where that file is to go.
 * @param max The most files to write. Default all.
 * @returns The number of files written.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 */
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
