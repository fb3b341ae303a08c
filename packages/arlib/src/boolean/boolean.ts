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

export function and(a: Integer, b: Integer): bigint {
  return toWord('and', 'a', a) & toWord('and', 'b', b);
}

export function or(a: Integer, b: Integer): bigint {
  return toWord('or', 'a', a) | toWord('or', 'b', b);
}

export function xor(a: Integer, b: Integer): bigint {
  return toWord('xor', 'a', a) ^ toWord('xor', 'b', b);
}

/** The same as `xor`. */
export function neqv(a: Integer, b: Integer): bigint {
  return toWord('neqv', 'a', a) ^ toWord('neqv', 'b', b);
}

/** Ones where the bits of a and b agree. */
export function eqv(a: Integer, b: Integer): bigint {
  return toWord('eqv', 'a', a) ^ toWord('eqv', 'b', b) ^ ONES;
}

/** All 64 bits inverted. */
export function compl(a: Integer): bigint {
  return toWord('compl', 'a', a) ^ ONES;
}

/** The number of leading zero bits, which is 64 for zero. */
export function leadz(a: Integer): number {
  const word = toWord('leadz', 'a', a);
  const high = Number(word >> 32n);
  return high === 0 ? 32 + Math.clz32(Number(word)) : Math.clz32(high);
}

/** The number of one bits. */
export function popcnt(a: Integer): number {
  return onesInWord(toWord('popcnt', 'a', a));
}

/** 1 if the number of one bits is odd, else 0. */
export function poppar(a: Integer): number {
  return onesInWord(toWord('poppar', 'a', a)) & 1;
}

/** For i up to 64, i ones at the left; from there to 128, 128 - i ones at the right. */
export function mask(i: Integer): bigint {
  const count = toBitCount('mask', i, 128, 0);
  return i < 64 ? ONES ^ (ONES >> count) : ONES >> (count - 64n);
}

/** a rotated left by 0 to 64 places. */
export function shift(a: Integer, i: Integer): bigint {
  const word = toWord('shift', 'a', a);
  const count = toBitCount('shift', i, 64, 1);
  return BigInt.asUintN(64, word << count) | (word >> (64n - count));
}

/** a shifted left by 0 to 64 places. */
export function shiftl(a: Integer, i: Integer): bigint {
  return BigInt.asUintN(64, toWord('shiftl', 'a', a) << toBitCount('shiftl', i, 64, 1));
}

/** a shifted right by 0 to 64 places, filled with zeros whatever its sign. */
export function shiftr(a: Integer, i: Integer): bigint {
  return toWord('shiftr', 'a', a) >> toBitCount('shiftr', i, 64, 1);
}
