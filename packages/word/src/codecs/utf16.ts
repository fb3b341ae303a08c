/**
 * Tells whether a text file is in UTF-16, by its byte order mark or by the zeros in its first two characters.
 *
 * @param head The file's first four bytes, or all that it has.
 * @returns The encoding's name for `TextDecoder`, or undefined if it is not UTF-16.
 */
export function utf16EncodingOf(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c = a, d = b] = head;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0) ? 'utf-16be' : undefined;
}
