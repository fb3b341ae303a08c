// The machine constants of the PORT library (Fox, Hall and Schryer, 1978), which NCAR's and SLATEC's code asks for.
// The Cray's are the values that SLATEC lists for it.
import type { Double } from '@coslib/word';
import { checkRange } from '@coslib/word/library';

const UNITS = [100, 101, 102, 101] as const;
const INTEGERS = [...UNITS, 32, 4, 2, 31, 2 ** 31 - 1, 2, 53, -1021, 1024, 105, -968, 1024] as const;
const REALS: readonly number[] = [2 ** -1022, Number.MAX_VALUE, 2 ** -53, 2 ** -52, Math.log10(2)];
/** Below 2^-969 the second half of a pair would lose digits. */
const DOUBLES: readonly (readonly [hi: number, lo: number])[] = [
  [2 ** -969, 0],
  [Number.MAX_VALUE, 2 ** 970 - 2 ** 919],
  [2 ** -105, 0],
  [2 ** -104, 0],
  [Math.log10(2), -2.803_728_127_785_170_4e-18],
];

const CRAY_INTEGERS = [...UNITS, 64, 8, 2, 63, 0x7fff_ffff_ffff_ffffn, 2, 47, -8189, 8190, 94, -8099, 8190] as const;
const CRAY_REALS = [
  0o200034000000000000000n,
  0o577767777777777777776n,
  0o377224000000000000000n,
  0o377234000000000000000n,
  0o377774642023241175720n,
] as const;
const CRAY_DOUBLES = [
  [0o201354000000000000000n, 0n],
  [0o577767777777777777777n, 0o7777777777777774n],
  [0o376434000000000000000n, 0n],
  [0o376444000000000000000n, 0n],
  [0o377774642023241175717n, 0o7571421742254654n],
] as const;

function constantOf<T>(routine: string, constants: readonly T[], i: number | bigint): T {
  const index = typeof i === 'bigint' ? Number(BigInt.asIntN(64, i)) : i;
  checkRange(routine, 'i', index, 1, constants.length);
  return constants[index - 1];
}

/**
 * Gives an integer machine constant of `Int32Array`, binary64 and `{ hi, lo }` pairs. A Cray program gets the Cray's
 * instead.
 *
 * @param i 1 to 4: the units for input, output, punch and messages. 5, 6: the bits and characters in an integer. 7 to
 *   9: its base, digits and largest value. 10: the base of reals. 11 to 13: their digits, least and greatest exponent.
 *   14 to 16: the same for double precision.
 * @returns The constant that `i` chooses.
 * @throws `BAD_ARGUMENT` if `i` is out of range.
 */
export function i1mach(i: number): number {
  return constantOf('i1mach', INTEGERS, i);
}

/**
 * Gives a machine constant of binary64 reals. A Cray program gets the Cray's instead.
 *
 * @param i 1, 2: the least and greatest normal magnitude. 3, 4: the least and greatest relative spacing. 5: log₁₀ 2.
 * @returns The constant that `i` chooses.
 * @throws `BAD_ARGUMENT` if `i` is out of range.
 */
export function r1mach(i: number): number {
  return constantOf('r1mach', REALS, i);
}

/**
 * Gives a machine constant of `{ hi, lo }` double precision. A Cray program gets the Cray's instead.
 *
 * @param i 1, 2: the least and greatest normal magnitude. 3, 4: the least and greatest relative spacing. 5: log₁₀ 2.
 * @returns The constant that `i` chooses.
 * @throws `BAD_ARGUMENT` if `i` is out of range.
 */
export function d1mach(i: number): Double {
  const [hi, lo] = constantOf('d1mach', DOUBLES, i);
  return { hi, lo };
}

export function i1machOnWords([i]: readonly bigint[]): readonly bigint[] {
  return [BigInt.asUintN(64, BigInt(constantOf('i1mach', CRAY_INTEGERS, i)))];
}

export function r1machOnWords([i]: readonly bigint[]): readonly bigint[] {
  return [constantOf('r1mach', CRAY_REALS, i)];
}

export function d1machOnWords([i]: readonly bigint[]): readonly bigint[] {
  return constantOf<readonly bigint[]>('d1mach', CRAY_DOUBLES, i);
}
