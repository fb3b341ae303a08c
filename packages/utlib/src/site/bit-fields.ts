// NCAR's routines for fields of any width. Bits count from 0, from the left of the first byte or word.
import { badArgument, checkArray, checkInteger, checkRange, halvesOf, toInteger64 } from '@coslib/word/library';
import { checkPacked, type Packed, storageOf } from '../packed.ts';

/** Returns whether there is anything to move. */
function checkFields(
  routine: string,
  packed: Packed,
  unpacked: BigUint64Array,
  offset: number,
  nbits: number,
  skip: number,
  count: number,
): boolean {
  checkInteger(routine, 'count', count);
  if (count <= 0) return false;
  checkRange(routine, 'offset', offset, 0);
  checkRange(routine, 'nbits', nbits, 0, 64);
  checkInteger(routine, 'skip', skip);
  const last = offset + (count - 1) * (nbits + skip);
  if (last < 0) throw badArgument(routine, `a skip of ${skip} puts field ${count} before the start of packed`);
  checkPacked(routine, 'packed', packed, Math.ceil((Math.max(offset, last) + nbits) / 8));
  checkArray(routine, 'unpacked', unpacked, BigUint64Array, count);
  return true;
}

/** Up to 32 bits. `flip` turns a byte's number into its place in `bytes`. */
function bitsAt(bytes: Uint8Array, flip: number, start: number, width: number): number {
  let value = 0;
  for (let byte = Math.floor(start / 8), used = start % 8, left = width; left > 0; byte++, used = 0) {
    const taken = Math.min(8 - used, left);
    value = (value << taken) | (((bytes[(byte ^ flip) >>> 0] << used) & 0xff) >> (8 - taken));
    left -= taken;
  }
  return value;
}

function storeBits(bytes: Uint8Array, flip: number, start: number, width: number, value: number): void {
  for (let byte = Math.floor(start / 8), used = start % 8, left = width; left > 0; byte++, used = 0) {
    const taken = Math.min(8 - used, left);
    const [at, spare] = [(byte ^ flip) >>> 0, 8 - used - taken];
    const mask = ((1 << taken) - 1) << spare;
    left -= taken;
    bytes[at] = (bytes[at] & ~mask) | (((value >>> left) << spare) & mask);
  }
}

function getFields(routine: string, ...args: Parameters<typeof gbytes>): void {
  if (!checkFields(routine, ...args)) return;
  const [packed, unpacked, offset, nbits, skip, count] = args;
  const target = unpacked.buffer === packed.buffer ? new BigUint64Array(count) : unpacked;
  const [[bytes, flip], halves] = [storageOf(packed), halvesOf(target)];
  const high = Math.max(0, nbits - 32);
  for (let i = 0, at = offset; i < count; i++, at += nbits + skip) {
    halves[2 * i] = bitsAt(bytes, flip, at + high, nbits - high);
    halves[2 * i + 1] = bitsAt(bytes, flip, at, high);
  }
  if (target !== unpacked) unpacked.set(target);
}

function storeFields(routine: string, ...args: Parameters<typeof sbytes>): void {
  if (!checkFields(routine, ...args)) return;
  const [packed, unpacked, offset, nbits, skip, count] = args;
  const [bytes, flip] = storageOf(packed);
  const halves = halvesOf(unpacked.buffer === packed.buffer ? unpacked.slice(0, count) : unpacked);
  const high = Math.max(0, nbits - 32);
  for (let i = 0, at = offset; i < count; i++, at += nbits + skip) {
    storeBits(bytes, flip, at, high, halves[2 * i + 1]);
    storeBits(bytes, flip, at + high, nbits - high, halves[2 * i]);
  }
}

/**
 * Spreads fields of bits, each to the right of a word that is otherwise zero. The arrays may overlap.
 *
 * @param packed Holds the fields, which may cross bytes and words: bytes, or words of eight.
 * @param unpacked Receives `count` words.
 * @param offset The bits before the first field, from the left.
 * @param nbits The width of each, from 0 to 64.
 * @param skip The bits between one field and the next.
 * @param count The number of fields. Below 1, nothing is done.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function gbytes(
  packed: Packed,
  unpacked: BigUint64Array,
  offset: number,
  nbits: number,
  skip: number,
  count: number,
): void {
  getFields('gbytes', packed, unpacked, offset, nbits, skip, count);
}

/**
 * Stores the low bits of words as fields of bits, and keeps all the bits around them. The arrays may overlap.
 *
 * @param packed Receives the fields, which may cross bytes and words: bytes, or words of eight.
 * @param unpacked The `count` values, each at the right of a word.
 * @param offset The bits before the first field, from the left.
 * @param nbits The width of each, from 0 to 64.
 * @param skip The bits between one field and the next.
 * @param count The number of fields. Below 1, nothing is done.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function sbytes(
  packed: Packed,
  unpacked: BigUint64Array,
  offset: number,
  nbits: number,
  skip: number,
  count: number,
): void {
  storeFields('sbytes', packed, unpacked, offset, nbits, skip, count);
}

/**
 * Reads one field of bits, which may cross bytes and words.
 *
 * @param packed Holds the field: bytes, or words of eight.
 * @param offset The bits before the field, from the left.
 * @param nbits Its width, from 0 to 64.
 * @returns The field as an unsigned integer.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function gbyte(packed: Packed, offset: number, nbits: number): bigint {
  const field = new BigUint64Array(1);
  getFields('gbyte', packed, field, offset, nbits, 0, 1);
  return field[0];
}

/**
 * Stores one field of bits, which may cross bytes and words, and keeps all the bits around it.
 *
 * @param packed Receives the field: bytes, or words of eight.
 * @param value Its low `nbits` bits are stored.
 * @param offset The bits before the field, from the left.
 * @param nbits Its width, from 0 to 64.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function sbyte(packed: Packed, value: number | bigint, offset: number, nbits: number): void {
  const word = typeof value === 'bigint' ? value : toInteger64('sbyte', 'value', value);
  storeFields('sbyte', packed, BigUint64Array.of(word), offset, nbits, 0, 1);
}
