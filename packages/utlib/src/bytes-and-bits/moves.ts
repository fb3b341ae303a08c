// Moves of bytes and bits, whose positions count from 1, from the left of the first word.
import { copyBits } from '@coslib/word';
import { checkInteger, checkRange } from '@coslib/word/library';
import { bytesAt, checkPacked, editBytes, isWords, type Packed, storageOf, storeBytes } from '../packed.ts';

/** Returns whether there is anything to move. */
function checkMove(routine: string, source: Packed, from: number, count: number, dest: Packed, to: number): boolean {
  checkInteger(routine, 'count', count);
  if (count <= 0) return false;
  checkRange(routine, 'frombyte', from, 1);
  checkRange(routine, 'tobyte', to, 1);
  checkPacked(routine, 'source', source, from - 1 + count);
  checkPacked(routine, 'dest', dest, to - 1 + count);
  return true;
}

/** Between offsets that are alike within their words, whole words move as they are. */
function moveAlignedWords(source: BigUint64Array, from: number, count: number, dest: BigUint64Array, to: number): void {
  const headLength = Math.min(count, (8 - (from % 8)) % 8);
  const tailLength = (count - headLength) % 8;
  const head = headLength > 0 ? bytesAt('strmov', 'source', source, from, headLength) : undefined;
  const tail = tailLength > 0 ? bytesAt('strmov', 'source', source, from + count - tailLength, tailLength) : undefined;
  if (count - headLength >= 8) {
    const first = (from + headLength) / 8;
    const end = (from + count - tailLength) / 8;
    dest.set(source.subarray(first, end), (to + headLength) / 8);
  }
  if (head) storeBytes('strmov', 'dest', dest, to, head);
  if (tail) storeBytes('strmov', 'dest', dest, to + count - tailLength, tail);
}

const isSmallCount = (value: number): boolean => typeof value === 'number' && (value | 0) === value && value > 0;

/** Makes a valid move of whole elements within one array, for which the general checks would cost more than the copy. */
function movedWithin(array: Packed, frombyte: number, count: number, tobyte: number): boolean {
  if (!isSmallCount(frombyte) || !isSmallCount(count) || !isSmallCount(tobyte)) return false;
  const from = frombyte - 1;
  const to = tobyte - 1;
  const end = Math.max(from, to) + count;
  if (array instanceof Uint8Array) {
    if (end > array.length) return false;
    array.copyWithin(to, from, from + count);
    return true;
  }
  if (!(array instanceof BigUint64Array) || ((from | to | count) & 7) !== 0 || end > 8 * array.length) return false;
  array.copyWithin(to >> 3, from >> 3, (from >> 3) + (count >> 3));
  return true;
}

/**
 * Copies a field of bytes. The two fields may overlap.
 *
 * @param source The data to copy from: bytes, or words of eight.
 * @param frombyte The first byte to copy, counted from 1.
 * @param count How many bytes. Below 1, nothing is done.
 * @param dest The data to copy into: bytes, or words of eight. What lies outside the field is kept.
 * @param tobyte Where the first byte goes, counted from 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function strmov(source: Packed, frombyte: number, count: number, dest: Packed, tobyte: number): void {
  if (source === dest && movedWithin(dest, frombyte, count, tobyte)) return;
  if (!checkMove('strmov', source, frombyte, count, dest, tobyte)) return;
  const from = frombyte - 1;
  const to = tobyte - 1;
  if (isWords(source) && isWords(dest) && (from - to) % 8 === 0) moveAlignedWords(source, from, count, dest, to);
  else storeBytes('strmov', 'dest', dest, to, bytesAt('strmov', 'source', source, from, count));
}

/**
 * Copies a field of bits. The two fields may overlap.
 *
 * @param source The data to copy from: bytes, or words of eight.
 * @param frombit The first bit to copy, counted from 1 at the left.
 * @param count How many bits. Below 1, nothing is done.
 * @param dest The data to copy into: bytes, or words of eight. What lies outside the field is kept.
 * @param tobit Where the first bit goes, counted from 1 at the left.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function movbit(source: Packed, frombit: number, count: number, dest: Packed, tobit: number): void {
  checkInteger('movbit', 'count', count);
  if (count <= 0) return;
  checkRange('movbit', 'frombit', frombit, 1);
  checkRange('movbit', 'tobit', tobit, 1);
  const [from, to] = [(frombit - 1) % 8, (tobit - 1) % 8];
  const bytes = bytesAt('movbit', 'source', source, (frombit - 1 - from) / 8, Math.ceil((from + count) / 8));
  editBytes('movbit', 'dest', dest, (tobit - 1 - to) / 8, Math.ceil((to + count) / 8), (target) =>
    copyBits(bytes, from, target, to, count),
  );
}

/**
 * Copies bytes one at a time from the left, so that moving a field one place right fills it with its first byte.
 *
 * @param source The data to copy from: bytes, or words of eight.
 * @param frombyte The first byte to copy, counted from 1.
 * @param dest The data to copy into: bytes, or words of eight. What lies outside the field is kept.
 * @param tobyte Where the first byte goes, counted from 1.
 * @param count How many bytes. Below 1, nothing is done.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function mvc(source: Packed, frombyte: number, dest: Packed, tobyte: number, count: number): void {
  if (!checkMove('mvc', source, frombyte, count, dest, tobyte)) return;
  const [from, fromFlip] = storageOf(source);
  const [to, toFlip] = storageOf(dest);
  for (let i = -1; i < count - 1; i++) to[((tobyte + i) ^ toFlip) >>> 0] = from[((frombyte + i) ^ fromFlip) >>> 0];
}

/**
 * Replaces one byte.
 *
 * @param string The data to store in: bytes, or words of eight.
 * @param position The byte to replace, counted from 1.
 * @param value Its low 8 bits are stored.
 * @returns `value`, or -1 with nothing stored if `position` is below 1.
 * @throws `BAD_ARGUMENT` if `position` is beyond `string`, or an argument is of the wrong type.
 */
export function putbyt(string: Packed, position: number, value: number): number;
/**
 * Replaces one byte by the low bits of a word.
 *
 * @param string The data to store in: bytes, or words of eight.
 * @param position The byte to replace, counted from 1.
 * @param value Its low 8 bits are stored.
 * @returns `value`, or -1 with nothing stored if `position` is below 1.
 * @throws `BAD_ARGUMENT` if `position` is beyond `string`, or an argument is of the wrong type.
 */
export function putbyt(string: Packed, position: number, value: bigint): bigint;
export function putbyt(string: Packed, position: number, value: number | bigint): number | bigint {
  checkInteger('putbyt', 'position', position);
  if (typeof value !== 'bigint') checkInteger('putbyt', 'value', value);
  if (position < 1) return typeof value === 'bigint' ? -1n : -1;
  checkPacked('putbyt', 'string', string, position);
  const [bytes, flip] = storageOf(string);
  bytes[((position - 1) ^ flip) >>> 0] = typeof value === 'bigint' ? Number(value & 0xffn) : value;
  return value;
}

/**
 * Reads one byte.
 *
 * @param string The data to read: bytes, or words of eight.
 * @param position The byte wanted, counted from 1.
 * @returns The byte, from 0 to 255, or -1 if `position` is below 1.
 * @throws `BAD_ARGUMENT` if `position` is beyond `string`, or an argument is of the wrong type.
 */
export function igtbyt(string: Packed, position: number): number {
  checkInteger('igtbyt', 'position', position);
  if (position < 1) return -1;
  checkPacked('igtbyt', 'string', string, position);
  const [bytes, flip] = storageOf(string);
  return bytes[((position - 1) ^ flip) >>> 0];
}
