// CDC data. U6064 and P6460 pass between a stream of 60-bit items and words that hold one at their left; the other
// routines work on such words.
import {
  bytesFromWords,
  crayToNumbers,
  decodeText,
  encodeText,
  fromCrayWords,
  type NumberFormat,
  numbersToCray,
  packCharacters,
  toCrayWords,
  wordsFromBytes,
} from '@coslib/word';
import { bytesToText, checkArray, checkRange, halvesOf } from '@coslib/word/library';
import { bytesAt, editBytes, type Packed } from '../packed.ts';
import { type CrayReals, craySide } from './cray-side.ts';

const CODES_PER_WORD = 10;

function checkWords(routine: string, name: string, words: BigUint64Array, num: number, inc = 1): void {
  checkRange(routine, 'num', num, 0);
  checkRange(routine, 'inc', inc, 1);
  checkArray(routine, name, words, BigUint64Array, num === 0 ? 0 : (num - 1) * inc + 1);
}

/**
 * Unpacks a stream of 60-bit CDC words, each to the left of a Cray word, ready for `fp6064`, `int6064` or `dsasc`.
 *
 * @param src The stream, with no gaps between items: bytes, or words of eight.
 * @param isb The bit of `src` at which the first item starts, counted from 0.
 * @param dest Receives the items, with their low 4 bits zero. It may be `src`.
 * @param num How many items to unpack.
 * @param inc The step between elements of `dest`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function u6064(src: Packed, isb: number, dest: BigUint64Array, num: number, inc = 1): void {
  checkRange('u6064', 'isb', isb, 0);
  checkWords('u6064', 'dest', dest, num, inc);
  if (num === 0) return;
  const bitOffset = isb % 8;
  const bytes = bytesAt('u6064', 'src', src, (isb - bitOffset) / 8, Math.ceil((bitOffset + 60 * num) / 8));
  toCrayWords('uint60', bytes, { bitOffset, count: num, into: dest, inc });
  const halves = halvesOf(dest);
  for (let at = 0; at < 2 * num * inc; at += 2 * inc) {
    halves[at + 1] = (halves[at + 1] << 4) | (halves[at] >>> 28);
    halves[at] <<= 4;
  }
}

/**
 * Packs the left 60 bits of Cray words into a stream of CDC words, with no gaps.
 *
 * @param src The items, each at the left of a word.
 * @param dest Receives the stream: bytes, or words of eight. Other bits are kept. It may be `src`.
 * @param isb The bit of `dest` at which the first item starts, counted from 0.
 * @param num How many items to pack.
 * @param inc The step between elements of `src`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function p6460(src: BigUint64Array, dest: Packed, isb: number, num: number, inc = 1): void {
  checkRange('p6460', 'isb', isb, 0);
  checkWords('p6460', 'src', src, num, inc);
  if (num === 0) return;
  const items = new BigUint64Array(num);
  const [from, to] = [halvesOf(src), halvesOf(items)];
  for (let i = 0, at = 0; i < num; i++, at += 2 * inc) {
    to[2 * i] = (from[at + 1] << 28) | (from[at] >>> 4);
    to[2 * i + 1] = from[at + 1] >>> 4;
  }
  const bitOffset = isb % 8;
  editBytes('p6460', 'dest', dest, (isb - bitOffset) / 8, Math.ceil((bitOffset + 60 * num) / 8), (into) =>
    fromCrayWords('uint60', items, { into, bitOffset }),
  );
}

function fromCdc(routine: string, format: NumberFormat, src: BigUint64Array, num: number): BigUint64Array {
  checkWords(routine, 'src', src, num);
  return toCrayWords(format, bytesFromWords(src.subarray(0, num)), { stride: 8, count: num }).words;
}

function toCdc(routine: string, format: NumberFormat, src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords(routine, 'src', src, num);
  checkWords(routine, 'dest', dest, num);
  const into = new Uint8Array(8 * num);
  fromCrayWords(format, src, { into, stride: 8, count: num });
  dest.set(wordsFromBytes(into));
}

/**
 * Converts CDC 60-bit ones' complement integers to Cray integers.
 *
 * @param src The CDC integers, each in the left 60 bits of a word, as `u6064` leaves them.
 * @param dest Receives the 64-bit two's complement integers. It may be `src`.
 * @param num How many values to convert.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function int6064(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords('int6064', 'dest', dest, num);
  dest.set(fromCdc('int6064', 'cdcint60', src, num));
}

/**
 * Converts Cray integers to CDC 60-bit ones' complement. Magnitudes above 2^59 - 1 become that.
 *
 * @param src The 64-bit two's complement integers.
 * @param dest Receives the CDC integers, each in the left 60 bits of a word, ready for `p6460`. It may be `src`.
 * @param num How many values to convert.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function int6460(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  toCdc('int6460', 'cdcint60', src, dest, num);
}

/**
 * Converts CDC 60-bit reals to Cray reals. A CDC indefinite becomes zero. A CDC infinity becomes a Cray real that is
 * out of range, or as a number `Infinity`.
 *
 * @param src The CDC reals, each in the left 60 bits of a word. Use `u6064` to get them so from a file's bytes.
 * @param dest Receives the values: Cray words in a `BigUint64Array`, or numbers in a `Float64Array`. It may be `src`.
 * @param num How many values to convert.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function fp6064(src: BigUint64Array, dest: CrayReals, num: number): void {
  const words = craySide('fp6064', 'dest', dest, 'Float64Array', num, 1);
  const reals = fromCdc('fp6064', 'cdc60', src, num);
  if (words) words.set(reals);
  else crayToNumbers(reals, { into: dest as Float64Array });
}

/**
 * Converts Cray reals to CDC 60-bit reals. Values too small for CDC become zero, and those too large its infinity.
 *
 * @param src The values: Cray words in a `BigUint64Array`, or numbers in a `Float64Array`.
 * @param dest Receives the CDC reals, each in the left 60 bits of a word, ready for `p6460`. It may be `src`.
 * @param num How many values to convert.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function fp6460(src: CrayReals, dest: BigUint64Array, num: number): void {
  const words = craySide('fp6460', 'src', src, 'Float64Array', num, 1);
  toCdc('fp6460', 'cdc60', words ?? numbersToCray((src as Float64Array).subarray(0, num)).words, dest, num);
}

/**
 * Converts CDC display code to ASCII.
 *
 * @param src The 6-bit codes, ten in the left 60 bits of each word, as `u6064` leaves them.
 * @param sc The first character to convert, counted from 1.
 * @param dest Receives the ASCII, eight to a word, with blanks after the last. It may be `src`.
 * @param num How many characters to convert.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function dsasc(src: BigUint64Array, sc: number, dest: BigUint64Array, num: number): void {
  checkRange('dsasc', 'sc', sc, 1);
  checkRange('dsasc', 'num', num, 0);
  if (num === 0) return;
  const [first, end] = [Math.floor((sc - 1) / CODES_PER_WORD), Math.ceil((sc - 1 + num) / CODES_PER_WORD)];
  checkArray('dsasc', 'src', src, BigUint64Array, end);
  checkArray('dsasc', 'dest', dest, BigUint64Array, Math.ceil(num / 8));
  const stream = new Uint8Array(8 * (end - first));
  p6460(src.subarray(first), stream, 0, end - first);
  dest.set(packCharacters(decodeText('display', stream, { bitOffset: 6 * ((sc - 1) % CODES_PER_WORD), count: num })));
}

/**
 * Converts ASCII to CDC display code. Small letters become capitals, and what the code lacks becomes 0, its colon.
 *
 * @param src The ASCII: bytes, or words of eight.
 * @param sc The first character to convert, counted from 1.
 * @param dest Receives the 6-bit codes, ten in the left 60 bits of each word, with blanks after the last. It may be
 *   `src`.
 * @param num How many characters to convert.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function ascdc(src: Packed, sc: number, dest: BigUint64Array, num: number): void {
  checkRange('ascdc', 'sc', sc, 1);
  checkRange('ascdc', 'num', num, 0);
  const length = Math.ceil(num / CODES_PER_WORD);
  checkArray('ascdc', 'dest', dest, BigUint64Array, length);
  const text = bytesToText(bytesAt('ascdc', 'src', src, sc - 1, num)).padEnd(CODES_PER_WORD * length);
  u6064(encodeText('display', text).bytes, 0, dest, length);
}

/**
 * Packs the left halves of words, two to a word.
 *
 * @param src The 32-bit items, each at the left of a word.
 * @param dest Receives them in ceil(num / 2) words, the first at the left. With an odd `num`, the last right half is
 *   kept. It may be `src`.
 * @param num How many items to pack.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function p32(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords('p32', 'src', src, num);
  checkWords('p32', 'dest', dest, Math.ceil(num / 2));
  const [from, to] = [halvesOf(src.slice(0, num)), halvesOf(dest)];
  for (let i = 0; i < num; i++) to[i ^ 1] = from[2 * i + 1];
}

/**
 * Unpacks half words, each to the left of a word of its own.
 *
 * @param src The 32-bit items, two to a word, the first at the left.
 * @param dest Receives them in `num` words, whose right halves become zero. It may be `src`.
 * @param num How many items to unpack.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function u32(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords('u32', 'dest', dest, num);
  checkWords('u32', 'src', src, Math.ceil(num / 2));
  const [from, to] = [halvesOf(src.slice(0, Math.ceil(num / 2))), halvesOf(dest)];
  for (let i = 0; i < num; i++) {
    to[2 * i] = 0;
    to[2 * i + 1] = from[i ^ 1];
  }
}
