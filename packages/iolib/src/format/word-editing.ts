// I, B, O, Z, L, A and R output.
import { wordText } from '../items/words.ts';
import { ABSENT, type Descriptor, radixOf } from './descriptor.ts';
import { BLANK, countDigits, ZERO } from './output-record.ts';
import { type FieldOutput, MINUS, PLUS } from './real-editing.ts';

const SMALL = 2 ** 31;

/** Puts a sign and digits, with zeros before them up to the descriptor's least count. */
function putDigits(out: FieldOutput, field: Descriptor, sign: number, digits: number | string): void {
  const least = field.kind === 'G' ? ABSENT : field.digits;
  const isBlank = least === 0 && Number(digits) === 0;
  const count = typeof digits === 'number' ? countDigits(digits) : digits.length;
  const shown = Math.max(count, least);
  const needed = isBlank ? 0 : shown + (sign === 0 ? 0 : 1);
  const width = field.width === 0 ? Math.max(1, needed) : field.width;
  const record = out.claim(field, width);
  if (needed > width) {
    record.asterisks(width);
    return;
  }
  record.fill(BLANK, width - needed);
  if (isBlank) return;
  if (sign !== 0) record.code(sign);
  if (typeof digits === 'number') record.smallInteger(digits, shown);
  else record.digits(digits, count - shown, shown);
}

export function putInteger(out: FieldOutput, field: Descriptor, value: number | bigint): void {
  const magnitude = value < 0 ? -value : value;
  const digits = magnitude < SMALL ? Number(magnitude) : String(BigInt(magnitude));
  putDigits(out, field, value < 0 ? MINUS : out.plus ? PLUS : 0, digits);
}

export function putBits(out: FieldOutput, field: Descriptor, word: bigint): void {
  const digits = word.toString(radixOf(field.kind)).toUpperCase();
  if (!out.cray || field.digits !== ABSENT) {
    putDigits(out, field, 0, word === 0n ? 0 : digits);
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
  putText(out, field, wordText(word));
}
