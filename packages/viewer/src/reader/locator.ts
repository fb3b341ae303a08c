// An IBM or CDC record arrives whole, with only the place where its framing starts. Its bytes are found in the input by
// comparison, so that the index need not know each framing, and whatever it points at is equal to the record.
import type { Source } from '@coslib/rescue';
import { fillFrom } from './cached-source.ts';

/** More than all the descriptors that can lie between two parts of a record. */
const LONGEST_FRAMING = 64;
/** A shorter match may be chance, and would lose the trail. */
const SHORTEST_MATCH = 16;
const WINDOW_BYTES = 262_144;

export interface Match {
  readonly at: number;
  readonly length: number;
}

export class Locator {
  readonly #source: Source;
  readonly #buffer = new Uint8Array(WINDOW_BYTES);
  #window: Uint8Array = this.#buffer.subarray(0, 0);
  #base = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Where `bytes` goes on from `from`, a little after `near` in the input. */
  match(bytes: Uint8Array, from: number, end: number, near: number): Match | undefined {
    for (let at = near; at <= near + LONGEST_FRAMING; at++) {
      const length = this.#commonLength(bytes, from, end, at);
      if (length >= Math.min(SHORTEST_MATCH, end - from)) return { at, length };
    }
    return undefined;
  }

  #commonLength(bytes: Uint8Array, from: number, end: number, at: number): number {
    let length = 0;
    while (from + length < end) {
      const position = at + length;
      if (position < this.#base || position >= this.#base + this.#window.length) {
        this.#base = position;
        this.#window = fillFrom(this.#source, this.#buffer, position);
      }
      const window = this.#window;
      const shift = at - this.#base;
      const stop = Math.min(end - from, window.length - shift);
      while (length < stop && window[shift + length] === bytes[from + length]) length++;
      if (length < stop || window.length === 0) break;
    }
    return length;
  }
}
