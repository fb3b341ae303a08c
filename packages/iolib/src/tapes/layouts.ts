// How IBM and CDC machines laid out the items of a record.
import {
  bytesFromWords,
  type CharacterCode,
  copyBits,
  decodeText,
  encodeText,
  fromCrayWords,
  type NumberFormat,
  toCrayWords,
  wordsFromBytes,
} from '@coslib/word';
import type { WordType } from '../items/items.ts';
import type { Layout } from '../unformatted/layout.ts';

export type Machine = 'IBM' | 'CDC';

/** The format of each type, and the bits of one item. A complex item is two reals. */
type Formats = Readonly<Record<Exclude<WordType, 'untyped'>, readonly [NumberFormat, number]>>;

const FORMATS: Readonly<Record<Machine, Formats>> = {
  IBM: {
    integer: ['int32', 32],
    short: ['int16', 16],
    real: ['ibm32', 32],
    double: ['ibm64', 64],
    complex: ['ibm32', 64],
    logical: ['ibmlogical32', 32],
  },
  CDC: {
    integer: ['cdcint60', 60],
    short: ['cdcint60', 60],
    real: ['cdc60', 60],
    double: ['cdc120', 120],
    complex: ['cdc60', 120],
    logical: ['cdclogical60', 60],
  },
};

export type TextLayout = Pick<Layout, 'characterBits' | 'putText' | 'getText'>;

export function textLayout(code: CharacterCode): TextLayout {
  return {
    characterBits: code === 'display' ? 6 : 8,
    putText: (text: string, into: Uint8Array, bitOffset: number): number =>
      encodeText(code, text, { into, bitOffset }).invalid,
    getText: (count: number, bytes: Uint8Array, bitOffset: number): string =>
      decodeText(code, bytes, { count, bitOffset }),
  };
}

export function foreignLayout(machine: Machine, code: CharacterCode): Layout {
  const formats = FORMATS[machine];
  return {
    ...textLayout(code),
    // An untyped word is 64 bits even to a CDC machine, so it cannot keep to that machine's words.
    alignment: (type?: WordType): number => (machine === 'IBM' ? 8 : type === 'untyped' ? 1 : 60),
    itemBits: (type: WordType): number => (type === 'untyped' ? 64 : formats[type][1]),
    putWords(type: WordType, words: BigUint64Array, into: Uint8Array, bitOffset: number): number {
      if (type !== 'untyped')
        return fromCrayWords(formats[type][0], words, { into, bitOffset, double: type === 'double' }).overflows;
      copyBits(bytesFromWords(words), 0, into, bitOffset, 64 * words.length);
      return 0;
    },
    getWords(type: WordType, into: BigUint64Array, bytes: Uint8Array, bitOffset: number): void {
      if (type === 'untyped') {
        const aligned = new Uint8Array(8 * into.length);
        copyBits(bytes, bitOffset, aligned, 0, 64 * into.length);
        wordsFromBytes(aligned, { into });
      } else {
        const double = type === 'double';
        toCrayWords(formats[type][0], bytes, {
          into,
          bitOffset,
          double,
          count: double ? into.length / 2 : into.length,
        });
      }
    },
  };
}
