// F, E, D, G, ES and EN output.
import type { CosError, ErrorCode } from '@coslib/word';
import { BLANK, COMMA, LETTER_D, LETTER_E, MINUS, PLUS, POINT, ZERO } from './codes.ts';
import { ABSENT, type Descriptor } from './descriptor.ts';
import { exactDigits, type Real } from './digits.ts';
import { countDigits, type OutputRecords } from './output-records.ts';
import type { Rounded } from './rounding.ts';

/** The statement that a field is part of. */
export interface FieldOutput {
  readonly cray: boolean;
  readonly scale: number;
  readonly plus: boolean;
  readonly decimalComma: boolean;
  readonly rounded: Rounded;
  /** Takes the next columns of the record. */
  claim(field: Descriptor, width: number): OutputRecords;
  error(code: ErrorCode, cause: string): CosError;
}

/** What G0 keeps: enough for any JavaScript number to read back. */
const G0_DIGITS = 17;

/** The sign's character, or 0. On the Cray, a value that rounds to zero has no minus. */
function signOf(out: FieldOutput, { negative, length }: Rounded): number {
  if (negative && !(out.cray && length === 0)) return MINUS;
  return out.plus ? PLUS : 0;
}

/**
 * Starts a field with `whole` digits, the point and `places` digits, leaving `tail` columns for the caller.
 * `point` is the index of the first digit after the point. Undefined if it does not fit, and has been starred.
 */
function putSignificand(
  out: FieldOutput,
  field: Descriptor,
  decimal: Rounded,
  point: number,
  places: number,
  tail: number,
): OutputRecords | undefined {
  const sign = signOf(out, decimal);
  const whole = Math.max(0, point);
  const needed = (sign === 0 ? 0 : 1) + whole + 1 + places + tail;
  const hasRoom = field.width === 0 ? field.kind !== 'F' : needed < field.width;
  const zero = whole === 0 && (places === 0 || hasRoom) ? 1 : 0;
  const width = field.width === 0 ? needed + zero : field.width;
  const record = out.claim(field, width);
  if (needed + zero > width) {
    record.asterisks(width);
    return undefined;
  }
  record.fill(BLANK, width - needed - zero);
  if (sign !== 0) record.code(sign);
  record.fill(ZERO, zero);
  record.digits(decimal, 0, whole);
  record.code(out.decimalComma ? COMMA : POINT);
  record.digits(decimal, point, places);
  return record;
}

function putFixed(out: FieldOutput, field: Descriptor, value: Real): void {
  const decimal = out.rounded.toPlaces(value, field.digits + out.scale);
  putSignificand(out, field, decimal, decimal.length === 0 ? 0 : decimal.exponent + out.scale, field.digits, 0);
}

/** Puts digits with `point` of them before the point, and the exponent that makes up for it. */
function putScientific(out: FieldOutput, field: Descriptor, decimal: Rounded, point: number, places: number): void {
  const exponent = decimal.length === 0 ? 0 : decimal.exponent - point;
  const needed = countDigits(Math.abs(exponent));
  const { exponentDigits, width } = field;
  const isMinimal = exponentDigits === 0 || (exponentDigits === ABSENT && width === 0);
  const count = isMinimal ? needed : exponentDigits === ABSENT ? Math.max(2, needed) : exponentDigits;
  if (needed > count && width > 0) {
    out.claim(field, width).asterisks(width);
    return;
  }
  const shown = Math.max(count, needed);
  const letter = isMinimal || exponentDigits !== ABSENT || needed < 3 ? 1 : 0;
  const record = putSignificand(out, field, decimal, point, places, letter + 1 + shown);
  record?.fill(field.kind === 'D' && !out.cray ? LETTER_D : LETTER_E, letter);
  record?.code(exponent < 0 ? MINUS : PLUS);
  record?.smallInteger(Math.abs(exponent), 0, ZERO, shown);
}

function putScaled(out: FieldOutput, field: Descriptor, value: Real, digits: number): void {
  const { scale } = out;
  if (scale <= -digits || scale > digits + 1) {
    throw out.error('IO018', `${field.text} has too few digits for the scale factor ${scale}P`);
  }
  const decimal = out.rounded.toDigits(value, scale > 0 ? digits + 1 : digits + scale);
  putScientific(out, field, decimal, scale, scale > 0 ? digits + 1 - scale : digits);
}

function putEngineering(out: FieldOutput, field: Descriptor, value: Real): void {
  const wholeDigits = (exponent: number): number => ((((exponent - 1) % 3) + 3) % 3) + 1;
  const decimal = out.rounded.toDigits(value, wholeDigits(exactDigits(value).exponent) + field.digits);
  putScientific(out, field, decimal, decimal.length === 0 ? 1 : wholeDigits(decimal.exponent), field.digits);
}

function putGeneral(out: FieldOutput, field: Descriptor, value: Real): void {
  const digits = field.digits === ABSENT ? G0_DIGITS : field.digits;
  const decimal = out.rounded.toDigits(value, Math.max(1, digits));
  const zeroExponent = out.cray ? 0 : 1;
  const whole = decimal.length === 0 ? zeroExponent : decimal.exponent;
  if (whole < 0 || whole > digits || digits === 0) {
    putScaled(out, field, value, digits);
    return;
  }
  const blanks = field.width === 0 ? 0 : field.exponentDigits === ABSENT ? 4 : field.exponentDigits + 2;
  putSignificand(out, field, decimal, decimal.length === 0 ? 0 : whole, digits - whole, blanks)?.fill(BLANK, blanks);
}

function nonFiniteText(out: FieldOutput, value: number, width: number): string {
  // CFT printed R for a value out of range.
  if (out.cray) return 'R';
  if (Number.isNaN(value)) return 'NaN';
  const sign = value < 0 ? '-' : out.plus && width !== 3 ? '+' : '';
  return sign + (width >= sign.length + 8 ? 'Infinity' : 'Inf');
}

export function putReal(out: FieldOutput, field: Descriptor, value: Real): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    const text = nonFiniteText(out, value, field.width);
    const width = field.width || text.length;
    out.claim(field, width).justified(text, width);
  } else if (field.kind === 'F') putFixed(out, field, value);
  else if (field.kind === 'G') putGeneral(out, field, value);
  else if (field.kind === 'EN') putEngineering(out, field, value);
  else if (field.kind !== 'ES') putScaled(out, field, value, field.digits);
  else putScientific(out, field, out.rounded.toDigits(value, field.digits + 1), 1, field.digits);
}
