// Text and data as 64-bit words.
import { bytesToText, textToBytes } from '../blocked/characters.ts';

export function bytesToWords(bytes: Uint8Array, words: BigUint64Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = 0; i < bytes.length >>> 3; i++) words[i] = view.getBigUint64(8 * i);
}

export function wordsToBytes(words: BigUint64Array, bytes: Uint8Array = new Uint8Array(8 * words.length)): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = 0; i < words.length; i++) view.setBigUint64(8 * i, words[i]);
  return bytes.subarray(0, 8 * words.length);
}

/** Left-justified text in at least one word, filled with nulls (L form) or another character. */
export function textToWords(text: string, fill = '\0'): BigUint64Array {
  const words = new BigUint64Array(Math.max(1, Math.ceil(text.length / 8)));
  bytesToWords(textToBytes(text.padEnd(8 * words.length, fill)), words);
  return words;
}

export function textToWord(text: string, fill = '\0'): bigint {
  return textToWords(text, fill)[0];
}

/** The text up to the first null. */
export function wordsToText(words: BigUint64Array): string {
  const bytes = wordsToBytes(words);
  const end = bytes.indexOf(0);
  return bytesToText(end < 0 ? bytes : bytes.subarray(0, end));
}

export function wordToText(word: bigint): string {
  return wordsToText(BigUint64Array.of(word));
}
