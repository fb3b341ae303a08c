// EBCDIC to and from ASCII.
import { decodeText, encodeText, packCharacters, type UnpackOptions, unpackCharacters } from '@coslib/word';
import { checkArray, checkInteger } from '@coslib/word/library';
import { bytesAt, type Packed, storeBytes } from '../packed.ts';

function layoutOf(routine: string, isb: number, num: number, npw: number): Required<UnpackOptions> | undefined {
  checkInteger(routine, 'isb', isb);
  checkInteger(routine, 'num', num);
  checkInteger(routine, 'npw', npw);
  if (isb < 1 || num < 0 || npw === 0 || Math.abs(npw) > 8) return undefined;
  return { perWord: Math.abs(npw), justify: npw > 0 ? 'left' : 'right', length: num };
}

function folded(text: string, upper: number | boolean): string {
  return upper ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;
}

/**
 * Converts EBCDIC text to ASCII in Cray words. A code that is no printing character becomes a blank.
 *
 * The table is the Cray's. It differs from IBM's code page 037 in `[`, `]` and `|`, which it takes from AD, BD and 6A,
 * and in `^`, from 5F. For a code page, or for a string, use `decodeText` of `@coslib/word`.
 *
 * @param src The EBCDIC text: bytes, or words of eight.
 * @param isb The byte of `src`, from 1, at which the text starts.
 * @param dest Receives the ASCII, in ceil(num / abs(npw)) words, the first character leftmost. It may be `src`.
 * @param num How many characters to convert.
 * @param npw The characters in each Cray word: 1 to 8 at the left, before blanks, or -1 to -8 at the right, after
 *   zeros. A last word with fewer characters is filled in the same way.
 * @param upper Anything but 0 or false turns small letters into capitals.
 * @returns 0, or -1 with nothing converted if `isb`, `num` or `npw` is out of range.
 * @throws `BAD_ARGUMENT` if an array is too short, or an argument is of the wrong type.
 */
export function uscctc(
  src: Packed,
  isb: number,
  dest: BigUint64Array,
  num: number,
  npw: number,
  upper: number | boolean = 0,
): number {
  const layout = layoutOf('uscctc', isb, num, npw);
  if (layout === undefined) return -1;
  checkArray('uscctc', 'dest', dest, BigUint64Array, Math.ceil(num / layout.perWord));
  const text = decodeText('ebcdic-uscctc', bytesAt('uscctc', 'src', src, isb - 1, num));
  dest.set(packCharacters(folded(text, upper), layout));
  return 0;
}

/**
 * Converts ASCII text in Cray words to EBCDIC. A character that does not print becomes a blank.
 *
 * @param src The ASCII, in ceil(num / abs(npw)) words.
 * @param dest Receives the IBM data: bytes, or words of eight. Other bytes are kept. It may be `src`.
 * @param isb The byte of `dest`, from 1, at which the data starts.
 * @param num How many characters to convert.
 * @param npw The characters in each Cray word: 1 to 8 at the left, before blanks, or -1 to -8 at the right, after
 *   zeros.
 * @param upper Anything but 0 or false turns small letters into capitals.
 * @returns 0, or -1 with nothing converted if `isb`, `num` or `npw` is out of range.
 * @throws `BAD_ARGUMENT` if an array is too short, or an argument is of the wrong type.
 */
export function usccti(
  src: BigUint64Array,
  dest: Packed,
  isb: number,
  num: number,
  npw: number,
  upper: number | boolean = 0,
): number {
  const layout = layoutOf('usccti', isb, num, npw);
  if (layout === undefined) return -1;
  const length = Math.ceil(num / layout.perWord);
  checkArray('usccti', 'src', src, BigUint64Array, length);
  const text = unpackCharacters(src.subarray(0, length), layout);
  storeBytes('usccti', 'dest', dest, isb - 1, encodeText('ebcdic-uscctc', folded(text, upper)).bytes);
  return 0;
}
