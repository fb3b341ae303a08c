// Text as the Cray's libraries pass it, in words and ended by a null, and words as dumps show them.
import { bytesToText, textToBytes } from './latin1.ts';
import { unpackCharacters } from './packed-characters.ts';
import { bytesFromWords, wordsFromBytes } from './words.ts';

/** Left-justified text in at least one word, with the rest `fill`: nulls (FORTRAN's L form) or blanks (H). */
export function textToWords(text: string, fill = '\0'): BigUint64Array {
  return wordsFromBytes(textToBytes(text.padEnd(8 * Math.max(1, Math.ceil(text.length / 8)), fill)));
}

/** The first 8 characters of `text`, left-justified, with the rest of the word `fill`. */
export function textToWord(text: string, fill = '\0'): bigint {
  return textToWords(text, fill)[0];
}

/** The text in `words`, up to the first null. */
export function wordsToText(words: BigUint64Array): string {
  const bytes = bytesFromWords(words);
  const end = bytes.indexOf(0);
  return bytesToText(end < 0 ? bytes : bytes.subarray(0, end));
}

/** The text in `word`, up to the first null. `unpackCharacters` gives all 8 characters. */
export function wordToText(word: bigint): string {
  return wordsToText(BigUint64Array.of(word));
}

/** The 8 characters of `word`, with a full stop for each that does not print. */
export function printableWord(word: bigint): string {
  return unpackCharacters(word).replace(/[^ -~]/g, '.');
}

/** An unsigned `word` as 22 octal digits. */
export function octalWord(word: bigint): string {
  return word.toString(8).padStart(22, '0');
}
