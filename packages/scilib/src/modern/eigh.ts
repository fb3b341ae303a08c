import { withScratch } from '@coslib/word/library';
import { scratchCopyOver, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { correctDefinite, solveDefinite } from '../algorithms/eigen/definite.ts';
import { solveHermitian } from '../algorithms/eigen/hermitian.ts';
import { factorDefinite } from './factorisations.ts';
import { fieldOf, given, readSelfAdjoint } from './input.ts';
import { checkConverged, checkSameOrder, readPairArguments, type VectorOptions } from './iteration.ts';
import { writeMatrix, writeVector } from './output.ts';
import type { InFieldOf, MatrixLike, MatrixResult, RealPart, Typed, VectorResult } from './types.ts';

/** The real eigenvalues, and the eigenvectors, that `eigh` finds. */
export interface EighResult<M, B = never> {
  /** In ascending order. */
  values: VectorResult<M>;
  /** Orthonormal, or with Xᴴ B X = I for a pair; column j goes with `values[j]`. */
  vectors: InFieldOf<Typed<M> | Typed<B>, MatrixResult<RealPart<M>>>;
}

/**
 * Finds the eigenvalues and eigenvectors of a symmetric or Hermitian matrix: A x = λ x.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, symmetric or Hermitian to 1e-10 of its largest element.
 * @param options `vectors: false` for the values alone.
 * @returns The real `values`, ascending, and the orthonormal `vectors` as columns, in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, an element that is not finite, or a lack of symmetry.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eigh<M extends MatrixLike>(a: M, options?: { readonly vectors?: true }): EighResult<M>;
/**
 * Finds the eigenvalues and eigenvectors of a symmetric or Hermitian matrix: A x = λ x.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, symmetric or Hermitian to 1e-10 of its largest element.
 * @param options `vectors: false` for the values alone.
 * @returns The real `values`, ascending, and the orthonormal `vectors` as columns, in the form of `a`. With
 *   `vectors: false` there are no `vectors`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, an element that is not finite, or a lack of symmetry.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eigh<M extends MatrixLike>(
  a: M,
  options: VectorOptions,
): Pick<EighResult<M>, 'values'> & Partial<EighResult<M>>;
/**
 * Finds the eigenvalues and eigenvectors of a definite pair: A x = λ B x.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, symmetric or Hermitian to 1e-10 of its largest element.
 * @param b B, of the same kind and order, and positive definite.
 * @param options `vectors: false` for the values alone.
 * @returns The real `values`, ascending, and the `vectors` as columns with xᴴ B x = 1, in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, an element that is not finite, or a lack of symmetry.
 * @throws `NOT_POSITIVE_DEFINITE` if B is not: `eig` takes any pair.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eigh<M extends MatrixLike, B extends MatrixLike>(
  a: M,
  b: B,
  options?: { readonly vectors?: true },
): EighResult<M, B>;
/**
 * Finds the eigenvalues and eigenvectors of a definite pair: A x = λ B x.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, symmetric or Hermitian to 1e-10 of its largest element.
 * @param b B, of the same kind and order, and positive definite.
 * @param options `vectors: false` for the values alone.
 * @returns The real `values`, ascending, and the `vectors` as columns with xᴴ B x = 1, in the form of `a`. With
 *   `vectors: false` there are no `vectors`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, an element that is not finite, or a lack of symmetry.
 * @throws `NOT_POSITIVE_DEFINITE` if B is not: `eig` takes any pair.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function eigh<M extends MatrixLike, B extends MatrixLike>(
  a: M,
  b: B,
  options: VectorOptions,
): Pick<EighResult<M, B>, 'values'> & Partial<EighResult<M, B>>;
export function eigh(a: MatrixLike, second?: unknown, third?: unknown): object {
  const [right, wantsVectors] = readPairArguments('eigh', second, third);
  const left = given('eigh', 'a', a);
  const field = fieldOf(left, right);
  return withScratch((scratch) => {
    const copy = readSelfAdjoint(scratch, field, left);
    const found = new Float64Array(copy.rows);
    const z = wantsVectors ? scratchOver(field, scratch, copy.rows, copy.rows) : undefined;
    if (right) {
      const definite = readSelfAdjoint(scratch, field, right);
      checkSameOrder('eigh', copy, definite);
      const [work, r] = [copy, definite].map((m) => scratchCopyOver(field, scratch, m));
      factorDefinite(field, right, r);
      checkConverged('eigh', solveDefinite(field, work, r, found, z));
      correctDefinite(field, copy, definite, found);
    } else checkConverged('eigh', solveHermitian(field, copy, found, z));
    const values = writeVector(left, found);
    return z ? { values, vectors: writeMatrix(field, left, z) } : { values };
  });
}
