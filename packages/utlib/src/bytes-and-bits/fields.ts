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

/** -1, 0 or 1 as the first field is lower than, equal to or higher than the second. */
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

/** The position in `string` of the first match within `count` bytes from `start`, or 0. */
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

/** The value of a decimal field. Blanks are zeros, and a minus sign may stand anywhere. */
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

/** Writes an integer at the right of a blank-filled field, or asterisks if it does not fit. */
export function biconv(value: number | bigint, dest: Packed, start: number, width: number): void {
  storeDecimal('biconv', value, dest, start, width);
}

/** As `biconv`, with leading zeros after any minus sign. */
export function biconz(value: number | bigint, dest: Packed, start: number, width: number): void {
  storeDecimal('biconz', value, dest, start, width);
}
