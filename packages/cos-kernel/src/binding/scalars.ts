// One value, between a program's words and a function's argument or result.
import { bitsOf, nameInWord } from '@coslib/core-cpu/library';
import {
  type Complex,
  CosError,
  crayToDouble,
  crayToNumber,
  type Double,
  doubleToCray,
  formatCray,
  numberToCray,
  packCharacters,
} from '@coslib/word';
import { LEAST_EXPONENT } from '@coslib/word/library';
import type { ValueType } from '@coslib/word/signature';
import { type Call, TRUE } from './call.ts';

/** Whether binary64 could not hold a real. A word below the Cray's own range, as small integers are, counts as 0. */
export function isLost(word: bigint, value: number): boolean {
  if (value !== 0) return !Number.isFinite(value);
  return bitsOf(word, 1, 15) >= LEAST_EXPONENT && bitsOf(word, 16, 63) !== 0;
}

export function beyondBinary64({ stub }: Call, what: string, word: bigint): CosError {
  const problem = `${what} is ${formatCray(word, 6)}, but this routine works in binary64, from 1e-308 to 1e308; scale the problem`;
  return new CosError('BEYOND_BINARY64', `${stub.name}: ${problem}`);
}

export function notFinite({ stub }: Call, what: string, value: number): CosError {
  const cause = Number.isNaN(value) ? 'has no value, as after 0/0' : 'overflowed binary64 or was divided by zero';
  return new CosError('AB053', `${stub.name}: floating-point error: ${what} ${cause}`);
}

export function tooLarge({ stub }: Call, what: string, word: bigint): CosError {
  return new CosError(
    'BAD_CALL',
    `${stub.name}: ${what} is ${BigInt.asIntN(64, word)}, which is too large; is it an integer?`,
  );
}

function toReal(call: Call, name: string, word: bigint): number {
  const value = crayToNumber(word, { saturate: true });
  if (isLost(word, value)) throw beyondBinary64(call, name, word);
  return value;
}

/** The value of a scalar of any type but text, an address or a procedure. */
export function readScalar(call: Call, name: string, type: ValueType, words: ArrayLike<bigint>): unknown {
  const word = words[0];
  const signed = BigInt.asIntN(64, word);
  switch (type) {
    case 'integer':
      if (!Number.isSafeInteger(Number(signed))) throw tooLarge(call, name, word);
      return Number(signed);
    case 'integer64':
      return signed;
    case 'logical':
      return signed < 0n;
    case 'real':
      return toReal(call, name, word);
    case 'complex':
      return { re: toReal(call, name, word), im: toReal(call, name, words[1]) };
    case 'double':
      toReal(call, name, word);
      return crayToDouble(word, words[1], { saturate: true });
    case 'dataset':
      return signed >> 56n <= 0n ? Number(signed) : nameInWord(word);
    default:
      return word;
  }
}

/** The words of a scalar. Text is left-justified in one word and filled with blanks. */
export function scalarWords(call: Call, name: string, type: ValueType, value: unknown): bigint[] {
  const finite = (number: number): number => {
    if (!Number.isFinite(number)) throw notFinite(call, name, number);
    return number;
  };
  const real = (number: number): bigint => (finite(number) === 0 ? 0n : numberToCray(number));
  if (type === 'real') return [real(value as number)];
  if (type === 'complex') return [real((value as Complex).re), real((value as Complex).im)];
  if (type === 'double') return finite((value as Double).hi) === 0 ? [0n, 0n] : doubleToCray(value as Double);
  if (type === 'logical') return [value ? TRUE : 0n];
  if (typeof value === 'string') return [packCharacters(value.padEnd(8))[0]];
  return [BigInt.asUintN(64, BigInt(value as number | bigint))];
}
