// A dataset does not say how its text is encoded. Jobs store Latin-1, a byte to a column; other writers store UTF-8.
// The two are told apart line by line, since Latin-1 is very seldom valid as UTF-8.
import { bytesToText, textToBytes } from './latin1.ts';

const BEYOND_ASCII = /[^\0-\x7f]/;
/** Latin-1 that is valid UTF-8 by chance: one accented letter and then a sign, as in `groß«`, `×½` or `é »`. */
const LETTER_AND_SIGN =
  /(?:[\xc9\xd6\xd7\xdc\xdf][\xa0\xab\xad\xae\xb0\xb2-\xb4\xb7\xbb-\xbe]|[\xe0\xe9]\xa0\xbb)(?![\x80-\xff])/g;

/**
 * Works out what a stored line says, given that a dataset does not record its encoding.
 *
 * @param line A character for each stored byte.
 * @returns The line read as UTF-8 if it is that, and otherwise unchanged, as Latin-1.
 */
export function decodeStoredText(line: string): string {
  if (!BEYOND_ASCII.test(line) || /[^\0-\xff]/.test(line) || !BEYOND_ASCII.test(line.replace(LETTER_AND_SIGN, '')))
    return line;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(textToBytes(line));
  } catch {
    return line;
  }
}

/**
 * Prepares a line to be stored in a dataset.
 *
 * @param line Any text.
 * @returns A character for each byte to store: the line itself if Latin-1 can hold it, and otherwise its UTF-8.
 */
export function encodeStoredText(line: string): string {
  return /[^\0-\xff]/.test(line) ? bytesToText(new TextEncoder().encode(line)) : line;
}
