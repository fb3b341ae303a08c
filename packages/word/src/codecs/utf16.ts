/** Which UTF-16 a saved text file is in, if either: by its byte-order mark, or by the zero bytes that ASCII gets. */
export function utf16EncodingOf(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c = a, d = b] = head;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0) ? 'utf-16be' : undefined;
}
