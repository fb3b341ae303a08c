// IBM and ANSI records in blocks, and the blocks of a flat file.
//
// In format U a block is a record, and in F and FB it is cut into records of one size. In V and VB a 4-byte descriptor
// word, which holds a length that counts itself, starts the block and each record in it. VBS lets a record span blocks:
// each of its segments has a descriptor, whose third byte says whether it is whole, first, last or in the middle.
import { ByteBuilder, type SourceWindow } from '@coslib/syslib/buffers';
import { decodeText } from '@coslib/word';
import { controlLength, decimalLength, endOfRecords, paddingStart, segmentIndicator } from './ansi-reader.ts';
import { dataFault } from './blocks.ts';
import type { Cursor, Found, RecordDecoder } from './cursor.ts';
import {
  emptyFrame,
  type Frame,
  type Framing,
  LONGEST_BLOCK,
  type NoFrame,
  noFrame,
  TRUNCATED,
} from './framed-reader.ts';
import {
  type ForeignFormat,
  isAnsiFormat,
  LARGEST_IBM_BLOCK,
  LONGEST_RECORD,
  missingRecordSize,
  type RecordFormat,
} from './options.ts';

export const DESCRIPTOR = 4;
export const WHOLE = 0;
export const FIRST = 1;
export const LAST = 2;
export const MIDDLE = 3;

/** ANSI numbers the segments in another order. */
const ANSI_SEGMENTS = [WHOLE, FIRST, MIDDLE, LAST];

const SECTOR = 4096;

/** A format with what only labels can add to it. */
export interface BlockFormat extends ForeignFormat {
  readonly bufferOffset?: number;
  /** Whole records of circumflexes at the end of a block are padding. */
  readonly isPadded?: boolean;
}

const SPANNED = 'the format must be VBS, for a record is spanned';

function lengthAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

/**
 * The length in a block descriptor word, or 0 if there is none. It is two bytes and two of zeros; or, for a large block,
 * a set top bit and 31 more. A few systems wrote 16-bit lengths up to 65,535, which as 31 bits would be too long.
 */
function blockLengthAt(bytes: Uint8Array, at: number): number {
  if (at + DESCRIPTOR > bytes.length) return 0;
  const [high, low] = [lengthAt(bytes, at), lengthAt(bytes, at + 2)];
  const large = (high - 0x8000) * 0x1_0000 + low;
  if (low === 0 && !(high > 0x8000 && large === bytes.length - at)) return high;
  return high >= 0x8000 && large <= LONGEST_BLOCK ? large : 0;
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

/** Whether the second of two record descriptors goes on with a spanned record just when the first leaves one open. */
function areInOrder(window: SourceWindow, first: number, second: number): boolean {
  const [before, after] = [first, second].map((at) => ((window.peekInt32(at, false) ?? 0) >> 8) & 0xff);
  return (before === FIRST || before === MIDDLE) === (after === MIDDLE || after === LAST);
}

export function flatVariableFraming({ descriptors = 'block' }: ForeignFormat): Framing {
  const isBlocked = descriptors === 'block';
  const frameAt = (window: SourceWindow, at: number, probing: boolean): Frame | NoFrame => {
    const available = window.load(at, DESCRIPTOR);
    if (available < DESCRIPTOR) return available === 0 ? emptyFrame('end', at) : TRUNCATED;
    const index = at - window.base;
    const length = isBlocked
      ? blockLengthAt(window.bytes.subarray(index, index + DESCRIPTOR), 0)
      : lengthAt(window.bytes, index) + (descriptors === 'record-exclusive' ? DESCRIPTOR : 0);
    if (length < DESCRIPTOR || (!isBlocked && (window.bytes[index + 2] > MIDDLE || window.bytes[index + 3] !== 0))) {
      if (at > 0 && isPadding(window, at)) return emptyFrame('end', at);
      if (probing && at > 0) return noFrame('IO121', 'found an illegal length or flag in a descriptor word');
      return notADescriptor(window.bytes, at - window.base, `a ${isBlocked ? 'block' : 'record'} descriptor word`);
    }
    const block = window.slice(at, length);
    if (block.length < length) return TRUNCATED;
    const fault = probing && isBlocked ? segmentFault(block, length, true) : undefined;
    return fault?.[0] ?? { kind: 'data', start: at, end: at + length, next: at + length };
  };
  const asLength = (window: SourceWindow, at: number): number => {
    const word = window.peekInt32(at, false) ?? 0;
    if (isBlocked && word < 0 && word & 0xffff) return word & 0x7fff_ffff;
    return word & 0xfcff ? -1 : (word >>> 16) + (word !== 0 && descriptors === 'record-exclusive' ? DESCRIPTOR : 0);
  };
  return { frameAt, hasTrailer: false, isBlocked, lengthAt: asLength, isInOrder: isBlocked ? undefined : areInOrder };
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

/** Where a block's records lie; or why it cannot be of this format, with the place in it if there is one. */
type Extent = { readonly at: number; readonly end: number } | { readonly fault: NoFrame; readonly at?: number };

function variableExtent(bytes: Uint8Array, spanned: boolean): Extent {
  const length = blockLengthAt(bytes, 0);
  // Short blocks were padded for the drive, and those from the Cray to whole words.
  const isPadded = bytes.length <= 18 || bytes.length - length < 8;
  if (length < DESCRIPTOR || length > bytes.length || !isPadded)
    return { fault: notADescriptor(bytes, 0, 'a block descriptor word'), at: 0 };
  const found = segmentFault(bytes, length, spanned);
  return found ? { fault: found[0], at: found[1] } : { at: DESCRIPTOR, end: length };
}

function fixedExtent(
  bytes: Uint8Array,
  { recordFormat = 'F', recordSize, bufferOffset = 0, isPadded }: BlockFormat,
): Extent {
  if (recordSize === undefined) throw missingRecordSize('ForeignReader', recordFormat);
  let size = bytes.length - bufferOffset;
  if (isPadded || size % recordSize !== 0) {
    const records = Math.ceil((paddingStart(bytes, bufferOffset) - bufferOffset) / recordSize);
    size = Math.min(size, recordSize * (isPadded ? records : Math.max(records, Math.floor(size / recordSize))));
  }
  if (size % recordSize === 0 && (recordFormat === 'FB' || size <= recordSize))
    return { at: bufferOffset, end: bufferOffset + size };
  const cause = `format ${recordFormat} with records of ${recordSize} bytes cannot have a block of ${bytes.length}`;
  return { fault: noFrame('IO121', cause) };
}

function extentOf(bytes: Uint8Array, format: BlockFormat): Extent {
  const { recordFormat: name = 'U', descriptors = 'block', bufferOffset = 0 } = format;
  if (bytes.length < bufferOffset) return { fault: noFrame('IO121', 'the buffer offset is longer than the block') };
  if (name[0] === 'F') return fixedExtent(bytes, format);
  if (name[0] === 'V' && descriptors === 'block') return variableExtent(bytes, name === 'VBS');
  if (!isAnsiFormat(name)) return { at: bufferOffset, end: bytes.length };
  const end = endOfRecords(bytes, bufferOffset, name);
  if (paddingStart(bytes, end) === end || bytes.subarray(end).every((byte) => byte === 0))
    return { at: bufferOffset, end };
  return { fault: noFrame('IO103', `there is no length of a format ${name} record that fits its block`), at: end };
}

/** Whether a block can be of this format. */
export function fitsFormat(bytes: Uint8Array, format: BlockFormat): boolean {
  return !('fault' in extentOf(bytes, format));
}

/** The format is asked for block by block, since each file's labels may change it. */
export function ibmDecoder(currentFormat: () => BlockFormat): RecordDecoder {
  const joined = new ByteBuilder();
  let format: BlockFormat = {};
  let name: RecordFormat = 'U';

  function nextBlock(cursor: Cursor): boolean {
    if (!cursor.advance()) return false;
    cursor.isSound = false;
    checkBlock(cursor);
    cursor.isSound = true;
    return true;
  }

  function checkBlock(cursor: Cursor): void {
    format = currentFormat();
    name = format.recordFormat ?? 'U';
    const { blockSize } = format;
    const extent = extentOf(cursor.bytes, format);
    const size = 'end' in extent ? extent.end : cursor.end;
    if (blockSize !== undefined && size > blockSize && ('end' in extent || extent.at === undefined))
      throw dataFault('IO101', `the block size is ${blockSize}, but a block has ${size} bytes`, cursor.blockOffset);
    if ('fault' in extent) {
      const offset = extent.at === undefined ? cursor.blockOffset : cursor.dataOffset + extent.at;
      throw dataFault(extent.fault.code, extent.fault.cause, offset);
    }
    cursor.at = extent.at;
    cursor.end = extent.end;
  }

  function takeSegment(cursor: Cursor): Found {
    const { bytes, at } = cursor;
    if (isAnsiFormat(name)) return take(cursor, at + controlLength(name), at + decimalLength(bytes, at, name));
    const hasBlockWords = (format.descriptors ?? 'block') === 'block';
    return take(cursor, at + DESCRIPTOR, hasBlockWords ? at + lengthAt(bytes, at) : cursor.end);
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
      const code = isAnsiFormat(name) ? ANSI_SEGMENTS[segmentIndicator(bytes, at, name)] : bytes[at + 2];
      const begins = code === WHOLE || code === FIRST;
      if (begins && isOpen)
        throw dataFault('IO104', 'there is no last segment for the spanned record', cursor.recordOffset);
      if (begins) cursor.beginRecord(at);
      const segment = takeSegment(cursor);
      if (code !== WHOLE && name !== 'VBS' && name !== 'S') throw dataFault('IO104', SPANNED, cursor.dataOffset + at);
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
    while (cursor.at === cursor.end) {
      if (!nextBlock(cursor)) return undefined;
      // A block of padding holds no record, but an empty block of format U is one.
      if (name === 'U') break;
    }
    if (name[0] === 'V' || isAnsiFormat(name)) return variableRecord(cursor);
    cursor.beginRecord(cursor.at);
    return take(cursor, cursor.at, name === 'U' ? cursor.end : cursor.at + (format.recordSize as number));
  };
  return { nextBlock, read };
}
