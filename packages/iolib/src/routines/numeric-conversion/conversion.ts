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

export interface Converted {
  /** The value's word, or a double's two; zero after an error. */
  result: BigUint64Array;
  /** The character after the number, or the one at fault, from 1. */
  next: number;
  /** 1 short integer, 2 long integer, 3 real, 4 double; -1 bad character, -2 integer overflow, -3 exponent underflow, -4 exponent overflow, -5 empty field. */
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

/** Converts `width` characters to a number. With no type bit in `mode`, the text decides between integer and real. */
export function nicv(
  chars: string | BigUint64Array,
  width: number,
  digits: number,
  scale: number,
  mode: number,
): Converted {
  return convert('nicv', chars, width, digits, scale, mode);
}

/** `nicv` into `result`, which is left alone after an error. */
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

/** Converts a word, or the two of a double, to `width` characters. `exponentDigits` counts only if `mode` says so. */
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

/** `nocv` into `chars`, one character to a word. */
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
