import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { bytesToText, textToBytes } from '@coslib/word/library';
import { type WordType, wordsPerItem } from '../items/items.ts';

/** How a machine lays out the items of an unformatted record. Places and sizes are in bits. */
export interface Layout {
  readonly characterBits: number;
  /** Items of a type start at a multiple of this, and with no type, records end at one. Blanks fill the gap. */
  alignment(type?: WordType): number;
  itemBits(type: WordType): number;
  /** Returns how many values did not fit. */
  putWords(type: WordType, words: BigUint64Array, bytes: Uint8Array, bit: number): number;
  getWords(type: WordType, words: BigUint64Array, bytes: Uint8Array, bit: number): void;
  /** Returns how many characters have no code. */
  putText(text: string, bytes: Uint8Array, bit: number): number;
  getText(length: number, bytes: Uint8Array, bit: number): string;
}

export const CRAY_LAYOUT: Layout = {
  characterBits: 8,
  alignment: (): number => 64,
  itemBits: (type: WordType): number => 64 * wordsPerItem(type),
  putWords(_type: WordType, words: BigUint64Array, bytes: Uint8Array, bit: number): number {
    bytesFromWords(words, { into: bytes.subarray(bit / 8) });
    return 0;
  },
  getWords(_type: WordType, words: BigUint64Array, bytes: Uint8Array, bit: number): void {
    wordsFromBytes(bytes.subarray(bit / 8, bit / 8 + 8 * words.length), { into: words });
  },
  putText(text: string, bytes: Uint8Array, bit: number): number {
    bytes.set(textToBytes(text), bit / 8);
    return 0;
  },
  getText: (length: number, bytes: Uint8Array, bit: number): string =>
    bytesToText(bytes.subarray(bit / 8, bit / 8 + length)),
};

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}
