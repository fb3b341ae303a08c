// The table with which a fault in compiled code finds its line of source. It lies in the program's own memory, so
// it survives in libraries and absolute programs.
//
// Two words before each entry, and so just before its name, is a word with LINES in bits 0-39 and the table's address
// in bits 40-63. The table's first word is the address of the code. Its second has the code's length in parcels in
// bits 16-39 and the number of rows in 40-63. A row has the parcel at which a line's code starts in bits 40-63, the
// line in 16-39, and in 0-15 how many words after the last row its file's name is: UTF-8, ended by a zero byte.
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { bitsOf } from '../object/bit-fields.ts';

/** A line of a source file, counted from 1. */
export interface SourcePlace {
  readonly file: string;
  readonly line: number;
}

/** Where the code of one line of source starts. */
export interface LineRow extends SourcePlace {
  /** From the start of the code. */
  readonly parcel: number;
}

/** The word that points to a table, before the table's address is added. */
export const LINE_TABLE_MARK: bigint = 0x4c49_4e45_5300_0000n;
const LONGEST_NAME_WORDS = 512;

/**
 * Builds the table by which a fault in a routine finds its line of source.
 *
 * @param rows Where each line's code starts, in rising order of `parcel`.
 * @param parcels The length of the routine's code.
 * @returns The table less its first word, the code's address, which the caller must have relocated.
 */
export function lineTableWords(rows: readonly LineRow[], parcels: number): bigint[] {
  const offsets = new Map<string, number>();
  const names: bigint[] = [];
  const words = rows.map(({ file, line, parcel }) => {
    if (!offsets.has(file)) {
      const text = new TextEncoder().encode(file).subarray(0, 8 * LONGEST_NAME_WORDS - 1);
      const padded = new Uint8Array(8 * Math.floor(text.length / 8) + 8);
      padded.set(text);
      offsets.set(file, names.length);
      names.push(...wordsFromBytes(padded));
    }
    return (BigInt(offsets.get(file) as number) << 48n) | BigInt((line % 2 ** 24) * 2 ** 24 + parcel);
  });
  return [BigInt(parcels * 2 ** 24 + rows.length), ...words, ...names];
}

/**
 * Finds the line of source that an instruction came from.
 *
 * @param words The program's memory.
 * @param entry The word address of any entry of the routine.
 * @param at The parcel address of the instruction.
 * @returns The `file` and `line`, or undefined if the routine has no table of lines or does not hold the instruction.
 */
export function sourcePlaceOf(words: BigUint64Array, entry: number, at: number): SourcePlace | undefined {
  const pointer = words[entry - 2] ?? 0n;
  const table = bitsOf(pointer, 40, 63);
  if (pointer >> 24n !== LINE_TABLE_MARK >> 24n || table + 2 > words.length) return undefined;
  const parcel = at - 4 * bitsOf(words[table], 40, 63);
  const names = table + 2 + bitsOf(words[table + 1], 40, 63);
  if (parcel >= bitsOf(words[table + 1], 16, 39)) return undefined;
  const row = words.subarray(table + 2, names).findLast((word) => bitsOf(word, 40, 63) <= parcel);
  if (row === undefined) return undefined;
  const start = names + bitsOf(row, 0, 15);
  const bytes = bytesFromWords(words.subarray(start, start + LONGEST_NAME_WORDS));
  return { file: new TextDecoder().decode(bytes.slice(0, Math.max(0, bytes.indexOf(0)))), line: bitsOf(row, 16, 39) };
}
