import { badArgument, checkRange, describeValue } from '../checks.ts';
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

const CHARACTERS_PER_CALL = 8192;

/** One character for each byte. `TextDecoder` will not do: its Latin-1 is Windows-1252. */
export function latin1Text(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHARACTERS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHARACTERS_PER_CALL));
  }
  return text;
}

export function latin1Bytes(routine: string, text: string): Uint8Array {
  if (typeof text !== 'string') throw badArgument(routine, `text must be a string, not ${describeValue(text)}`);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0xff) {
      const character = String.fromCodePoint(text.codePointAt(i) as number);
      throw badArgument(routine, `character ${i + 1} of the text, "${character}", has no 8-bit code`);
    }
    bytes[i] = code;
  }
  return bytes;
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
  const codes = latin1Bytes('packCharacters', text);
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
  return latin1Text(new Uint8Array(length).map((_, i) => bytes[placeOf(i, length, perWord, justify)]));
}
