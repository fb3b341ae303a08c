import { badArgument, checkRange, describeValue } from '../checks.ts';
import { bytesToText, textToBytes } from './latin1.ts';
import { bytesFromWords, wordsFromBytes } from './words.ts';

export interface PackOptions {
  /** Characters in each word, 1 to 8. Default 8. */
  readonly perWord?: number;
  /** Where the characters sit in a word that they do not fill. Default left. */
  readonly justify?: 'left' | 'right';
  /** The byte in unused positions. Default blank when justified left (FORTRAN's H), zero when right (R). */
  readonly fill?: number;
}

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

/** Text as words of 8-bit characters. */
export function packCharacters(text: string, options: PackOptions = {}): BigUint64Array {
  const { perWord = 8, justify = 'left', fill = justify === 'left' ? 0x20 : 0 } = options;
  checkPacking('packCharacters', perWord, justify);
  checkRange('packCharacters', 'fill', fill, 0, 0xff);
  const codes = textToBytes(text, 'packCharacters');
  const bytes = new Uint8Array(8 * Math.ceil(codes.length / perWord)).fill(fill);
  for (let i = 0; i < codes.length; i++) bytes[placeOf(i, codes.length, perWord, justify)] = codes[i];
  return wordsFromBytes(bytes);
}

/** The text in a word or words: the inverse of `packCharacters`. */
export function unpackCharacters(words: BigUint64Array | bigint, options: UnpackOptions = {}): string {
  const bytes = bytesFromWords(typeof words === 'bigint' ? BigUint64Array.of(words) : words);
  const { perWord = 8, justify = 'left', length = (bytes.length / 8) * perWord } = options;
  checkPacking('unpackCharacters', perWord, justify);
  checkRange('unpackCharacters', 'length', length, 0, (bytes.length / 8) * perWord);
  return bytesToText(new Uint8Array(length).map((_, i) => bytes[placeOf(i, length, perWord, justify)]));
}
