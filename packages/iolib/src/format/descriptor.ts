export type DataKind = 'I' | 'B' | 'O' | 'Z' | 'F' | 'E' | 'ES' | 'EN' | 'D' | 'G' | 'L' | 'A' | 'R';

export type ControlKind =
  'literal' | 'X' | 'T' | 'TL' | 'TR' | 'P' | 'SP' | 'SS' | 'BN' | 'BZ' | 'DC' | 'DP' | '/' | ':' | '$' | '(' | ')';

/** Stands for a width or a digit count that the format leaves out. */
export const ABSENT = -1;

/** One step of a compiled format. All have the same shape, which keeps the interpreter monomorphic. */
export interface Descriptor {
  readonly kind: DataKind | ControlKind;
  readonly isData: boolean;
  /** The repeat count; for X, T, TL, TR and P, their number. */
  readonly count: number;
  readonly width: number;
  readonly digits: number;
  readonly exponentDigits: number;
  /** A literal's characters; otherwise the descriptor as messages show it. */
  readonly text: string;
  /** For `)`, the index of the first step inside the group. */
  readonly back: number;
}

export interface Format {
  readonly steps: readonly Descriptor[];
  /** The step at which a list that outlasts the format goes on. */
  readonly reversion: number;
  /** The index of the last data descriptor, or -1. */
  readonly lastData: number;
}

export function descriptor(kind: Descriptor['kind'], fields: Partial<Descriptor> = {}): Descriptor {
  const { isData = false, count = 1, width = ABSENT, digits = ABSENT, exponentDigits = ABSENT } = fields;
  return { kind, isData, count, width, digits, exponentDigits, text: fields.text ?? kind, back: fields.back ?? 0 };
}

export function editsReals(kind: Descriptor['kind']): boolean {
  return kind === 'F' || kind === 'E' || kind === 'G' || kind === 'D' || kind === 'ES' || kind === 'EN';
}

export function editsBits(kind: Descriptor['kind']): boolean {
  return kind === 'O' || kind === 'Z' || kind === 'B';
}

export function radixOf(kind: Descriptor['kind']): number {
  if (kind === 'B') return 2;
  return kind === 'O' ? 8 : 16;
}
