import type { Entry } from '../reader/types.ts';

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

const GROUPING = new Intl.NumberFormat('en');

export function grouped(count: number): string {
  return GROUPING.format(count);
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeText(bytes: number): string {
  const power = clamp(Math.floor(Math.log10(bytes) / 3), 0, 4);
  if (power === 0) return counted(bytes, 'byte');
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${' kMGT'[power]}B`;
}

/** Every digit. */
export function exactText(value: number | bigint): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** For axes and legends. */
export function shortText(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size >= 1e7 || size < 1e-4) ? rounded.toExponential().replace('+', '') : String(rounded);
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function entryTitle({ kind, file, record }: Entry): string {
  if (kind === 'record') return `File ${grouped(file)}, record ${grouped(record)}`;
  return kind === 'end' ? `End of file ${grouped(file)}` : 'Lost bytes';
}

export function byteRange(start: number, end: number): string {
  return `bytes ${grouped(start)} to ${grouped(end - 1)}`;
}
