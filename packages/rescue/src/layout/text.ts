// Text values, which are Latin-1 bytes filled out to a fixed length.
import { bytesToText } from '@coslib/word/library';

/** Where a text ends without its trailing blanks and zero bytes. */
export function trimmedEnd(bytes: Uint8Array, start: number, length: number): number {
  let end = start + length;
  while (end > start && (bytes[end - 1] === 0x20 || bytes[end - 1] === 0)) end--;
  return end;
}

/** Text number `index`, from 0, of those of `length` characters in `bytes`, trimmed on the right. */
export function textOf(bytes: Uint8Array, index: number, length: number): string {
  return bytesToText(bytes.subarray(index * length, trimmedEnd(bytes, index * length, length)));
}
