// Comparing, searching and converting fields of bytes. Positions count from 1.
import { CosError } from '@coslib/word';
import { bytesToText, checkInteger, checkRange, describeValue, textToBytes, toInteger64 } from '@coslib/word/library';
import { bytesAt, checkPacked, type Packed, storeBytes } from '../packed.ts';

/** Long fields are taken in pieces, so that an early answer comes early. */
const PIECE = 4096;

function checkField(routine: string, name: string, packed: Packed, start: number, count: number): void {
  checkRange(routine, `the position in ${name}`, start, 1);
  checkInteger(routine, 'count', count);
  checkPacked(routine, name, packed, count > 0 ? start - 1 + count : 0);
}

/**
 * Compares two fields of bytes from the left, as unsigned codes.
 *
 * @param a Holds the first field: bytes, or words of eight.
 * @param abyte Its first byte, counted from 1.
 * @param count The length of each field, in bytes.
 * @param b Holds the second field.
 * @param bbyte Its first byte, counted from 1.
 * @returns -1, 0 or 1 as the first field is lower than, equal to or higher than the second.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function komstr(a: Packed, abyte: number, count: number, b: Packed, bbyte: number): number {
  checkField('komstr', 'a', a, abyte, count);
  checkField('komstr', 'b', b, bbyte, count);
  for (let done = 0; done < count; done += PIECE) {
    const length = Math.min(PIECE, count - done);
    const left = bytesAt('komstr', 'a', a, abyte - 1 + done, length);
    const right = bytesAt('komstr', 'b', b, bbyte - 1 + done, length);
    for (let i = 0; i < length; i++) if (left[i] !== right[i]) return left[i] < right[i] ? -1 : 1;
  }
  return 0;
}

/**
 * Finds the first occurrence of a pattern in a field of bytes.
 *
 * @param pattern The bytes to look for, from the first: bytes, or words of eight.
 * @param patternlength How many of them, from 1 to 256.
 * @param string The data to search.
 * @param start The field's first byte, counted from 1.
 * @param count The field's length, within which a match must lie whole.
 * @returns Where the match starts, counted from 1 at the start of `string`, or 0 if there is none.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function findch(pattern: Packed, patternlength: number, string: Packed, start: number, count: number): number {
  checkRange('findch', 'patternlength', patternlength, 1, 256);
  checkField('findch', 'string', string, start, count);
  const wanted = bytesToText(bytesAt('findch', 'pattern', pattern, 0, patternlength));
  for (let done = 0; done < count; done += PIECE) {
    const length = Math.min(PIECE + patternlength - 1, count - done);
    const at = bytesToText(bytesAt('findch', 'string', string, start - 1 + done, length)).indexOf(wanted);
    if (at >= 0) return start + done + at;
  }
  return 0;
}

/**
 * Reads a decimal integer from a field of ASCII. Blanks are zeros, and a minus sign may stand anywhere.
 *
 * @param source Holds the field: bytes, or words of eight.
 * @param start Its first byte, counted from 1.
 * @param count Its length in bytes.
 * @returns The value.
 * @throws `UT026` if the field has any other character, or the value does not fit 64 bits.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function chconv(source: Packed, start: number, count: number): bigint {
  checkField('chconv', 'source', source, start, count);
  const field = bytesToText(bytesAt('chconv', 'source', source, start - 1, Math.max(0, count)));
  const bad = field.search(/[^\d -]/);
  if (bad >= 0) {
    throw new CosError('UT026', `chconv: byte ${start + bad} is ${describeValue(field[bad])}, not a digit, blank or -`);
  }
  const digits = field.replaceAll('-', '').replaceAll(' ', '0').replace(/^0+/, '');
  const value = digits.length > 19 ? 2n ** 64n : (field.includes('-') ? -1n : 1n) * BigInt(digits);
  if (BigInt.asIntN(64, value) === value) return value;
  throw new CosError('UT026', `chconv: ${describeValue(field)} does not fit in a word`);
}

function storeDecimal(routine: string, value: number | bigint, dest: Packed, start: number, width: number): void {
  const integer = toInteger64(routine, 'value', value);
  checkRange(routine, 'width', width, 0);
  checkField(routine, 'dest', dest, start, width);
  const [sign, digits] = integer < 0n ? ['-', `${-integer}`] : ['', `${integer}`];
  const text = routine === 'biconz' ? sign + digits.padStart(width - sign.length, '0') : `${integer}`.padStart(width);
  storeBytes(routine, 'dest', dest, start - 1, textToBytes(text.length > width ? '*'.repeat(width) : text));
}

/**
 * Writes an integer in decimal at the right of a field, after blanks.
 *
 * @param value The integer, of at most 64 bits.
 * @param dest Receives the ASCII: bytes, or words of eight.
 * @param start The field's first byte, counted from 1.
 * @param width The field's length. If the value does not fit, it is filled with asterisks.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function biconv(value: number | bigint, dest: Packed, start: number, width: number): void {
  storeDecimal('biconv', value, dest, start, width);
}

/**
 * Writes an integer in decimal at the right of a field, with leading zeros after any minus sign.
 *
 * @param value The integer, of at most 64 bits.
 * @param dest Receives the ASCII: bytes, or words of eight.
 * @param start The field's first byte, counted from 1.
 * @param width The field's length. If the value does not fit, it is filled with asterisks.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function biconz(value: number | bigint, dest: Packed, start: number, width: number): void {
  storeDecimal('biconz', value, dest, start, width);
}
