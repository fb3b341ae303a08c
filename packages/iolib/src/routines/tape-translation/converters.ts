// The converters of single items, from Cray words to Cray words. A foreign item is at the right of its word or words.
import { fromCrayWords, readBits, toCrayWords, writeBits } from '@coslib/word';
import { type WordType, wordsPerItem } from '../../items/items.ts';
import { foreignLayout, type Machine } from '../../tapes/layouts.ts';

export type ConvertedType = WordType | 'character' | 'logical byte';

export type Converter = (words: readonly bigint[]) => bigint[];

interface Codec {
  /** The bits in each of the words that hold a foreign item. */
  readonly widths: readonly number[];
  get(bytes: Uint8Array): bigint[];
  put(words: readonly bigint[], bytes: Uint8Array): void;
}

function codecOf(machine: Machine, type: ConvertedType): Codec {
  const layout = foreignLayout(machine, machine === 'IBM' ? 'ebcdic-tape' : 'display');
  if (type === 'character') {
    return {
      widths: [layout.characterBits],
      get: (bytes: Uint8Array): bigint[] => [BigInt(layout.getText(1, bytes, 0).charCodeAt(0))],
      put: ([word]: readonly bigint[], bytes: Uint8Array): void =>
        void layout.putText(String.fromCharCode(Number(word & 0x7fn)), bytes, 0),
    };
  }
  if (type === 'logical byte') {
    return {
      widths: [8],
      get: (bytes: Uint8Array): bigint[] => [...toCrayWords('ibmlogical8', bytes, { count: 1 }).words],
      put: ([word]: readonly bigint[], into: Uint8Array): void =>
        void fromCrayWords('ibmlogical8', BigUint64Array.of(word), { into }),
    };
  }
  const bits = layout.itemBits(type);
  return {
    widths: bits > 64 ? [bits / 2, bits / 2] : [bits],
    get(bytes: Uint8Array): bigint[] {
      const words = new BigUint64Array(wordsPerItem(type));
      layout.getWords(type, words, bytes, 0);
      return [...words];
    },
    put: (words: readonly bigint[], bytes: Uint8Array): void =>
      void layout.putWords(type, BigUint64Array.from(words.slice(0, wordsPerItem(type))), bytes, 0),
  };
}

export function inputConverter(machine: Machine, type: ConvertedType): Converter {
  return (words: readonly bigint[]): bigint[] => {
    const { widths, get } = codecOf(machine, type);
    const bytes = new Uint8Array(16);
    for (const [i, width] of widths.entries()) writeBits(bytes, i * width, width, BigInt.asUintN(width, words[i]));
    return get(bytes);
  };
}

export function outputConverter(machine: Machine, type: ConvertedType): Converter {
  return (words: readonly bigint[]): bigint[] => {
    const { widths, put } = codecOf(machine, type);
    const bytes = new Uint8Array(16);
    put(words, bytes);
    return widths.map((width, i) => readBits(bytes, i * width, width));
  };
}
