import { badArgument, describeValue } from '../checks.ts';

/** A Cray DOUBLE PRECISION value: a real, then a word with 48 more coefficient bits. */
export type CrayDoubleWords = readonly [bigint, bigint];

const COEFFICIENT_MASK = 0xffff_ffff_ffffn;

/** The fields of a real, worth `coefficient / 2^bits * 2^(exponent - EXPONENT_BIAS)` with 48 or 96 bits. */
export interface RealFields {
  readonly negative: boolean;
  readonly exponent: number;
  readonly coefficient: bigint;
}

export function checkWordArgument(routine: string, name: string, word: bigint): void {
  if (typeof word === 'bigint' && BigInt.asUintN(64, word) === word) return;
  throw badArgument(routine, `${name} must be a word, a bigint from 0 to 2^64 - 1, not ${describeValue(word)}`);
}

export function checkDoubleArgument(routine: string, name: string, words: CrayDoubleWords): void {
  if (words?.length !== 2) throw badArgument(routine, `${name} must be two words, not ${describeValue(words)}`);
  checkWordArgument(routine, `${name}[0]`, words[0]);
  checkWordArgument(routine, `${name}[1]`, words[1]);
}

export function splitSingle(word: bigint): RealFields {
  const top = Number(word >> 48n);
  return { negative: top > 0x7fff, exponent: top & 0x7fff, coefficient: word & COEFFICIENT_MASK };
}

export function joinSingle({ negative, exponent, coefficient }: RealFields): bigint {
  return (BigInt((negative ? 0x8000 : 0) | exponent) << 48n) | coefficient;
}

export function splitDouble(words: CrayDoubleWords): RealFields {
  const { negative, exponent, coefficient } = splitSingle(words[0]);
  return { negative, exponent, coefficient: (coefficient << 48n) | (words[1] & COEFFICIENT_MASK) };
}

export function joinDouble({ negative, exponent, coefficient }: RealFields): CrayDoubleWords {
  return [joinSingle({ negative, exponent, coefficient: coefficient >> 48n }), coefficient & COEFFICIENT_MASK];
}

/** The number of bits in a positive integer. */
export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}
