import { bytesToText, decodeStoredText } from '@coslib/word/library';

const MOST_HELD = 65_536;

/** Whether any of the bytes is beyond ASCII. */
export function hasAccents(bytes: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let i = start; i < end; i++) bits |= bytes[i];
  return bits >= 0x80;
}

/** Holds the rest of a record that is not plain ASCII, until it can be seen whether it is UTF-8 or Latin-1. */
export class AccentedText {
  #held = '';

  get isEmpty(): boolean {
    return this.#held === '';
  }

  add(bytes: Uint8Array, start: number, end: number): void {
    this.#held += bytesToText(bytes, start, end);
  }

  /** The text that is ready: all at the end of the record, and before that none unless much is held. */
  take(isLast: boolean): string {
    const held = this.#held;
    if (!isLast && held.length < MOST_HELD) return '';
    // The last character may be a sequence that the next piece finishes.
    const open = isLast ? '' : (/[\xc0-\xff][\x80-\xbf]{0,2}$/.exec(held.slice(-3))?.[0] ?? '');
    this.#held = open;
    return decodeStoredText(held.slice(0, held.length - open.length));
  }
}
