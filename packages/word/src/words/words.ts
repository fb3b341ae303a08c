import { badArgument, checkArray, checkRange } from '../checks.ts';
import { checkBigint, checkFits } from './bits.ts';

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function viewOf(array: ArrayBufferView): DataView {
  return new DataView(array.buffer, array.byteOffset, array.byteLength);
}

/** Copies whole words between the Cray's byte order and the host's, which is little-endian wherever WebAssembly runs. */
function reverseWords(from: DataView, to: DataView): void {
  for (let at = 0; at < from.byteLength; at += 8) {
    to.setInt32(at, from.getInt32(at + 4), true);
    to.setInt32(at + 4, from.getInt32(at), true);
  }
}

/** The words held in bytes in Cray order. A last part word is filled with zeros on the right. */
export function wordsFromBytes(bytes: Uint8Array): BigUint64Array {
  checkArray('wordsFromBytes', 'bytes', bytes, Uint8Array, 0);
  const words = new BigUint64Array(Math.ceil(bytes.length / 8));
  const whole = bytes.length - (bytes.length % 8);
  const target = bytesOf(words);
  reverseWords(viewOf(bytes.subarray(0, whole)), viewOf(words));
  for (let at = whole; at < bytes.length; at++) target[2 * whole + 7 - at] = bytes[at];
  return words;
}

/** Words as bytes in Cray order, most significant first. */
export function bytesFromWords(words: BigUint64Array): Uint8Array {
  checkArray('bytesFromWords', 'words', words, BigUint64Array, 0);
  const bytes = new Uint8Array(words.byteLength);
  reverseWords(viewOf(words), viewOf(bytes));
  return bytes;
}

function bitsRightOfField(routine: string, word: bigint, first: number, width: number): bigint {
  checkBigint(routine, 'word', word);
  checkRange(routine, 'first', first, 0, 63);
  checkRange(routine, 'width', width, 1, 64);
  if (first + width > 64) throw badArgument(routine, `${width} bits from bit ${first} run past the end of the word`);
  return BigInt(64 - first - width);
}

/** The `width` bits from bit `first`, numbered as in the manuals: bit 0 is the leftmost. */
export function getField(word: bigint, first: number, width: number): bigint {
  const shift = bitsRightOfField('getField', word, first, width);
  return BigInt.asUintN(width, word >> shift);
}

/** The word with the `width` bits from bit `first` replaced by a value. */
export function setField(word: bigint, first: number, width: number, value: bigint): bigint {
  const shift = bitsRightOfField('setField', word, first, width);
  checkFits('setField', 'value', value, width);
  const mask = BigInt.asUintN(width, -1n) << shift;
  return BigInt.asUintN(64, (word & ~mask) | ((value << shift) & mask));
}
