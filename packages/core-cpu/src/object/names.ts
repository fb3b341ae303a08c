import { packCharacters, unpackCharacters } from '@coslib/word';

/** The name in a word, without its fill of zeros or blanks. Characters that do not print become `?`. */
export function nameInWord(word: bigint): string {
  return unpackCharacters(word)
    .replace(/[\0 ]+$/, '')
    .replace(/[^ -~]/g, '?');
}

/** Up to 8 characters, left-justified and filled with zeros. */
export function wordOfName(name: string): bigint {
  return packCharacters(name, { fill: 0 })[0] ?? 0n;
}
