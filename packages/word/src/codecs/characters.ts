// Text in EBCDIC and CDC display code, to and from strings and Latin-1 bytes.
import { checkArray } from '../checks.ts';
import { readUnsigned, writeUnsigned } from '../words/bits.ts';
import { bytesToText, textToBytes } from '../words/latin1.ts';
import { type CharacterCode, characterTable, UNMAPPED } from './character-tables.ts';
import {
  apartFrom,
  checkTarget,
  type Decoded,
  decodedInto,
  type Encoded,
  type EncodeOptions,
  encodedInto,
  type Placement,
  sourceSpan,
  targetSpan,
} from './placement.ts';
import type { DecodeOptions } from './reals.ts';

/** Returns how many had no counterpart. */
function translateBytes(table: Uint16Array, source: Uint8Array, target: Uint8Array, count: number): number {
  let unmapped = 0;
  for (let i = 0; i < count; i++) {
    const entry = table[source[i]];
    target[i] = entry;
    unmapped += entry >> 8;
  }
  return unmapped;
}

function decode(
  routine: string,
  code: CharacterCode,
  bytes: Uint8Array,
  options: DecodeOptions<Uint8Array>,
): Decoded<Uint8Array> {
  const { bits, toLatin1 } = characterTable(routine, code);
  const { start, step, count } = sourceSpan(routine, bytes, bits, options);
  const { into = new Uint8Array(count) } = options;
  checkTarget(routine, into, ['Uint8Array'], count);
  const result = decodedInto(into);
  const source = apartFrom(into, bytes);
  const isPlain = bits === 8 && step === 8 && start % 8 === 0;
  if (!isPlain) for (let i = 0; i < count; i++) into[i] = readUnsigned(source, start + i * step, bits);
  result.invalid = translateBytes(toLatin1, isPlain ? source.subarray(start / 8) : into, into, count);
  return result;
}

function encode(routine: string, code: CharacterCode, characters: Uint8Array, options: EncodeOptions): Encoded {
  const { bits, fromLatin1 } = characterTable(routine, code);
  checkArray(routine, 'characters', characters, Uint8Array, 0);
  const { start, step, count, bytes } = targetSpan(routine, characters.length, bits, options);
  const result = encodedInto(bytes);
  const source = apartFrom(bytes, characters);
  if (bits === 8 && step === 8 && start % 8 === 0) {
    result.invalid = translateBytes(fromLatin1, source, bytes.subarray(start / 8), count);
    return result;
  }
  for (let i = 0; i < count; i++) {
    const entry = fromLatin1[source[i]];
    writeUnsigned(bytes, start + i * step, bits, entry);
    if (entry >= UNMAPPED) result.invalid++;
  }
  return result;
}

/**
 * Decodes characters of any code to Latin-1 bytes.
 *
 * @param code Such as `cp037` or `cp500` for EBCDIC, `display` for CDC's 6 bits, or `bcd`.
 * @param bytes Holds the characters, at any bit position.
 * @param options `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end); and
 *   `into`, bytes to fill.
 * @returns `values`, a byte for each character, with the count of `invalid` ones that have no counterpart.
 * @throws `BAD_ARGUMENT` if the code is unknown, an option is out of range, or an array is too short.
 */
export function decodeCharacters(
  code: CharacterCode,
  bytes: Uint8Array,
  options: DecodeOptions<Uint8Array> = {},
): Decoded<Uint8Array> {
  return decode('decodeCharacters', code, bytes, options);
}

/**
 * Encodes Latin-1 bytes as characters of any code.
 *
 * @param code Such as `cp037` or `cp500` for EBCDIC, `display` for CDC's 6 bits, or `bcd`.
 * @param characters The text, a byte for each character.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into.
 * @returns `bytes`, with the count of `invalid` characters, which the code lacks and has a stand-in for.
 * @throws `BAD_ARGUMENT` if the code is unknown, an option is out of range, or an array is too short.
 */
export function encodeCharacters(code: CharacterCode, characters: Uint8Array, options: EncodeOptions = {}): Encoded {
  return encode('encodeCharacters', code, characters, options);
}

/**
 * Decodes characters of any code to a string.
 *
 * @param code Such as `cp037` or `cp500` for EBCDIC, `display` for CDC's 6 bits, or `bcd`.
 * @param bytes Holds the characters, at any bit position.
 * @param placement `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end).
 * @returns The text. A code with no counterpart gives a blank or a null.
 * @throws `BAD_ARGUMENT` if the code is unknown, an option is out of range, or an array is too short.
 */
export function decodeText(code: CharacterCode, bytes: Uint8Array, placement: Placement = {}): string {
  return bytesToText(decode('decodeText', code, bytes, placement).values);
}

/**
 * Encodes a string as characters of any code.
 *
 * @param code Such as `cp037` or `cp500` for EBCDIC, `display` for CDC's 6 bits, or `bcd`.
 * @param text The text to encode.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into.
 * @returns `bytes`, with the count of `invalid` characters, which the code lacks and has a stand-in for.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 * @throws `BAD_ARGUMENT` if the code is unknown, an option is out of range, or an array is too short.
 */
export function encodeText(code: CharacterCode, text: string, options: EncodeOptions = {}): Encoded {
  return encode('encodeText', code, textToBytes(text, 'encodeText'), options);
}
