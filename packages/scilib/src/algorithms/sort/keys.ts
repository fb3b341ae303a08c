// Brings the words that hold each record's key into the shared memory, one key after another.

import { copyIn, type Scratch, signedHalvesOf, viewAt } from '@coslib/word/library';
import type { Words } from '../vector/words.ts';

export interface RecordLayout {
  readonly count: number;
  readonly recordWords: number;
  readonly keyWords: number;
}

function packWords(halves: Int32Array, { count, recordWords, keyWords }: RecordLayout, keys: Int32Array): void {
  for (let record = 0, to = 0; record < count; record++) {
    for (let at = 2 * record * recordWords, end = at + 2 * keyWords; at < end; at++) keys[to++] = halves[at];
  }
}

function packIntegers(data: Int32Array, { count, recordWords, keyWords }: RecordLayout, keys: Int32Array): void {
  for (let record = 0, to = 0; record < count; record++) {
    for (let at = record * recordWords, end = at + keyWords; at < end; at++) {
      keys[to++] = data[at];
      keys[to++] = data[at] >> 31;
    }
  }
}

/** The last key may end within a word, and the data with it; the missing bytes read as 0. */
function packBytes(data: Uint8Array, { count, recordWords, keyWords }: RecordLayout, keys: Int32Array): void {
  for (let record = 0, to = 0; record < count; record++) {
    for (let at = 8 * record * recordWords, end = at + 8 * keyWords; at < end; at += 4) {
      keys[to++ ^ 1] = (data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3];
    }
  }
}

/** Returns the address of the keys, which are a copy. */
export function packKeys(scratch: Scratch, data: Words | Uint8Array, layout: RecordLayout): number {
  const words = layout.count * layout.keyWords;
  const address = scratch.bytes(8 * words);
  const keys = viewAt(Int32Array, address, 2 * words);
  if (data.BYTES_PER_ELEMENT === 1) packBytes(data as Uint8Array, layout, keys);
  else if (data.BYTES_PER_ELEMENT === 4) packIntegers(data as Int32Array, layout, keys);
  else if (layout.recordWords > layout.keyWords) packWords(signedHalvesOf(data as Words), layout, keys);
  else copyIn(data as Words, 0, words, address);
  return address;
}
