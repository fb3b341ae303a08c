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

/** The words held in bytes in Cray order, at the start of `into` if given. A last part word is filled with zeros. */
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

/** Words as bytes in Cray order, most significant first, at the start of `into` if given. */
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
