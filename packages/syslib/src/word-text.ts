// The helpers of word that ./library offers too. Code in coslib imports them from word.
import * as home from '@coslib/word/library';

/**
 * Packs text into words, eight characters to each, from the left.
 *
 * @param text The text to pack.
 * @param fill The character for the rest of the last word: a null, the default, or a blank.
 * @returns As many words as it needs, and at least one.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 */
export function textToWords(text: string, fill = '\0'): BigUint64Array {
  return home.textToWords(text, fill);
}

/**
 * Packs text into one word, from the left.
 *
 * @param text The text, of which the first 8 characters are taken.
 * @param fill The character for the rest of the word: a null, the default, or a blank.
 * @returns The word, unsigned.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 */
export function textToWord(text: string, fill = '\0'): bigint {
  return home.textToWord(text, fill);
}

/**
 * Unpacks text from words.
 *
 * @param words Eight characters to each, from the left.
 * @returns The characters before the first null, or all if there is none.
 */
export function wordsToText(words: BigUint64Array): string {
  return home.wordsToText(words);
}

/**
 * Unpacks text from one word.
 *
 * @param word Eight characters, from the left.
 * @returns The characters before the first null, or all if there is none.
 */
export function wordToText(word: bigint): string {
  return home.wordToText(word);
}

/**
 * Shows a word in octal.
 *
 * @param word Any 64 bits, unsigned.
 * @returns 22 digits, leading zeros included.
 */
export function octalWord(word: bigint): string {
  return home.octalWord(word);
}

/**
 * Shows a word as text, for a dump.
 *
 * @param word Any 64 bits.
 * @returns Its 8 characters, with a full stop for each that does not print.
 */
export function printableWord(word: bigint): string {
  return home.printableWord(word);
}
