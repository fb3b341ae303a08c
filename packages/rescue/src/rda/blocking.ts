// The blocked datasets that the RDA's cosconvert makes.
import { BlockedWriter, type ByteSink } from '@coslib/syslib/blocked';
import { chunksOf, SourceWindow } from '@coslib/syslib/buffers';
import { decodeText } from '@coslib/word';
import { fortranPieces } from '../containers/fortran.ts';
import { blockBytes } from '../extract/block.ts';
import { dataError } from '../faults.ts';
import type { Source } from '../input/sources.ts';
import { LONGEST_PIECE } from '../record-reader.ts';
import { rptoutWords } from './unblocking.ts';

/** One of cosconvert's flags for making a blocked dataset. */
export type Blocking = { readonly flag: 'B'; readonly recordSize?: number } | { readonly flag: 'C' | 'F' | 'G' | 'R' };

const DEFAULT_RECORD_SIZE = 32_768;

/** Only a line feed ends a line, and every other byte is kept. */
function unixLines(source: Source, writer: BlockedWriter): number {
  let lines = 0;
  for (const chunk of chunksOf(source)) {
    let start = 0;
    for (let end = chunk.indexOf(0x0a); end >= 0; end = chunk.indexOf(0x0a, start)) {
      writer.write(chunk, start, end);
      writer.endRecord();
      lines++;
      start = end + 1;
    }
    writer.write(chunk, start);
  }
  return lines + (writer.inRecord ? 1 : 0);
}

function copyRecord(window: SourceWindow, writer: BlockedWriter, start: number, length: number, name: string): void {
  for (let done = 0; done < length; done += LONGEST_PIECE) {
    const wanted = Math.min(LONGEST_PIECE, length - done);
    const piece = window.slice(start + done, wanted);
    if (piece.length < wanted) throw dataError('SL006', `the file is truncated inside the ${name}`, start);
    writer.write(piece);
  }
  writer.endRecord();
}

/** The two lengths stay inside each record. */
function fortranRecords(source: Source, writer: BlockedWriter): number {
  const lengths = new SourceWindow(source);
  let [records, start] = [0, 0];
  for (const { mark, offset, start: from, end: to } of fortranPieces(new SourceWindow(source), {
    size: 4,
    littleEndian: false,
  })) {
    if (mark !== 'eor') continue;
    const end = offset + to - from + 4;
    copyRecord(lengths, writer, start, end - start, 'record');
    start = end;
    records++;
  }
  return records;
}

function gribLength(header: Uint8Array): number {
  const view = new DataView(header.buffer, header.byteOffset, header.length);
  if (header.length < 16 || header[7] < 1 || header[7] > 2) return 0;
  return header[7] === 1 ? view.getUint32(4) >>> 8 : Number(view.getBigUint64(8));
}

/** Bytes between messages, such as bulletin headings, are passed over. */
function gribMessages(source: Source, writer: BlockedWriter): number {
  const window = new SourceWindow(source);
  const textAt = (at: number): string => decodeText('ascii', window.slice(at, 4));
  let [messages, at] = [0, 0];
  while (window.load(at, 1) > 0) {
    if (window.bytes[at - window.base] !== 0x47 || textAt(at) !== 'GRIB') {
      at++;
      continue;
    }
    const length = gribLength(window.slice(at, 16));
    if (length < 16) throw dataError('BAD_GRIB', 'there is no length of edition 1 or 2 in the GRIB message', at);
    copyRecord(window, writer, at, length, 'GRIB message');
    if (textAt(at + length - 4) !== '7777')
      throw dataError('BAD_GRIB', 'there is no "7777" to end the GRIB message', at);
    at += length;
    messages++;
  }
  if (messages === 0 && at > 0) throw dataError('BAD_GRIB', 'there is no GRIB message in the file, which ends', at);
  return messages;
}

function rptoutBlocks(source: Source, writer: BlockedWriter): number {
  const window = new SourceWindow(source);
  let blocks = 0;
  for (let at = 0; window.load(at, 1) > 0; blocks++) {
    const length = 8 * rptoutWords(window.slice(at, 8));
    if (length === 0) throw dataError('IO121', 'there is no rptout block', at);
    copyRecord(window, writer, at, length, 'rptout block');
    at += length;
  }
  return blocks;
}

/**
 * Makes a blocked dataset of one file, as the cosconvert of NCAR's Research Data Archive does.
 *
 * @param source The input. For `F` it must be seekable.
 * @param sink Receives the dataset.
 * @param conversion What makes a record: `B` each `recordSize` bytes (default 32,768), `C` a line, `F` a big-endian
 *   Fortran record with its lengths, `G` a GRIB message, `R` an rptout block.
 * @returns The number of records written.
 * @throws `BAD_GRIB`, `BAD_RECORD_LENGTH` or `IO121` if the input is not of that kind.
 * @throws `SL006` if it ends inside a record.
 */
export function blockAsRda(source: Source, sink: ByteSink, conversion: Blocking): number {
  const writer = new BlockedWriter(sink);
  const records =
    conversion.flag === 'B'
      ? blockBytes(source, writer, conversion.recordSize || DEFAULT_RECORD_SIZE)
      : { C: unixLines, F: fortranRecords, G: gribMessages, R: rptoutBlocks }[conversion.flag](source, writer);
  writer.endFile();
  writer.endData();
  return records;
}
