// Byte strings, which a caller may hold as bytes or, as a Cray program does, eight to a word.
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { badArgument, checkArray, describeValue } from '@coslib/word/library';

/** Bytes in Cray order, or words whose leftmost byte comes first. */
export type Packed = Uint8Array | BigUint64Array;

export function arrayType(array: unknown): string {
  return ArrayBuffer.isView(array) ? ((array as Uint8Array)[Symbol.toStringTag] ?? '') : '';
}

export function isWords(array: unknown): array is BigUint64Array {
  return array instanceof BigUint64Array || (!(array instanceof Uint8Array) && arrayType(array) === 'BigUint64Array');
}

/** Requires at least `length` bytes. */
export function checkPacked(routine: string, name: string, packed: Packed, length: number): void {
  if (isWords(packed)) checkArray(routine, name, packed, BigUint64Array, Math.ceil(length / 8));
  else if (packed instanceof Uint8Array || arrayType(packed) === 'Uint8Array')
    checkArray(routine, name, packed, Uint8Array, length);
  else throw badArgument(routine, `${name} must be a Uint8Array or a BigUint64Array, not ${describeValue(packed)}`);
}

function wordsAround(words: BigUint64Array, start: number, count: number): BigUint64Array {
  return words.subarray(Math.floor(start / 8), Math.ceil((start + count) / 8));
}

/** `count` bytes from offset `start`, to be read: a view of bytes, or a copy from words. */
export function bytesAt(routine: string, name: string, packed: Packed, start: number, count: number): Uint8Array {
  checkPacked(routine, name, packed, count === 0 ? 0 : start + count);
  if (!isWords(packed)) return packed.subarray(start, start + count);
  return bytesFromWords(wordsAround(packed, start, count)).subarray(start % 8, (start % 8) + count);
}

/** Lets `edit` change `count` bytes from offset `start`. Words are not touched until it returns. */
export function editBytes<Result>(
  routine: string,
  name: string,
  packed: Packed,
  start: number,
  count: number,
  edit: (bytes: Uint8Array) => Result,
): Result {
  checkPacked(routine, name, packed, count === 0 ? 0 : start + count);
  if (!isWords(packed)) return edit(packed.subarray(start, start + count));
  const words = wordsAround(packed, start, count);
  const bytes = bytesFromWords(words);
  const result = edit(bytes.subarray(start % 8, (start % 8) + count));
  words.set(wordsFromBytes(bytes));
  return result;
}

export function storeBytes(routine: string, name: string, packed: Packed, start: number, bytes: Uint8Array): void {
  editBytes(routine, name, packed, start, bytes.length, (target) => target.set(bytes));
}

/** The bytes as the host stores them, and what turns a Cray offset into theirs by exclusive or. */
export function storageOf(packed: Packed): [bytes: Uint8Array, flip: number] {
  return isWords(packed) ? [new Uint8Array(packed.buffer, packed.byteOffset, packed.byteLength), 7] : [packed, 0];
}
