// What the user has said about the records, and what that means for one record.
import type { CharacterCode, NumberFormat } from '@coslib/word';
import type { DescribedEntry, Reading, Status } from '../reader/types.ts';
import type { Options } from './controls.tsx';

export const TABS = { plot: 'Plot', values: 'Values', text: 'Text', dump: 'Dump' } as const;

export type Tab = keyof typeof TABS;

/** Whatever is absent follows each record's guess. */
export interface Choices {
  readonly tab?: Tab;
  readonly type?: NumberFormat | 'layout';
  readonly layout?: string;
  readonly skip?: number;
  readonly field?: string;
  readonly code?: CharacterCode;
  readonly octal?: boolean;
  readonly rowLength?: number;
  readonly clip?: boolean;
  /** The heat map has its first row at the bottom. */
  readonly flip?: boolean;
}

export const REALS: Options<NumberFormat> = {
  cray64: 'Cray 64-bit',
  cray128: 'Cray 128-bit',
  ibm32: 'IBM 32-bit',
  ibm64: 'IBM 64-bit',
  ibm32le: 'IBM 32-bit, reversed',
  cdc60: 'CDC 60-bit',
  cdc120: 'CDC 120-bit',
  vaxf: 'VAX F, 32-bit',
  vaxd: 'VAX D, 64-bit',
  vaxg: 'VAX G, 64-bit',
  float32: 'IEEE 32-bit',
  float64: 'IEEE 64-bit',
  float32le: 'IEEE 32-bit, little-endian',
  float64le: 'IEEE 64-bit, little-endian',
};

export const INTEGERS: Options<NumberFormat> = {
  int64: '64-bit integer',
  int32: '32-bit integer',
  int16: '16-bit integer',
  int8: '8-bit integer',
  uint32: '32-bit unsigned',
  uint16: '16-bit unsigned',
  uint8: '8-bit unsigned',
  int64le: '64-bit integer, little-endian',
  int32le: '32-bit integer, little-endian',
  int16le: '16-bit integer, little-endian',
  cdcint60: 'CDC 60-bit integer',
};

export const CODES: Record<CharacterCode, string> = {
  ascii: 'ASCII',
  cp037: 'EBCDIC 037',
  cp500: 'EBCDIC 500',
  'ebcdic-uscctc': 'EBCDIC of USCCTC',
  'ebcdic-tape': 'EBCDIC of COS tapes',
  display: 'CDC display code',
  bcd: '7-track BCD',
  'bcd-internal': '7-track internal BCD',
  'display-frames': '7-track display code',
};

export function guessedReading({ guess }: DescribedEntry, { format }: Status): Reading {
  if (guess.kind === 'ccm') return { as: 'int64', skip: 0 };
  if (guess.layout) return { layout: guess.layout, skip: guess.skip ?? 0 };
  const usual = guess.kind === 'xport' ? 'ibm64' : format === 'cos' && !guess.code ? 'cray64' : 'uint8';
  return { as: guess.type ?? usual, skip: 0 };
}

export function readingFor({ type, layout, skip }: Choices, guessed: Reading): Reading {
  if (type === undefined) return { ...guessed, skip: skip ?? guessed.skip };
  return type === 'layout' ? { layout: layout ?? '', skip: skip ?? guessed.skip } : { as: type, skip: skip ?? 0 };
}

export function guessedCode({ guess }: DescribedEntry, { format }: Status): CharacterCode {
  return guess.code ?? (format.startsWith('ibm') ? 'cp037' : 'ascii');
}

export function tabFor({ tab, type }: Choices, { guess, kind }: DescribedEntry): Tab {
  if (tab) return tab;
  if (kind === 'lost') return 'dump';
  return type || guess.type || guess.layout ? 'plot' : guess.code ? 'text' : 'dump';
}
