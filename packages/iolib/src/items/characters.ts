// Characters in Cray words, eight to a word from the left. Positions count characters from 0.
import { bytesToText, textToBytes } from '@coslib/word/library';

/** JavaScript's words have their leftmost byte last. */
const MIRROR = 7;

function bytesOf(words: BigUint64Array): Uint8Array {
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
}

/** Short if the words end first. */
export function getCharacters(words: BigUint64Array, first: number, count: number): string {
  const source = bytesOf(words);
  const bytes = new Uint8Array(Math.max(0, Math.min(count, source.length - first)));
  for (let i = 0; i < bytes.length; i++) bytes[i] = source[(first + i) ^ MIRROR];
  return bytesToText(bytes);
}

export function setCharacters(words: BigUint64Array, first: number, text: string): void {
  const target = bytesOf(words);
  const bytes = textToBytes(text);
  for (let i = 0; i < bytes.length; i++) target[(first + i) ^ MIRROR] = bytes[i];
}
