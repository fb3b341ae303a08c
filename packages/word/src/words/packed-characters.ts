import { badArgument, checkRange, describeValue } from '../checks.ts';
import { bytesToText, textToBytes } from './latin1.ts';
import { bytesFromWords, wordsFromBytes } from './words.ts';

/** How characters lie in words. */
export interface PackOptions {
  /** Characters in each word, 1 to 8. Default 8. */
  readonly perWord?: number;
  /** Where the characters sit in a word that they do not fill. Default left. */
  readonly justify?: 'left' | 'right';
  /** The byte in unused positions. Default blank when justified left (FORTRAN's H), zero when right (R). */
  readonly fill?: number;
}

/** How characters lie in words, and how many to take. */
export interface UnpackOptions extends Omit<PackOptions, 'fill'> {
  /** The number of characters. Default all that the words hold, fill included. */
  readonly length?: number;
}

function checkPacking(routine: string, perWord: number, justify: string): void {
  checkRange(routine, 'perWord', perWord, 1, 8);
  if (justify !== 'left' && justify !== 'right') {
    throw badArgument(routine, `justify must be "left" or "right", not ${describeValue(justify)}`);
  }
}

/** The byte that holds character `index` of `length`. */
function placeOf(index: number, length: number, perWord: number, justify: string): number {
  const word = Math.floor(index / perWord);
  const held = Math.min(perWord, length - word * perWord);
  return 8 * word + (justify === 'left' ? 0 : 8 - held) + (index % perWord);
}

/**
 * Packs text into Cray words, as 8-bit characters from the left.
 *
 * @param text The text to pack.
 * @param options `perWord`, the characters in each word (default 8); `justify`, `left` (the default) or `right`; and
 *   `fill`, the byte in unused places (default blank at the left, zero at the right).
 * @returns As many words as the text needs.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function packCharacters(text: string, options: PackOptions = {}): BigUint64Array {
  const { perWord = 8, justify = 'left', fill = justify === 'left' ? 0x20 : 0 } = options;
  checkPacking('packCharacters', perWord, justify);
  checkRange('packCharacters', 'fill', fill, 0, 0xff);
  const codes = textToBytes(text, 'packCharacters');
  const bytes = new Uint8Array(8 * Math.ceil(codes.length / perWord)).fill(fill);
  for (let i = 0; i < codes.length; i++) bytes[placeOf(i, codes.length, perWord, justify)] = codes[i];
  return wordsFromBytes(bytes);
}

/**
 * Reads the 8-bit characters of Cray words as text.
 *
 * @param words One word, or an array of them.
 * @param options `perWord`, the characters in each word (default 8); `justify`, `left` (the default) or `right`; and
 *   `length`, how many characters to take.
 * @returns The text, by default with any blanks or nulls that fill the words.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function unpackCharacters(words: BigUint64Array | bigint, options: UnpackOptions = {}): string {
  const bytes = bytesFromWords(typeof words === 'bigint' ? BigUint64Array.of(words) : words);
  const { perWord = 8, justify = 'left', length = (bytes.length / 8) * perWord } = options;
  checkPacking('unpackCharacters', perWord, justify);
  checkRange('unpackCharacters', 'length', length, 0, (bytes.length / 8) * perWord);
  return bytesToText(new Uint8Array(length).map((_, i) => bytes[placeOf(i, length, perWord, justify)]));
}
