// NICV and NOCV: the conversions under formatted I/O, on characters held one to a word.
import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkInteger, checkRange } from '@coslib/word/library';
import { FormattedWriter } from '../../format/formatted-writer.ts';
import { NumberReader } from '../../format/number-reader.ts';
import { MOST_WIDTH } from '../../language/limits.ts';
import { LineSink } from '../../text/records.ts';

const IGNORE_BLANKS = 0o1;
const BLANKS_ARE_ZEROS = 0o2;
const OCTAL = 0o4;
const HEXADECIMAL = 0o10;
const INTEGER = 0o20;
const REAL_MODES = 0o740;
const D_MODE = 0o400;
const DOUBLE = 0o1000;
const EXPONENT_WIDTH_GIVEN = 0o4000;
const FORCE_PLUS = 0o10000;
const DIGIT_COUNT_GIVEN = 0o40000;
/** The descriptor of each mode bit from `OCTAL` up. */
const MODE_LETTERS = 'OZIFEGD';

const STATUS = { short: 1, long: 2, single: 3, double: 4, badCharacter: -1, empty: -5 };
const ERROR_STATUS: Readonly<Record<string, number>> = { IO007: -2, IO009: -3, IO008: -4 };
const SHORT_BITS = 24;

/** What `nicv` made of a field. */
export interface Converted {
  /** The value's word, or a double's two; zero after an error. */
  result: BigUint64Array;
  /** The character after the number, or the one at fault, from 1. */
  next: number;
  /**
   * 1 an integer that fits 24 bits, 2 a longer one, 3 a real, 4 a double; -1 bad character, -2 integer overflow, -3
   * exponent underflow, -4 exponent overflow, -5 empty field.
   */
  status: number;
}

function checkField(routine: string, width: number, digits: number, scale: number, mode: number): void {
  checkRange(routine, 'width', width, 0, MOST_WIDTH);
  checkRange(routine, 'digits', digits, 0, MOST_WIDTH);
  checkRange(routine, 'scale', scale, -MOST_WIDTH, MOST_WIDTH);
  checkInteger(routine, 'mode', mode);
}

function fieldText(routine: string, chars: string | BigUint64Array, width: number): string {
  if (typeof chars === 'string') return chars.slice(0, width).padEnd(width);
  checkArray(routine, 'chars', chars, BigUint64Array, width);
  return Array.from(chars.subarray(0, width), (word) => String.fromCharCode(Number(word & 0xffn))).join('');
}

function integerResult(value: bigint, next: number): Converted {
  return {
    result: BigUint64Array.of(value),
    next,
    status: BigInt.asIntN(SHORT_BITS, value) === value ? STATUS.short : STATUS.long,
  };
}

function convertBits(text: string, mode: number): Converted {
  const fault = (next: number, status: number): Converted => ({ result: new BigUint64Array(1), next, status });
  const [read, sign, digits] = (mode & OCTAL ? /^ *([+-]?)([0-7 ]*)/ : /^ *([+-]?)([\da-f ]*)/i).exec(text) as string[];
  if (read.length < text.length) return fault(read.length + 1, STATUS.badCharacter);
  const value = BigInt((mode & OCTAL ? '0o0' : '0x0') + digits.replaceAll(' ', mode & BLANKS_ARE_ZEROS ? '0' : ''));
  return value >> 64n === 0n
    ? integerResult(BigInt.asIntN(64, sign === '-' ? -value : value), text.length + 1)
    : fault(text.length + 1, ERROR_STATUS.IO007);
}

function convert(
  routine: string,
  chars: string | BigUint64Array,
  width: number,
  digits: number,
  scale: number,
  mode: number,
): Converted {
  checkField(routine, width, digits, scale, mode);
  const field = fieldText(routine, chars, width);
  // With no rule for blanks, the first one after the number ends it.
  const hasBlankRule = (mode & (IGNORE_BLANKS | BLANKS_ARE_ZEROS)) !== 0;
  const text = hasBlankRule ? field : (/^ *[^ ]*/.exec(field) as string[])[0];
  const isDouble = (mode & DOUBLE) !== 0;
  const result = new BigUint64Array(isDouble ? 2 : 1);
  const next = text.length + 1;
  if (width === 0 || (!hasBlankRule && text.trim() === '')) return { result, next, status: STATUS.empty };
  if (mode & (OCTAL | HEXADECIMAL)) return convertBits(text, mode);
  const modes = { scale, blanksAreZeros: (mode & BLANKS_ARE_ZEROS) !== 0, decimalComma: false };
  const numbers = new NumberReader((code, fault) => new CosError(code, fault));
  try {
    const mayBeInteger = (mode & (REAL_MODES | DOUBLE)) === 0;
    if (mayBeInteger && numbers.scanInteger(text, 0, text.length, modes))
      return integerResult(BigInt(numbers.integer()), next);
    if (mode & INTEGER || !numbers.scanReal(text, 0, text.length, digits, modes)) {
      return { result, next: numbers.fault + 1, status: STATUS.badCharacter };
    }
    numbers.storeReal(isDouble, result, 0);
    return { result, next, status: isDouble ? STATUS.double : STATUS.single };
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    return { result, next, status: ERROR_STATUS[error.code] };
  }
}

/**
 * Converts a field of characters to a Cray integer, real or double, as formatted input does.
 *
 * @param chars The field: a string, or one character in the low byte of each word.
 * @param width The characters to read, from 0 to 1,000,000. A short string is filled with blanks.
 * @param digits The decimal places of a real that is written with no point: the d of `Fw.d`.
 * @param scale The scale factor k of `kP`: a real that is written with no exponent is divided by 10^k.
 * @param mode A sum of bits. Type: 0o4 octal, 0o10 hexadecimal, 0o20 integer, any of 0o40 to 0o400 real, 0o1000 double;
 *   with none, the text decides between integer and real. Blanks: 0o1 ignores them, 0o2 makes them zeros; with neither,
 *   the first one after the number ends it.
 * @returns `result`: the value's word, or a double's two; zero after an error. `next`: the character after the number,
 *   or the one at fault, from 1. `status`: 1 an integer that fits 24 bits, 2 a longer one, 3 a real, 4 a double; -1 bad
 *   character, -2 integer overflow, -3 exponent underflow, -4 exponent overflow, -5 empty field.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function nicv(
  chars: string | BigUint64Array,
  width: number,
  digits: number,
  scale: number,
  mode: number,
): Converted {
  return convert('nicv', chars, width, digits, scale, mode);
}

/**
 * Converts a field of characters to a Cray integer, real or double in the caller's array, as formatted input does.
 *
 * @param chars The field: a string, or one character in the low byte of each word.
 * @param width The characters to read, from 0 to 1,000,000. A short string is filled with blanks.
 * @param digits The decimal places of a real that is written with no point: the d of `Fw.d`.
 * @param scale The scale factor k of `kP`: a real that is written with no exponent is divided by 10^k.
 * @param mode A sum of bits. Type: 0o4 octal, 0o10 hexadecimal, 0o20 integer, any of 0o40 to 0o400 real, 0o1000 double;
 *   with none, the text decides between integer and real. Blanks: 0o1 ignores them, 0o2 makes them zeros; with neither,
 *   the first one after the number ends it.
 * @param result Receives the value's word, or a double's two. It is left alone if the status is negative.
 * @returns `next`: the character after the number, or the one at fault, from 1. `status`: 1 an integer that fits 24
 *   bits, 2 a longer one, 3 a real, 4 a double; -1 bad character, -2 integer overflow, -3 exponent underflow, -4
 *   exponent overflow, -5 empty field.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function niconv(
  chars: string | BigUint64Array,
  width: number,
  digits: number,
  scale: number,
  mode: number,
  result: BigUint64Array,
): { next: number; status: number } {
  const converted = convert('niconv', chars, width, digits, scale, mode);
  checkArray('niconv', 'result', result, BigUint64Array, converted.result.length);
  if (converted.status > 0) result.set(converted.result);
  return { next: converted.next, status: converted.status };
}

/**
 * Converts a Cray integer, real or double to a field of characters, as formatted output does.
 *
 * @param value The Cray word, or an array that holds it; for a double, an array of its two words.
 * @param width The characters in the field: the w of `Fw.d`. A decimal number that does not fit gives asterisks.
 * @param digits The d of `Fw.d`; or, with mode bit 0o40000, the fewest digits of an integer.
 * @param scale The scale factor k of `kP`.
 * @param mode Exactly one descriptor: 0o4 O, 0o10 Z, 0o20 I, 0o40 F, 0o100 E, 0o200 G or 0o400 D. Add 0o1000 for a
 *   double, 0o4000 to use `exponentDigits`, 0o10000 to write a plus sign, and 0o40000 to use `digits` for O, Z or I.
 * @param exponentDigits The e of `Ew.dEe`, used only with mode bit 0o4000. Default 2.
 * @returns The field: `width` characters, with the number at the right.
 * @throws `IO018` if `width` is 0, or `digits` is too few for the scale factor.
 * @throws `BAD_ARGUMENT` if `mode` has not exactly one descriptor, or an argument has the wrong type, range or size.
 */
export function nocv(
  value: bigint | BigUint64Array,
  width: number,
  digits: number,
  scale: number,
  mode: number,
  exponentDigits: number = 2,
): string {
  checkField('nocv', width, digits, scale, mode);
  checkRange('nocv', 'exponentDigits', exponentDigits, 1, MOST_WIDTH);
  const words = typeof value === 'bigint' ? BigUint64Array.of(value) : value;
  checkArray('nocv', 'value', words, BigUint64Array, mode & DOUBLE ? 2 : 1);
  const letters = [...MODE_LETTERS].filter((_, i) => mode & (OCTAL << i));
  if (letters.length !== 1)
    throw badArgument(
      'nocv',
      `mode must have exactly one of the bits 0o4 to 0o${D_MODE.toString(8)}, not 0o${mode.toString(8)}`,
    );
  const isReal = (mode & REAL_MODES) !== 0;
  const exponent = isReal && letters[0] !== 'F' && mode & EXPONENT_WIDTH_GIVEN ? `E${exponentDigits}` : '';
  const field = `${letters[0]}${width}${isReal || mode & DIGIT_COUNT_GIVEN ? `.${digits}` : ''}${exponent}`;
  const sink = Object.assign(new LineSink('nocv'), { columns: width });
  const writer = new FormattedWriter(sink, `(${mode & FORCE_PLUS ? 'SP,' : ''}${scale}P,${field})`, 'cray');
  writer.words(isReal && mode & DOUBLE ? 'double' : 'untyped', words, 0);
  writer.end();
  return sink.lines()[0];
}

/**
 * Converts a Cray integer, real or double to a field of characters held one to a word, as formatted output does.
 *
 * @param value The Cray word, or an array that holds it; for a double, an array of its two words.
 * @param chars Receives `width` characters, each in the low byte of a word.
 * @param width The characters in the field: the w of `Fw.d`. A decimal number that does not fit gives asterisks.
 * @param digits The d of `Fw.d`; or, with mode bit 0o40000, the fewest digits of an integer.
 * @param scale The scale factor k of `kP`.
 * @param mode Exactly one descriptor: 0o4 O, 0o10 Z, 0o20 I, 0o40 F, 0o100 E, 0o200 G or 0o400 D. Add 0o1000 for a
 *   double, 0o4000 to use `exponentDigits`, 0o10000 to write a plus sign, and 0o40000 to use `digits` for O, Z or I.
 * @param exponentDigits The e of `Ew.dEe`, used only with mode bit 0o4000. Default 2.
 * @throws `IO018` if `width` is 0, or `digits` is too few for the scale factor.
 * @throws `BAD_ARGUMENT` if `mode` has not exactly one descriptor, or an argument has the wrong type, range or size.
 */
export function noconv(
  value: bigint | BigUint64Array,
  chars: BigUint64Array,
  width: number,
  digits: number,
  scale: number,
  mode: number,
  exponentDigits?: number,
): void {
  const text = nocv(value, width, digits, scale, mode, exponentDigits);
  checkArray('noconv', 'chars', chars, BigUint64Array, width);
  for (let i = 0; i < width; i++) chars[i] = BigInt(text.charCodeAt(i));
}
