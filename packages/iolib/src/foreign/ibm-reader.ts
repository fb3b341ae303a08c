// IBM records in blocks, and the blocks of a flat file.
import { ByteBuilder, type SourceWindow } from '@coslib/syslib/buffers';
import { decodeText } from '@coslib/word';
import { dataFault } from './blocks.ts';
import type { Cursor, Found, RecordDecoder } from './cursor.ts';
import { emptyFrame, type Frame, type Framing, type NoFrame, noFrame, TRUNCATED } from './framed-reader.ts';
import {
  type ForeignFormat,
  type IbmRecordFormat,
  LARGEST_IBM_BLOCK,
  LONGEST_RECORD,
  missingRecordSize,
} from './options.ts';

export const DESCRIPTOR = 4;
export const WHOLE = 0;
export const FIRST = 1;
export const LAST = 2;
export const MIDDLE = 3;

const SECTOR = 4096;

const SPANNED = 'the format must be VBS, for a record is spanned';

function lengthAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

/** Says so if a supposed descriptor is text, as it is when a transfer has stripped the descriptors. */
function notADescriptor(bytes: Uint8Array, at: number, wanted: string): NoFrame {
  for (const [code, name] of [
    ['cp037', 'EBCDIC'],
    ['ascii', 'ASCII'],
  ] as const) {
    const text = decodeText(code, bytes.subarray(at, at + DESCRIPTOR));
    if (/^[ -~]{4}$/.test(text)) {
      return noFrame(
        'IO121',
        `the data has no descriptor words (try format F or FB): found ${name} text "${text}" instead of ${wanted}`,
      );
    }
  }
  return noFrame('IO121', `found an illegal length or flag in ${wanted}`);
}

/** The first fault among a block's record descriptors, with its place. */
function segmentFault(block: Uint8Array, end: number, spanned: boolean): [NoFrame, number] | undefined {
  for (let at = DESCRIPTOR; at < end; at += lengthAt(block, at)) {
    const length = at + DESCRIPTOR <= end ? lengthAt(block, at) : 0;
    if (length < DESCRIPTOR || at + length > end)
      return [noFrame('IO103', 'a record descriptor does not fit its block'), at];
    const code = block[at + 2];
    if (code > MIDDLE || block[at + 3] !== 0) return [noFrame('IO104', 'there is a bad segment code'), at];
    if (code !== WHOLE && !spanned) return [noFrame('IO104', SPANNED), at];
  }
  return undefined;
}

/** A transfer may have filled the file's last sector with zeros. */
function isPadding(window: SourceWindow, at: number): boolean {
  if (window.peekInt32(at, false) !== 0) return false;
  const rest = window.slice(at, SECTOR);
  return rest.length < SECTOR && rest.every((byte) => byte === 0);
}

export function flatVariableFraming({ descriptors = 'block' }: ForeignFormat): Framing {
  const isBlocked = descriptors === 'block';
  const frameAt = (window: SourceWindow, at: number, probing: boolean): Frame | NoFrame => {
    const available = window.load(at, DESCRIPTOR);
    if (available < DESCRIPTOR) return available === 0 ? emptyFrame('end', at) : TRUNCATED;
    const index = at - window.base;
    const length = lengthAt(window.bytes, index) + (descriptors === 'record-exclusive' ? DESCRIPTOR : 0);
    if (length < DESCRIPTOR || window.bytes[index + 2] > (isBlocked ? 0 : MIDDLE) || window.bytes[index + 3] !== 0) {
      if (at > 0 && isPadding(window, at)) return emptyFrame('end', at);
      if (probing && at > 0) return noFrame('IO121', 'found an illegal length or flag in a descriptor word');
      return notADescriptor(window.bytes, at - window.base, `a ${isBlocked ? 'block' : 'record'} descriptor word`);
    }
    const block = window.slice(at, length);
    if (block.length < length) return TRUNCATED;
    const fault = probing && isBlocked ? segmentFault(block, length, true) : undefined;
    return fault?.[0] ?? { kind: 'data', start: at, end: at + length, next: at + length };
  };
  return { frameAt, hasTrailer: false };
}

export function flatFixedFraming({ recordFormat = 'U', recordSize, blockSize }: ForeignFormat): Framing {
  if (recordFormat !== 'U' && recordSize === undefined) throw missingRecordSize('ForeignReader', recordFormat);
  const unit = recordFormat === 'U' ? 1 : (recordSize as number);
  const size =
    recordFormat === 'F' ? unit : Math.max(1, Math.floor((blockSize ?? recordSize ?? LARGEST_IBM_BLOCK) / unit)) * unit;
  const frameAt = (window: SourceWindow, at: number): Frame | NoFrame => {
    const available = window.load(at, size);
    if (available === 0) return emptyFrame('end', at);
    if (available < unit) return noFrame('IO121', `the input ends in a part record of ${available} bytes`);
    const end = at + available - (available % unit);
    return { kind: 'data', start: at, end, next: end };
  };
  return { frameAt, hasTrailer: true };
}

function take(cursor: Cursor, start: number, end: number): Found {
  cursor.at = end;
  return { bytes: cursor.bytes.subarray(start, end), bits: 8 * (end - start) };
}

/** The format is asked for block by block, since each file's labels may change it. */
export function ibmDecoder(currentFormat: () => ForeignFormat): RecordDecoder {
  const joined = new ByteBuilder();
  let format: ForeignFormat = {};
  let name: IbmRecordFormat = 'U';
  const hasBlockWords = (): boolean => (format.descriptors ?? 'block') === 'block';

  function checkVariableBlock(cursor: Cursor): void {
    const { bytes, dataOffset } = cursor;
    const length = lengthAt(bytes, 0);
    // Short blocks were padded for the drive, and those from the Cray to whole words.
    const isPadded = bytes.length <= 18 || bytes.length - length < 8;
    if (
      bytes.length < DESCRIPTOR ||
      length < DESCRIPTOR ||
      length > bytes.length ||
      !isPadded ||
      lengthAt(bytes, 2) !== 0
    ) {
      throw dataFault('IO121', notADescriptor(bytes, 0, 'a block descriptor word').cause, dataOffset);
    }
    const fault = segmentFault(bytes, length, name === 'VBS');
    if (fault) throw dataFault(fault[0].code, fault[0].cause, dataOffset + fault[1]);
    cursor.at = DESCRIPTOR;
    cursor.end = length;
  }

  function nextBlock(cursor: Cursor): boolean {
    if (!cursor.advance()) return false;
    cursor.isSound = false;
    checkBlock(cursor);
    cursor.isSound = true;
    return true;
  }

  function checkBlock(cursor: Cursor): void {
    format = currentFormat();
    name = (format.recordFormat ?? 'U') as IbmRecordFormat;
    const { blockSize, recordSize } = format;
    if (name[0] === 'V' && hasBlockWords()) checkVariableBlock(cursor);
    if (blockSize !== undefined && cursor.end > blockSize) {
      throw dataFault(
        'IO101',
        `the block size is ${blockSize}, but a block has ${cursor.end} bytes`,
        cursor.blockOffset,
      );
    }
    if (name[0] !== 'F') return;
    if (recordSize === undefined) throw missingRecordSize('ForeignReader', name);
    if (cursor.end % recordSize === 0 && (name === 'FB' || cursor.end === recordSize)) return;
    const cause = `format ${name} with records of ${recordSize} bytes cannot have a block of ${cursor.end}`;
    throw dataFault('IO121', cause, cursor.blockOffset);
  }

  function variableRecord(cursor: Cursor): Found | undefined {
    let isOpen = false;
    for (;;) {
      while (cursor.at === cursor.end) {
        if (nextBlock(cursor)) continue;
        if (isOpen) throw dataFault('IO104', 'the file ends inside the spanned record', cursor.recordOffset);
        return undefined;
      }
      const { bytes, at } = cursor;
      const code = bytes[at + 2];
      const begins = code === WHOLE || code === FIRST;
      if (begins && isOpen)
        throw dataFault('IO104', 'there is no last segment for the spanned record', cursor.recordOffset);
      if (begins) cursor.beginRecord(at);
      const segment = take(cursor, at + DESCRIPTOR, hasBlockWords() ? at + lengthAt(bytes, at) : cursor.end);
      if (code !== WHOLE && name !== 'VBS') throw dataFault('IO104', SPANNED, cursor.dataOffset + at);
      if (!begins && !isOpen) {
        if (cursor.lost) continue;
        throw dataFault('IO104', 'there is no first segment before the segment', cursor.dataOffset + at);
      }
      cursor.lost = false;
      if (code === FIRST) joined.length = 0;
      if (code !== WHOLE) joined.append(segment.bytes);
      const size = (code === WHOLE ? segment.bytes.length : joined.length) + DESCRIPTOR;
      const most = format.recordSize ?? LONGEST_RECORD;
      if (size > most)
        throw dataFault('IO102', `more than the record size of ${most} is in the record`, cursor.recordOffset);
      if (code === WHOLE) return segment;
      if (code === LAST) return { bytes: joined.view(), bits: 8 * joined.length };
      isOpen = true;
    }
  }

  const read = (cursor: Cursor): Found | undefined => {
    if (cursor.at === cursor.end && !nextBlock(cursor)) return undefined;
    if (name[0] === 'V') return variableRecord(cursor);
    cursor.beginRecord(cursor.at);
    return take(cursor, cursor.at, name === 'U' ? cursor.end : cursor.at + (format.recordSize as number));
  };
  return { nextBlock, read };
}
