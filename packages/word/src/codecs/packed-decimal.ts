// IBM packed decimal: two digits a byte, and a sign in the last half-byte.
import { badArgument, checkArray, checkRange } from '../checks.ts';
import { CosError } from '../error.ts';
import { checkBigint, readUnsigned, writeUnsigned } from '../words/bits.ts';

const LONGEST_BYTES = 16;
const EXACT_DIGITS = 15;

function badNibble(routine: string, nibble: number, at: number, wanted: string): CosError {
  const offset = Math.floor(at / 8);
  const found = nibble.toString(16).toUpperCase();
  const message = `${routine}: packed decimal has ${found} where ${wanted} belongs, at byte ${offset}`;
  return new CosError('BAD_PACKED_DECIMAL', message, { offset });
}

/** A number while that is exact, otherwise a bigint. */
export function readPacked(routine: string, bytes: Uint8Array, at: number, bits: number): number | bigint {
  const signAt = at + bits - 4;
  const lowAt = signAt - 4 * EXACT_DIGITS;
  let [high, low] = [0n, 0];
  for (let position = at; position < signAt; position += 4) {
    const digit = readUnsigned(bytes, position, 4);
    if (digit > 9) throw badNibble(routine, digit, position, 'a digit');
    if (position < lowAt) high = 10n * high + BigInt(digit);
    else low = 10 * low + digit;
  }
  const sign = readUnsigned(bytes, signAt, 4);
  if (sign <= 9) throw badNibble(routine, sign, signAt, 'a sign');
  const negative = sign === 0xb || sign === 0xd;
  if (high === 0n) return negative ? 0 - low : low;
  const magnitude = high * 10n ** BigInt(EXACT_DIGITS) + BigInt(low);
  return negative ? -magnitude : magnitude;
}

/** Writes all nines and returns false if the value has too many digits. */
export function writePacked(bytes: Uint8Array, at: number, bits: number, value: bigint): boolean {
  const room = bits / 4 - 1;
  const digits = (value < 0n ? -value : value).toString().padStart(room, '0');
  const fits = digits.length === room;
  for (let i = 0; i < room; i++) writeUnsigned(bytes, at + 4 * i, 4, fits ? digits.charCodeAt(i) : 9);
  writeUnsigned(bytes, at + 4 * room, 4, value < 0n ? 0xd : 0xc);
  return fits;
}

/**
 * Reads one IBM packed decimal field: two digits a byte, and a sign in the last half-byte.
 *
 * @param bytes The whole field, of 1 to 16 bytes.
 * @returns Its value, which is negative if the sign is B or D.
 * @throws `BAD_PACKED_DECIMAL` if a packed digit or sign is not valid.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function decodePacked(bytes: Uint8Array): bigint {
  checkArray('decodePacked', 'bytes', bytes, Uint8Array, 1);
  if (bytes.length > LONGEST_BYTES)
    throw badArgument('decodePacked', `a field has at most 16 bytes, not ${bytes.length}`);
  return BigInt(readPacked('decodePacked', bytes, 0, 8 * bytes.length));
}

/**
 * Writes one IBM packed decimal field: two digits a byte, and the sign C or D in the last half-byte.
 *
 * @param value The integer to write.
 * @param length The field's bytes, from 1 to 16.
 * @returns The field.
 * @throws `OUT_OF_RANGE` if the value has more than 2 × length - 1 digits.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function encodePacked(value: bigint, length: number): Uint8Array {
  checkBigint('encodePacked', 'value', value);
  checkRange('encodePacked', 'length', length, 1, LONGEST_BYTES);
  const bytes = new Uint8Array(length);
  if (writePacked(bytes, 0, 8 * length, value)) return bytes;
  throw new CosError('OUT_OF_RANGE', `encodePacked: ${value} has more digits than the ${2 * length - 1} that fit`);
}
