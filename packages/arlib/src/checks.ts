import type { Complex, CosError, Double } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';

/** A 64-bit word or integer. A `number` must be a safe integer, and stands for that integer. */
export type Integer = bigint | number;

export function mustBe(routine: string, name: string, wanted: string, value: unknown): CosError {
  return badArgument(routine, `${name} must be ${wanted}, not ${describeValue(value)}`);
}

export function checkComplex(routine: string, name: string, z: Complex): void {
  if (typeof z?.re !== 'number' || typeof z.im !== 'number') throw mustBe(routine, name, 'two numbers { re, im }', z);
}

export function checkDouble(routine: string, name: string, d: Double): void {
  if (typeof d?.hi !== 'number' || typeof d.lo !== 'number') throw mustBe(routine, name, 'two numbers { hi, lo }', d);
}

/** The unsigned word with the bits of `value`, which may be signed or not. */
export function toWord(routine: string, name: string, value: Integer): bigint {
  if (typeof value === 'bigint') {
    const word = BigInt.asUintN(64, value);
    if (word === value || BigInt.asIntN(64, value) === value) return word;
  } else if (Number.isSafeInteger(value)) {
    return BigInt.asUintN(64, BigInt(value));
  }
  throw mustBe(routine, name, 'a bigint of at most 64 bits or a safe integer', value);
}

/** The signed integer with the bits of `value`. */
export function toInteger(routine: string, name: string, value: Integer): bigint {
  return BigInt.asIntN(64, toWord(routine, name, value));
}

/** A count of bits or an integer power. It may be a `bigint`, as `int` and `mod` return. */
export function toCount(routine: string, name: string, value: Integer): number {
  const count = typeof value === 'bigint' ? Number(value) : value;
  if (!Number.isSafeInteger(count)) throw mustBe(routine, name, 'a whole number below 2^53 in magnitude', value);
  return count;
}
