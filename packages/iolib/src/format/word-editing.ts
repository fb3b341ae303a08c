// I, B, O, Z, L, A and R output.

import { unpackCharacters } from '@coslib/word';
import { BLANK, MINUS, PLUS, ZERO } from './codes.ts';
import { ABSENT, type Descriptor, radixOf } from './descriptor.ts';
import type { FieldOutput } from './real-editing.ts';

const SMALL = 2 ** 31;

/** Puts a sign and digits, with zeros before them up to the descriptor's least count. */
function putDigits(out: FieldOutput, field: Descriptor, sign: string, digits: string): void {
  const least = field.kind === 'G' ? ABSENT : field.digits;
  const text = least === 0 && digits === '0' ? '' : sign + digits.padStart(least, '0');
  const width = field.width === 0 ? Math.max(1, text.length) : field.width;
  out.claim(field, width).justified(text, width);
}

export function putInteger(out: FieldOutput, field: Descriptor, value: number | bigint): void {
  const { width } = field;
  if (typeof value === 'number' && Math.abs(value) < SMALL && field.digits === ABSENT && width > 0) {
    out.claim(field, width).smallInteger(Math.abs(value), value < 0 ? MINUS : out.plus ? PLUS : 0, BLANK, width);
  } else putDigits(out, field, value < 0 ? '-' : out.plus ? '+' : '', String(BigInt(value < 0 ? -value : value)));
}

export function putBits(out: FieldOutput, field: Descriptor, word: bigint): void {
  const digits = word.toString(radixOf(field.kind)).toUpperCase();
  if (!out.cray || field.digits !== ABSENT) {
    putDigits(out, field, '', digits);
    return;
  }
  // CFT's Ow and Zw show the low digits whatever is above them.
  const shown = Math.min(field.width, field.kind === 'O' ? 22 : 16);
  const record = out.claim(field, field.width);
  record.fill(BLANK, field.width - shown);
  record.fill(ZERO, shown - digits.length);
  record.text(digits.slice(-shown));
}

export function putLogical(out: FieldOutput, field: Descriptor, value: boolean): void {
  const width = field.width || 1;
  out.claim(field, width).justified(value ? 'T' : 'F', width);
}

export function putText(out: FieldOutput, field: Descriptor, text: string): void {
  const width = field.width > 0 ? field.width : text.length;
  out.claim(field, width).justified(field.kind === 'R' ? text.slice(-width) : text.slice(0, width), width);
}

export function putWordAsText(out: FieldOutput, field: Descriptor, word: bigint): void {
  if (field.width === ABSENT && out.cray) throw out.error('IO018', 'A needs a width for an item that is not CHARACTER');
  putText(out, field, unpackCharacters(word));
}
