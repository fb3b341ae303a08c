// Text as the Cray's libraries pass it, in words and ended by a null, and words as dumps show them.
import { bytesToText, textToBytes } from './latin1.ts';
import { unpackCharacters } from './packed-characters.ts';
import { bytesFromWords, wordsFromBytes } from './words.ts';

/**
 * Packs text into words, eight characters to each, from the left.
 *
 * @param text The text to pack.
 * @param fill The character for the rest of the word: a null (FORTRAN's L form, the default) or a blank (H).
 * @returns As many words as it needs, and at least one.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 */
export function textToWords(text: string, fill = '\0'): BigUint64Array {
  return wordsFromBytes(textToBytes(text.padEnd(8 * Math.max(1, Math.ceil(text.length / 8)), fill)));
}

/**
 * Packs text into one word, from the left.
 *
 * @param text The text, of which the first 8 characters are taken.
 * @param fill The character for the rest of the word: a null (FORTRAN's L form, the default) or a blank (H).
 * @returns The word, unsigned.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 */
export function textToWord(text: string, fill = '\0'): bigint {
  return textToWords(text, fill)[0];
}

/**
 * Reads text that is ended by a null from words.
 *
 * @param words Eight characters to each, from the left.
 * @returns The characters before the first null, or all if there is none.
 */
export function wordsToText(words: BigUint64Array): string {
  const bytes = bytesFromWords(words);
  const end = bytes.indexOf(0);
  return bytesToText(end < 0 ? bytes : bytes.subarray(0, end));
}

/**
 * Reads text that is ended by a null from one word. `unpackCharacters` gives all 8 characters.
 *
 * @param word Eight characters, from the left.
 * @returns The characters before the first null, or all if there is none.
 */
export function wordToText(word: bigint): string {
  return wordsToText(BigUint64Array.of(word));
}

/**
 * Shows a word as text, for a dump.
 *
 * @param word Any 64 bits.
 * @returns Its 8 characters, with a full stop for each that does not print.
 */
export function printableWord(word: bigint): string {
  return unpackCharacters(word).replace(/[^ -~]/g, '.');
}

/**
 * Shows a word in octal.
 *
 * @param word Any 64 bits, unsigned.
 * @returns 22 digits, leading zeros included.
 */
export function octalWord(word: bigint): string {
  return word.toString(8).padStart(22, '0');
}
