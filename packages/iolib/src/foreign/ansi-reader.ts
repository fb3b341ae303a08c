// The records of ANSI X3.27 tapes, whose lengths are decimal digits. Format D has four before each record. Format S has
// five before each segment, and the first says which part of a record it is. A length counts its own digits, and
// circumflexes fill out a block.
import type { SourceWindow } from '@coslib/syslib/buffers';
import { emptyFrame, type Frame, type Framing, type NoFrame, noFrame, TRUNCATED } from './framed-reader.ts';
import type { AnsiRecordFormat } from './options.ts';

const CIRCUMFLEX = 0x5e;
const ZERO = 0x30;

/** The digits before a record or segment. */
export function controlLength(format: AnsiRecordFormat): number {
  return format === 'D' ? 4 : 5;
}

/** 0 for a whole record, 1 for its first segment, 2 for a middle one and 3 for its last. */
export function segmentIndicator(bytes: Uint8Array, at: number, format: AnsiRecordFormat): number {
  return format === 'D' ? 0 : bytes[at] - ZERO;
}

/** The length of the record or segment at `at`, or 0 if no valid one is written there. */
export function decimalLength(bytes: Uint8Array, at: number, format: AnsiRecordFormat): number {
  const end = at + controlLength(format);
  const indicator = segmentIndicator(bytes, at, format);
  if (end > bytes.length || indicator < 0 || indicator > 3) return 0;
  let length = 0;
  for (let i = end - 4; i < end; i++) {
    if (bytes[i] < ZERO || bytes[i] > ZERO + 9) return 0;
    length = 10 * length + bytes[i] - ZERO;
  }
  return length < end - at ? 0 : length;
}

/** Where the circumflexes at the end of a block start, at `from` or later. */
export function paddingStart(block: Uint8Array, from: number): number {
  let end = block.length;
  while (end > from && block[end - 1] === CIRCUMFLEX) end--;
  return end;
}

/** Follows a block's lengths from `from`, and gives where they stop: at its padding, if it is sound. */
export function endOfRecords(block: Uint8Array, from: number, format: AnsiRecordFormat): number {
  for (let at = from; ; ) {
    const length = decimalLength(block, at, format);
    if (length === 0 || at + length > block.length) return at;
    at += length;
  }
}

/** A flat file has lost its block boundaries, so each record is framed as a block. */
export function flatAnsiFraming(format: AnsiRecordFormat): Framing {
  const frameAt = (window: SourceWindow, at: number): Frame | NoFrame => {
    const control = window.slice(at, controlLength(format));
    if (control.length === 0) return emptyFrame('end', at);
    if (control[0] === CIRCUMFLEX) return emptyFrame('gap', at + 1);
    if (control.length < controlLength(format)) return TRUNCATED;
    const length = decimalLength(control, 0, format);
    if (length === 0) return noFrame('IO121', `there is no decimal length of a format ${format} record`);
    if (window.load(at, length) < length) return TRUNCATED;
    return { kind: 'data', start: at, end: at + length, next: at + length };
  };
  return { frameAt, hasTrailer: false };
}
