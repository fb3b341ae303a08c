// The 80-character labels of IBM and ANSI tapes.
import { decodeText, encodeText } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { IbmRecordFormat } from './options.ts';

export type LabelStandard = 'ibm' | 'ansi';

/** What a tape's labels say of the volume and of the current file. */
export interface TapeLabels {
  readonly standard: LabelStandard;
  readonly volume: string;
  readonly dataset?: string;
  readonly recordFormat?: IbmRecordFormat;
  readonly blockSize?: number;
  readonly recordSize?: number;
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

export function volumeLabel(block: Uint8Array): TapeLabels | undefined {
  for (const standard of ['ibm', 'ansi'] as const) {
    const text = labelText(block, standard);
    if (text?.startsWith('VOL1')) return { standard, volume: columns(text, 5, 10) };
  }
  return undefined;
}

export function withHeaderLabel(labels: TapeLabels, text: string): TapeLabels {
  if (text.startsWith('HDR1'))
    return { standard: labels.standard, volume: labels.volume, dataset: columns(text, 5, 21) };
  if (!text.startsWith('HDR2')) return labels;
  const blockSize = Number(columns(text, 6, 10)) || undefined;
  const recordSize = Number(columns(text, 11, 15)) || undefined;
  const blocking = text[38];
  let recordFormat: IbmRecordFormat = 'U';
  if (text[4] === 'F') recordFormat = blocking === 'B' || blocking === 'R' || blockSize !== recordSize ? 'FB' : 'F';
  if (text[4] === 'V') recordFormat = blocking === 'S' || blocking === 'R' ? 'VBS' : blocking === 'B' ? 'VB' : 'V';
  return { ...labels, recordFormat, blockSize, recordSize };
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
