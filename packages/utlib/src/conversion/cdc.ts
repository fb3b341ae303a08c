// CDC data. U6064 and P6460 pass between a stream of 60-bit items and words that hold one at their left; the
// other routines work on such words. Source and destination may be the same array.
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

/** Spreads `num` items, from bit `isb` (counted from 0) of a stream, to the left of a word each. */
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

/** Squeezes the left 60 bits of `num` words into a stream, from its bit `isb` (counted from 0). */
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

/** CDC ones' complement integers to Cray integers. */
export function int6064(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords('int6064', 'dest', dest, num);
  dest.set(fromCdc('int6064', 'cdcint60', src, num));
}

/** Cray integers to CDC integers. Magnitudes saturate at 2^59 - 1. */
export function int6460(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  toCdc('int6460', 'cdcint60', src, dest, num);
}

/** CDC reals to Cray reals. */
export function fp6064(src: BigUint64Array, dest: CrayReals, num: number): void {
  const words = craySide('fp6064', 'dest', dest, 'Float64Array', num, 1);
  const reals = fromCdc('fp6064', 'cdc60', src, num);
  if (words) words.set(reals);
  else crayToNumbers(reals, { into: dest as Float64Array });
}

/** Cray reals to CDC reals. */
export function fp6460(src: CrayReals, dest: BigUint64Array, num: number): void {
  const words = craySide('fp6460', 'src', src, 'Float64Array', num, 1);
  toCdc('fp6460', 'cdc60', words ?? numbersToCray((src as Float64Array).subarray(0, num)).words, dest, num);
}

/** `num` display codes, from character `sc` of words that hold ten, to ASCII in blank-filled words. */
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

/** `num` ASCII characters, from character `sc`, to display codes in blank-filled words of ten. */
export function ascdc(src: Packed, sc: number, dest: BigUint64Array, num: number): void {
  checkRange('ascdc', 'sc', sc, 1);
  checkRange('ascdc', 'num', num, 0);
  const length = Math.ceil(num / CODES_PER_WORD);
  checkArray('ascdc', 'dest', dest, BigUint64Array, length);
  const text = bytesToText(bytesAt('ascdc', 'src', src, sc - 1, num)).padEnd(CODES_PER_WORD * length);
  u6064(encodeText('display', text).bytes, 0, dest, length);
}

/** Packs the left halves of `num` words two to a word. */
export function p32(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords('p32', 'src', src, num);
  checkWords('p32', 'dest', dest, Math.ceil(num / 2));
  const [from, to] = [halvesOf(src.slice(0, num)), halvesOf(dest)];
  for (let i = 0; i < num; i++) to[i ^ 1] = from[2 * i + 1];
}

/** Spreads `num` half words, each to the left of a word. */
export function u32(src: BigUint64Array, dest: BigUint64Array, num: number): void {
  checkWords('u32', 'dest', dest, num);
  checkWords('u32', 'src', src, Math.ceil(num / 2));
  const [from, to] = [halvesOf(src.slice(0, Math.ceil(num / 2))), halvesOf(dest)];
  for (let i = 0; i < num; i++) {
    to[2 * i] = 0;
    to[2 * i + 1] = from[i ^ 1];
  }
}
