import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { columnsOf } from '../algorithms/factor/columns.ts';
import type { RunningProduct } from '../algorithms/factor/running-product.ts';
import { determinantOf } from '../algorithms/system/determinant.ts';
import { factorForDeterminant } from '../algorithms/system/linear-system.ts';
import { fieldOf, given, readSquare } from './input.ts';
import type { MatrixInput, MatrixLike, ScalarResult } from './types.ts';

/** A determinant, as `sign` times exp(`logAbsDet`). */
export interface SlogdetResult<M = MatrixInput> {
  /** 1 or -1, or for a complex matrix a number of modulus 1. It is 0 for a singular matrix. */
  sign: ScalarResult<M>;
  /** The natural logarithm of the determinant's magnitude. It is -Infinity for a singular matrix. */
  logAbsDet: number;
}

function determinant(routine: string, a: MatrixLike): { sign: unknown; modulus: RunningProduct } {
  const input = given(routine, 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) =>
    determinantOf(factorForDeterminant(scratch, columnsOf(field, readSquare(scratch, field, input)))),
  );
}

function mapParts<Result>(value: unknown, map: (part: number) => number): Result {
  return (
    typeof value === 'number' ? map(value) : { re: map((value as Complex).re), im: map((value as Complex).im) }
  ) as Result;
}

/**
 * Finds the determinant of a square matrix. Nothing overflows or underflows on the way.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex matrix.
 * @returns A number, or `{ re, im }` for a complex matrix. Outside binary64's range it is an infinity or
 *   `Number.MIN_VALUE`, with its sign: use `slogdet` there.
 * @throws `BAD_ARGUMENT` for a wrong type or shape, or an element that is not finite.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function det<M extends MatrixLike>(a: M): ScalarResult<M> {
  const { sign, modulus } = determinant('det', a);
  return mapParts(sign, (part) => modulus.value(part));
}

/**
 * Finds the determinant of a square matrix as `sign` times exp(`logAbsDet`), which is never out of range.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex matrix.
 * @returns `sign`, which is ±1 or a complex number of modulus 1, and `logAbsDet`, the natural logarithm of the
 *   magnitude. For a singular matrix they are 0 and -Infinity.
 * @throws `BAD_ARGUMENT` for a wrong type or shape, or an element that is not finite.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function slogdet<M extends MatrixLike>(a: M): SlogdetResult<M> {
  const { sign, modulus } = determinant('slogdet', a);
  return { sign: mapParts(sign, (part) => part + 0), logAbsDet: modulus.logarithm() };
}
