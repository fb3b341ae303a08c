// Operations on whole 64-bit words. Arguments may be signed or not; results are unsigned.
import { type Integer, toCount, toWord } from '../checks.ts';
import { Refusal } from '../errors.ts';

const ONES = 0xffff_ffff_ffff_ffffn;

function toBitCount(routine: string, i: Integer, most: number, operand: number): bigint {
  if (i < 0 || i > most) throw new Refusal('AR004', routine, `the count must be from 0 to ${most}; got ${i}`, operand);
  return BigInt(toCount(routine, 'i', i));
}

function onesIn(half: number): number {
  const pairs = half - ((half >>> 1) & 0x5555_5555);
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

function onesInWord(word: bigint): number {
  return onesIn(Number(word >> 32n)) + onesIn(Number(BigInt.asUintN(32, word)));
}

/**
 * Forms the bitwise AND of two words.
 *
 * @param a One word: 64 bits, signed or not.
 * @param b The other word: 64 bits, signed or not.
 * @returns Ones where both have ones, as an unsigned word.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function and(a: Integer, b: Integer): bigint {
  return toWord('and', 'a', a) & toWord('and', 'b', b);
}

/**
 * Forms the bitwise OR of two words.
 *
 * @param a One word: 64 bits, signed or not.
 * @param b The other word: 64 bits, signed or not.
 * @returns Ones where either has a one, as an unsigned word.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function or(a: Integer, b: Integer): bigint {
  return toWord('or', 'a', a) | toWord('or', 'b', b);
}

/**
 * Forms the bitwise exclusive OR of two words.
 *
 * @param a One word: 64 bits, signed or not.
 * @param b The other word: 64 bits, signed or not.
 * @returns Ones where the two differ, as an unsigned word.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function xor(a: Integer, b: Integer): bigint {
  return toWord('xor', 'a', a) ^ toWord('xor', 'b', b);
}

/**
 * Forms the bitwise non-equivalence of two words, which is their exclusive OR.
 *
 * @param a One word: 64 bits, signed or not.
 * @param b The other word: 64 bits, signed or not.
 * @returns Ones where the two differ, as an unsigned word.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function neqv(a: Integer, b: Integer): bigint {
  return toWord('neqv', 'a', a) ^ toWord('neqv', 'b', b);
}

/**
 * Forms the bitwise equivalence of two words.
 *
 * @param a One word: 64 bits, signed or not.
 * @param b The other word: 64 bits, signed or not.
 * @returns Ones where the two agree, as an unsigned word.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function eqv(a: Integer, b: Integer): bigint {
  return toWord('eqv', 'a', a) ^ toWord('eqv', 'b', b) ^ ONES;
}

/**
 * Inverts all the bits of a word.
 *
 * @param a The word to invert: 64 bits, signed or not.
 * @returns Ones where `a` has zeros, as an unsigned word.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function compl(a: Integer): bigint {
  return toWord('compl', 'a', a) ^ ONES;
}

/**
 * Counts the zero bits before a word's first one.
 *
 * @param a The word to examine: 64 bits, signed or not.
 * @returns The count from the left, which is 64 for a word of zeros.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function leadz(a: Integer): number {
  const word = toWord('leadz', 'a', a);
  const high = Number(word >> 32n);
  return high === 0 ? 32 + Math.clz32(Number(word)) : Math.clz32(high);
}

/**
 * Counts the one bits in a word.
 *
 * @param a The word to examine: 64 bits, signed or not.
 * @returns The count, from 0 to 64.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function popcnt(a: Integer): number {
  return onesInWord(toWord('popcnt', 'a', a));
}

/**
 * Finds the parity of a word.
 *
 * @param a The word to examine: 64 bits, signed or not.
 * @returns 1 if it has an odd number of one bits, else 0.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function poppar(a: Integer): number {
  return onesInWord(toWord('poppar', 'a', a)) & 1;
}

/**
 * Makes a word with a run of ones at one end.
 *
 * @param i 0 to 64 for i ones at the left, or 64 to 128 for 128 - i ones at the right.
 * @returns The run of ones, with zeros elsewhere, as an unsigned word.
 * @throws `AR004` if `i` is outside 0 to 128.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or the integer is not whole and below 2^53.
 */
export function mask(i: Integer): bigint {
  const count = toBitCount('mask', i, 128, 0);
  return i < 64 ? ONES ^ (ONES >> count) : ONES >> (count - 64n);
}

/**
 * Rotates a word to the left.
 *
 * @param a The word to rotate: 64 bits, signed or not.
 * @param i The number of places, from 0 to 64.
 * @returns The word, with the bits that left at the top back in at the bottom, as an unsigned word.
 * @throws `AR004` if `i` is outside 0 to 64.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function shift(a: Integer, i: Integer): bigint {
  const word = toWord('shift', 'a', a);
  const count = toBitCount('shift', i, 64, 1);
  return BigInt.asUintN(64, word << count) | (word >> (64n - count));
}

/**
 * Shifts a word to the left.
 *
 * @param a The word to shift: 64 bits, signed or not.
 * @param i The number of places, from 0 to 64.
 * @returns The word, filled with zeros from the right, as an unsigned word.
 * @throws `AR004` if `i` is outside 0 to 64.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function shiftl(a: Integer, i: Integer): bigint {
  return BigInt.asUintN(64, toWord('shiftl', 'a', a) << toBitCount('shiftl', i, 64, 1));
}

/**
 * Shifts a word to the right.
 *
 * @param a The word to shift: 64 bits, signed or not.
 * @param i The number of places, from 0 to 64.
 * @returns The word, filled with zeros from the left whatever its sign, as an unsigned word.
 * @throws `AR004` if `i` is outside 0 to 64.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function shiftr(a: Integer, i: Integer): bigint {
  return toWord('shiftr', 'a', a) >> toBitCount('shiftr', i, 64, 1);
}
