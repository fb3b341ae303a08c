// Extents for the signature tables. Packed data is declared as words, so that a program's arrays are used in place
// and the cost of a call does not grow with the position.

/** The words that reach to the end of `count` bytes from byte `start`, which counts from 1. */
export function wordsOfBytes(start: string, count: string): string {
  return `(${start} + ${count} + 6) / 8`;
}
