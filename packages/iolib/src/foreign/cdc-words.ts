// The 60-bit words, trailers and control words of CDC tapes.
import { readBits } from '@coslib/word';

export const WORD_BITS = 60;
export const BLOCK_WORDS = 512;
export const FULL_BLOCK_BYTES = 3840;
export const TRAILER_BITS = 48;
export const EOF_LEVEL = 0o17;
export const CHARACTER_BITS = 6;

export const DATA = 0;
export const DELETED = 1;
export const END_OF_PARTITION = 2;

// Which piece of a record a W control word starts. IBM numbers the middle and the last the other way round.
export const WHOLE = 0;
export const FIRST = 1;
export const MIDDLE = 2;
export const LAST = 3;

export const LONGEST_PIECE_WORDS = 0x3_fffe;

export function field(bytes: Uint8Array, at: number, width: number): number {
  return Number(readBits(bytes, at, width));
}

/** A trailer counts the block's 12-bit units, its own four included. */
export function trailerCount(words: number): number {
  return 5 * words + 4;
}

export function hasOddParity(word: bigint): boolean {
  let folded = Number(word >> 30n) ^ Number(word & 0x3fff_ffffn);
  for (let shift = 16; shift > 0; shift >>= 1) folded ^= folded >>> shift;
  return (folded & 1) === 1;
}

/** A control word from its fields, as `[width, value]` from the left, after a parity bit that makes the ones odd. */
export function controlWord(...fields: [width: number, value: number][]): bigint {
  const word = fields.reduce(
    (bits, [width, value]) => (bits << BigInt(width)) | BigInt.asUintN(width, BigInt(value)),
    0n,
  );
  return hasOddParity(word) ? word : word | (1n << 59n);
}
