import { CosError } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { asReal } from '../algorithms/dense/field-matrix.ts';
import { largestMagnitude } from '../algorithms/dense/scaling.ts';
import { exponentiate } from '../algorithms/solve/exponential.ts';
import { fieldOf, given, readSquare } from './input.ts';
import { writeMatrix } from './output.ts';
import type { MatrixLike, MatrixResult } from './types.ts';

/**
 * Finds the matrix exponential I + A + A²/2 + ..., by the scaling and squaring of Al-Mohy and Higham (2009).
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @returns exp(A), in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type or shape, or an element that is not finite.
 * @throws `NOT_FINITE` if the result is beyond binary64's range, since its other elements are then lost too.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function expm<M extends MatrixLike>(a: M): MatrixResult<M> {
  const input = given('expm', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const x = readSquare(scratch, field, input);
    exponentiate(field, x);
    if (Number.isFinite(largestMagnitude(asReal(field, x)))) return writeMatrix(field, input, x);
    throw new CosError(
      'NOT_FINITE',
      'expm: the exponential of a overflows: subtract a multiple of the identity from a',
    );
  });
}
