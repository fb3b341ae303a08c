// The 80-character labels of IBM and ANSI tapes.
import { decodeText, encodeText } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { AnsiRecordFormat, IbmRecordFormat } from './options.ts';

export type LabelStandard = 'ibm' | 'ansi';

/** What a tape's labels say of the volume and of the current file. What they leave blank is absent. */
export interface TapeLabels {
  readonly standard: LabelStandard;
  /** The serial number of the volume being read. */
  readonly volume: string;
  readonly owner?: string;
  /** The file's name, or the last 17 characters of it. */
  readonly dataset?: string;
  /** `U` too where the labels make no sense, and the blocks are read as they are. */
  readonly recordFormat?: IbmRecordFormat | AnsiRecordFormat;
  /** The longest block, in bytes. */
  readonly blockSize?: number;
  /** The length of a record, or of the longest, in bytes. */
  readonly recordSize?: number;
  /** Bytes at the start of each block of an ANSI tape that are not data. */
  readonly bufferOffset?: number;
  /** The day on which the file was written, as YYYY-MM-DD. */
  readonly created?: string;
  /** The system that wrote it. */
  readonly system?: string;
  /** Which of the file's volumes this is, if not the first. */
  readonly section?: number;
  /** The volumes that held the earlier sections, if those were read. */
  readonly earlierVolumes?: readonly string[];
  /** Known at the end of the file: it goes on in a volume that was not given. */
  readonly continues?: boolean;
}

const LABEL_LENGTH = 80;

function codeOf(standard: LabelStandard): 'cp037' | 'ascii' {
  return standard === 'ibm' ? 'cp037' : 'ascii';
}

/** The text of a block if it is a label. */
export function labelText(block: Uint8Array, standard: LabelStandard): string | undefined {
  if (block.length < LABEL_LENGTH || block.length > 2 * LABEL_LENGTH) return undefined;
  const text = decodeText(codeOf(standard), block, { count: LABEL_LENGTH });
  return /^(VOL|UVL|HDR|EOF|EOV|UHL|UTL)/.test(text) ? text : undefined;
}

/** Columns count from 1, and include the last. */
export function columns(text: string, first: number, last: number): string {
  return text.slice(first - 1, last).trim();
}

/** A field of digits, unless it is zero or holds anything else. */
function numberIn(text: string, first: number, last: number): number | undefined {
  const digits = columns(text, first, last);
  return (/^\d+$/.test(digits) && Number(digits)) || undefined;
}

/** A date is a century (blank for 19xx, 0 for 20xx), two digits of the year, and the day of the year. */
function dateIn(text: string, first: number): string | undefined {
  const [, century, year, day] = /^([ \d])(\d\d)(\d{3})/.exec(text.slice(first - 1)) ?? [];
  if (!(Number(day) >= 1 && Number(day) <= 366)) return undefined;
  const fullYear = (century === ' ' ? 1900 : 2000 + 100 * Number(century)) + Number(year);
  return new Date(Date.UTC(fullYear, 0, Number(day))).toISOString().slice(0, 10);
}

function withoutBlanks(fields: Partial<TapeLabels>): Partial<TapeLabels> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
}

/** What a block says if it is a VOL1 label. */
export function volumeLabel(block: Uint8Array): TapeLabels | undefined {
  for (const standard of ['ibm', 'ansi'] as const) {
    const text = labelText(block, standard);
    if (!text?.startsWith('VOL1')) continue;
    const owner = columns(text, standard === 'ibm' ? 42 : 38, 51);
    return { standard, volume: columns(text, 5, 10), ...withoutBlanks({ owner }) };
  }
  return undefined;
}

/** The labels without what they say of a file. */
export function ofVolume({ standard, volume, owner }: TapeLabels): TapeLabels {
  return { standard, volume, ...withoutBlanks({ owner }) };
}

/** Starts a file's labels from the text of its HDR1. */
export function withFileLabel(labels: TapeLabels, text: string): TapeLabels {
  const section = numberIn(text, 28, 31);
  const details = {
    created: dateIn(text, 42),
    system: columns(text, 61, 73),
    section: section === 1 ? undefined : section,
  };
  return { ...ofVolume(labels), dataset: columns(text, 5, 21), ...withoutBlanks(details) };
}

/** Adds what the text of an HDR2 says. The format is undefined if the label makes no sense. */
export function withFormatLabel(labels: TapeLabels, text: string): TapeLabels {
  const isAnsi = labels.standard === 'ansi';
  // IBM gives a size above 32,760 at the end of the label.
  const blockSize = numberIn(text, 6, 10) ?? (isAnsi ? undefined : numberIn(text, 71, 80));
  const recordSize = numberIn(text, 11, 15);
  const [letter, blocking] = [text[4], text[38]];
  let recordFormat: TapeLabels['recordFormat'];
  if (letter === 'U' || letter === 'D' || letter === 'S') recordFormat = letter;
  if (letter === 'V') recordFormat = blocking === 'S' || blocking === 'R' ? 'VBS' : blocking === 'B' ? 'VB' : 'V';
  if (letter === 'F' && recordSize)
    recordFormat = blocking === 'B' || blocking === 'R' || blockSize !== recordSize ? 'FB' : 'F';
  const bufferOffset = isAnsi && recordFormat && letter !== 'V' ? numberIn(text, 51, 52) : undefined;
  return { ...labels, recordFormat, blockSize, recordSize, ...withoutBlanks({ bufferOffset }) };
}

/** The count in the text of an EOF1 or EOV1, if it is not that of the `found` blocks. Many systems leave it zero. */
export function differingBlockCount({ standard }: TapeLabels, text: string, found: number): number | undefined {
  const millions = standard === 'ibm' ? numberIn(text, 77, 80) : undefined;
  const counted = 1e6 * (millions ?? 0) + (numberIn(text, 55, 60) ?? 0);
  return counted === 0 || counted === (millions ? found : found % 1e6) ? undefined : counted;
}

export function checkLabelName(name: string, value: string, longest: number): void {
  if (typeof value === 'string' && value.length <= longest && /^[ -~]+$/.test(value)) return;
  throw badArgument('ForeignWriter', `${name} must be 1 to ${longest} ASCII characters, not ${describeValue(value)}`);
}

function label(standard: LabelStandard, fields: Record<number, string>): Uint8Array {
  const text = Object.entries(fields).reduce((line, [column, value]) => line.padEnd(Number(column) - 1) + value, '');
  return encodeText(codeOf(standard), text.padEnd(LABEL_LENGTH)).bytes;
}

function digits(value: number | undefined, width: number): string {
  return String(value ?? 0)
    .padStart(width, '0')
    .slice(-width);
}

export function encodeVolumeLabel({ standard, volume }: TapeLabels): Uint8Array {
  return label(standard, { 1: 'VOL1', 5: volume, 80: standard === 'ansi' ? '3' : ' ' });
}

/** The two labels before or after file number `file`. */
export function encodeFileLabels(labels: TapeLabels, kind: 'HDR' | 'EOF', file: number, blocks: number): Uint8Array[] {
  const { standard, volume, dataset = '', recordFormat = 'U', blockSize, recordSize = 0 } = labels;
  const blocking = recordFormat === 'VBS' ? 'R' : recordFormat.endsWith('B') ? 'B' : ' ';
  // No dates are written, so that the same data gives the same image.
  const first = {
    1: `${kind}1`,
    5: dataset,
    22: volume,
    28: '0001',
    32: digits(file, 4),
    42: ' 00000 00000',
    55: digits(blocks, 6),
  };
  const sizes = digits(blockSize, 5) + digits(Math.min(recordSize, 99_999), 5);
  return [label(standard, first), label(standard, { 1: `${kind}2`, 5: recordFormat[0], 6: sizes, 39: blocking })];
}
