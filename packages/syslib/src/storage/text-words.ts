// Text as the Cray's libraries pass it: in words, and ended by a null.
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { bytesToText, textToBytes } from '@coslib/word/library';

/** Left-justified text in at least one word, filled with nulls (L form) or another character. */
export function textToWords(text: string, fill = '\0'): BigUint64Array {
  return wordsFromBytes(textToBytes(text.padEnd(8 * Math.max(1, Math.ceil(text.length / 8)), fill)));
}

export function textToWord(text: string, fill = '\0'): bigint {
  return textToWords(text, fill)[0];
}

/** The text up to the first null. */
export function wordsToText(words: BigUint64Array): string {
  const bytes = bytesFromWords(words);
  const end = bytes.indexOf(0);
  return bytesToText(end < 0 ? bytes : bytes.subarray(0, end));
}

export function wordToText(word: bigint): string {
  return wordsToText(BigUint64Array.of(word));
}
