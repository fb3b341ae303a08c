import { packCharacters, unpackCharacters } from '@coslib/word';

/**
 * Reads a name from a word of a loader or system table.
 *
 * @param word Up to 8 characters, from the left.
 * @returns The name without its fill of zeros or blanks. Characters that do not print become `?`.
 */
export function nameInWord(word: bigint): string {
  return unpackCharacters(word)
    .replace(/[\0 ]+$/, '')
    .replace(/[^ -~]/g, '?');
}

/**
 * Packs a name into a word, as loader and system tables hold it.
 *
 * @param name The name, of which the first 8 characters are taken.
 * @returns The characters from the left, filled with zeros.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 */
export function wordOfName(name: string): bigint {
  return packCharacters(name, { fill: 0 })[0] ?? 0n;
}
