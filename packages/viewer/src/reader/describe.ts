// What an entry seems to hold, and its text.
import { type Guess, guessContent, writeText } from '@coslib/rescue';
import type { CharacterCode } from '@coslib/word';
import { archiveOf, bytesOf, entryAt } from './entries.ts';
import type { Scan } from './scan.ts';
import type { DescribedEntry, Entry, TextPart } from './types.ts';

const SAMPLE_BYTES = 4096;
const SUMMARY_BYTES = 90;
/** A multiple of 3, so that a part starts on a whole 6-bit character, and of the usual line lengths. */
const BYTES_IN_PART = 48_000;
/** Records up to this long are lines, and are shown among their neighbours. */
const LONGEST_LINE = 512;
const LINES_BEFORE = 5;
const LINES_AFTER = 100;

function decode(scan: Scan, entry: Entry, code: CharacterCode, from: number, count: number): string {
  const bytes = bytesOf(scan, entry, from, count);
  const unusedBits = from + count >= entry.bytes ? entry.unusedBits : 0;
  const marks = ['eod', 'eof', 'eor'] as const;
  const write = (expandBlanks: boolean): string => {
    let left: number = marks.length;
    const next = (): (typeof marks)[number] => marks[Math.max(0, --left)];
    const reader = { ...entry, bytes, start: 0, end: bytes.length, unusedBits, badData: false, next };
    const decoder = new TextDecoder();
    let text = '';
    const sink = {
      write(part: Uint8Array): void {
        text += decoder.decode(part, { stream: true });
      },
    };
    writeText({ ...archiveOf(scan, entry.index, entry.index), records: () => reader }, sink, { code, expandBlanks });
    return text.slice(0, -1);
  };
  try {
    return write(true);
  } catch (error) {
    // Bytes that are not text can look like a bad run of blanks.
    if ((error as { code?: string }).code !== 'SL050') throw error;
    return write(false);
  }
}

/** Text with a dot for each character that has no shape, or that would reorder its neighbours. */
function visible(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/(?![\n\t])[\p{Cc}\p{Cf}\ufffd]/gu, '·');
}

function summarise(scan: Scan, entry: Entry, guess: Guess): string {
  if (entry.kind === 'lost') return scan.causes.get(entry.index) ?? '';
  if (!guess.code || guess.layout) return guess.description;
  return visible(decode(scan, entry, guess.code, 0, SUMMARY_BYTES)).trim();
}

export function describeEntry(scan: Scan, index: number): DescribedEntry {
  const entry = entryAt(scan, index);
  const prefer = scan.archive.format.startsWith('fortran') ? 'ieee' : 'ibm';
  const guess = guessContent(bytesOf(scan, entry, 0, SAMPLE_BYTES), { length: entry.bytes, prefer });
  return { ...entry, guess, summary: summarise(scan, entry, guess) };
}

function linesAround(scan: Scan, chosen: Entry): Entry[] {
  const isLine = ({ kind, bytes }: Entry): boolean => kind === 'record' && bytes <= LONGEST_LINE;
  const neighbours = (direction: number, most: number): Entry[] => {
    const found: Entry[] = [];
    for (let i = chosen.index + direction; found.length < most && i >= 0 && i < scan.index.entries; i += direction) {
      const entry = entryAt(scan, i);
      if (!isLine(entry)) break;
      found.push(entry);
    }
    return found;
  };
  return isLine(chosen) ? [...neighbours(-1, LINES_BEFORE).reverse(), chosen, ...neighbours(1, LINES_AFTER)] : [chosen];
}

export function textOf(scan: Scan, index: number, code: CharacterCode, wantedPart: number): TextPart {
  const chosen = entryAt(scan, index);
  const parts = Math.max(1, Math.ceil(chosen.bytes / BYTES_IN_PART));
  const part = Math.min(wantedPart, parts - 1);
  const lines = linesAround(scan, chosen).map((entry) => ({
    entry: entry.index,
    record: entry.record,
    text: visible(decode(scan, entry, code, part * BYTES_IN_PART, BYTES_IN_PART)),
  }));
  return { lines, part, parts };
}
