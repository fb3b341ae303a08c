// CHARACTER and Hollerith arguments.
import type { CallArgument } from '@coslib/core-cpu/library';
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { bytesToText, textToBytes } from '@coslib/word/library';
import { argumentWords, type Call } from './call.ts';

/** A copy of some bytes of the program's memory, and a way to store those that have been changed in it. */
export interface ByteCopy {
  readonly bytes: Uint8Array;
  store(): void;
}

export interface WordCopy {
  readonly words: BigUint64Array;
  store(): void;
}

/** The keywords whose values may be longer than a word, with their most characters. */
const LONG_VALUES: Readonly<Record<string, number>> = { PDN: 15, OWN: 15, USER: 15, TEXT: 240, NOTES: 480 };

/** The bytes from an argument to the end of the field. */
export function bytesLeft({ cpu }: Call, { address, bitOffset }: CallArgument): number {
  return Math.max(1, 8 * (cpu.memory.words.length - address) - (bitOffset >> 3));
}

export function copyBytes(call: Call, name: string, { address, bitOffset }: CallArgument, count: number): ByteCopy {
  const skipped = bitOffset >> 3;
  const words = argumentWords(call, name, address, count === 0 ? 0 : Math.ceil((skipped + count) / 8));
  const before = bytesFromWords(words);
  const after = before.slice();
  const store = (): void => {
    // Another argument may share these words, so what is there now is kept wherever this copy is unchanged.
    const merged = bytesFromWords(words).map((byte, i) => (after[i] === before[i] ? byte : after[i]));
    words.set(wordsFromBytes(merged));
  };
  return { bytes: after.subarray(skipped, skipped + count), store };
}

/** Whether an argument is CHARACTER data that starts inside a word. */
export function startsInsideWord({ bitLength, bitOffset }: CallArgument): boolean {
  return bitLength > 0 && bitOffset >= 8;
}

/** A copy of `count` words that start at an argument's first character, and a way to store its changes. */
export function copyWords(call: Call, name: string, argument: CallArgument, count: number): WordCopy {
  argumentWords(call, name, argument.address, count);
  // The last word may hang over the end of the field, although the argument does not.
  const { bytes, store } = copyBytes(call, name, argument, Math.min(8 * count, bytesLeft(call, argument)));
  const padded = new Uint8Array(8 * count);
  padded.set(bytes);
  const words = wordsFromBytes(padded);
  return {
    words,
    store(): void {
      bytes.set(bytesFromWords(words).subarray(0, bytes.length));
      store();
    },
  };
}

/** CHARACTER data has its own length. Hollerith data runs to a zero byte, or for `most` characters. */
export function readText(call: Call, name: string, argument: CallArgument, most: number): string {
  const length = argument.bitLength >> 3;
  const { bytes } = copyBytes(call, name, argument, length || Math.min(most, bytesLeft(call, argument)));
  return bytesToText(length > 0 || !bytes.includes(0) ? bytes : bytes.subarray(0, bytes.indexOf(0)));
}

/** Prepares to store text, cut or filled with blanks to the argument's length or else to `most`. */
export function writeText(call: Call, name: string, argument: CallArgument, most: number, text: string): () => void {
  const length = argument.bitLength >> 3 || most;
  const { bytes, store } = copyBytes(call, name, argument, length);
  bytes.set(textToBytes(text.slice(0, length).padEnd(length)));
  return store;
}

/** Keywords and their values: strings where the length is known or may be over a word, and otherwise words. */
export function readKeywords(call: Call, list: readonly CallArgument[]): (string | bigint)[] {
  let most: number | undefined;
  return list.map((argument) => {
    const text = readText(call, 'keywords', argument, most ?? 8);
    const value = argument.bitLength > 0 ? text.trimEnd() : most === 15 ? text.split(' ')[0] : most ? text : undefined;
    most = most === undefined && Object.hasOwn(LONG_VALUES, text.trim()) ? LONG_VALUES[text.trim()] : undefined;
    return value ?? call.cpu.memory.read(argument.address);
  });
}
