import { badArgument, checkArray, checkRange } from '../checks.ts';
import { checkBigint, checkFits } from './bits.ts';

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function viewOf(array: ArrayBufferView): DataView {
  return new DataView(array.buffer, array.byteOffset, array.byteLength);
}

/** Up to here, going a word at a time through `oneWord` costs less than making views of the arrays. */
const FEW_WORDS = 8;
const oneWord = /* @__PURE__ */ new BigUint64Array(1);
const oneWordBytes = /* @__PURE__ */ bytesOf(oneWord);

/** Copies whole words between the Cray's byte order and the host's, which is little-endian wherever WebAssembly runs. */
function reverseWords(from: DataView, to: DataView, size: number): void {
  for (let at = 0; at < size; at += 8) {
    const high = from.getInt32(at);
    to.setInt32(at, from.getInt32(at + 4), true);
    to.setInt32(at + 4, high, true);
  }
}

/**
 * Turns bytes in Cray order, most significant first, into words.
 *
 * @param bytes The bytes. A last part word is filled with zeros.
 * @param options `into`, an array to fill from its start.
 * @returns Exactly the words made: a new array, or the start of `into`.
 * @throws `BAD_ARGUMENT` if an array is of the wrong type, or `into` is too short.
 */
export function wordsFromBytes(bytes: Uint8Array, options: { readonly into?: BigUint64Array } = {}): BigUint64Array {
  checkArray('wordsFromBytes', 'bytes', bytes, Uint8Array, 0);
  const count = Math.ceil(bytes.length / 8);
  const { into = new BigUint64Array(count) } = options;
  checkArray('wordsFromBytes', 'into', into, BigUint64Array, count);
  const inBulk = count > FEW_WORDS ? Math.floor(bytes.length / 8) : 0;
  if (inBulk > 0) reverseWords(viewOf(bytes), viewOf(into), 8 * inBulk);
  for (let i = inBulk; i < count; i++) {
    for (let k = 0; k < 8; k++) oneWordBytes[7 - k] = bytes[8 * i + k] ?? 0;
    into[i] = oneWord[0];
  }
  return into.length === count ? into : into.subarray(0, count);
}

/**
 * Turns words into bytes in Cray order, most significant first.
 *
 * @param words The words to convert.
 * @param options `into`, an array to fill from its start.
 * @returns Eight bytes for each word: a new array, or the start of `into`.
 * @throws `BAD_ARGUMENT` if an array is of the wrong type, or `into` is too short.
 */
export function bytesFromWords(words: BigUint64Array, options: { readonly into?: Uint8Array } = {}): Uint8Array {
  checkArray('bytesFromWords', 'words', words, BigUint64Array, 0);
  const size = words.byteLength;
  const { into = new Uint8Array(size) } = options;
  checkArray('bytesFromWords', 'into', into, Uint8Array, size);
  if (words.length > FEW_WORDS) reverseWords(viewOf(words), viewOf(into), size);
  else {
    for (let i = 0; i < words.length; i++) {
      oneWord[0] = words[i];
      for (let k = 0; k < 8; k++) into[8 * i + k] = oneWordBytes[7 - k];
    }
  }
  return into.length === size ? into : into.subarray(0, size);
}

function bitsRightOfField(routine: string, word: bigint, first: number, width: number): bigint {
  checkBigint(routine, 'word', word);
  checkRange(routine, 'first', first, 0, 63);
  checkRange(routine, 'width', width, 1, 64);
  if (first + width > 64) throw badArgument(routine, `${width} bits from bit ${first} run past the end of the word`);
  return BigInt(64 - first - width);
}

/**
 * Reads a field of bits from a word.
 *
 * @param word The word that holds it.
 * @param first The field's first bit, numbered as in Cray's manuals: 0 is the leftmost and 63 the rightmost.
 * @param width Its bits, from 1 to 64.
 * @returns The field as an unsigned integer.
 * @throws `BAD_ARGUMENT` if the field runs outside the word.
 */
export function getField(word: bigint, first: number, width: number): bigint {
  const shift = bitsRightOfField('getField', word, first, width);
  return BigInt.asUintN(width, word >> shift);
}

/**
 * Replaces a field of bits in a word.
 *
 * @param word The word to start from.
 * @param first The field's first bit, numbered as in Cray's manuals: 0 is the leftmost and 63 the rightmost.
 * @param width Its bits, from 1 to 64.
 * @param value The field's new value, unsigned or two's complement.
 * @returns The changed word, unsigned.
 * @throws `BAD_ARGUMENT` if the field runs outside the word, or the value does not fit it.
 */
export function setField(word: bigint, first: number, width: number, value: bigint): bigint {
  const shift = bitsRightOfField('setField', word, first, width);
  checkFits('setField', 'value', value, width);
  const mask = BigInt.asUintN(width, -1n) << shift;
  return BigInt.asUintN(64, (word & ~mask) | ((value << shift) & mask));
}
