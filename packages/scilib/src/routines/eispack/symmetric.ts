// The drivers for full and packed symmetric matrices, and for Hermitian ones.
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { solveHermitian } from '../../algorithms/eigen/hermitian.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { gatherLower, scatterVectors, unpackLower } from './lower-triangle.ts';
import type { Planes } from './planes.ts';

export function solveLowerTriangle<T>(field: Field<T>, a: Planes, w: Float64Array, z: Planes | undefined): number {
  return withScratch((scratch) => {
    const vectors = z && scratchOver(field, scratch, w.length, w.length);
    const status = solveHermitian(field, gatherLower(field, scratch, a), w, vectors);
    if (z && vectors) scatterVectors(field, vectors, z);
    return status;
  });
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real symmetric matrix: A = Z diag(w) Zᵀ.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a A, of which only the lower triangle is read. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the orthonormal vectors, of either sign: column j goes with w(j). It may be `a`, and with `matz` 0
 *   may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rs(
  nm: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rs', nm, n)) return 10 * n;
  const args = new Arguments('rs', nm, n);
  const vectors = args.vectorsIf(matz, 'z', z);
  return solveLowerTriangle(REAL, [args.matrix('a', a)], args.vector('w', w), vectors && [vectors]);
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real symmetric matrix in packed form: A = Z diag(w) Zᵀ.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param nv The length of `a`: at least n (n + 1) / 2.
 * @param a The lower triangle of A, packed by rows: A(i,j) is a(j + i (i - 1) / 2). It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the orthonormal vectors, as columns. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - 10 n: n is greater than `nm`.
 * - 20 n: `nv` is too small.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rsp(
  nm: number,
  n: number,
  nv: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rsp', nm, n)) return 10 * n;
  const args = new Arguments('rsp', nm, n);
  if (args.count('nv', nv) < (n * (n + 1)) / 2) return 20 * n;
  const vectors = args.vectorsIf(matz, 'z', z);
  return solveLowerTriangle(REAL, [unpackLower(args.packed('a', a, nv), n)], args.vector('w', w), vectors && [vectors]);
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a Hermitian matrix: A = Z diag(w) Zᴴ.
 *
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param ar The real part of A, of which only the lower triangle is read. It is kept.
 * @param ai The imaginary part of A, which is read only below the diagonal. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param zr Receives the real parts of the orthonormal vectors, as columns. With `matz` 0 it may be left out.
 * @param zi Receives their imaginary parts, with 0 in the last row. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ch(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  w: Float64Array,
  matz: number,
  zr?: Float64Array,
  zi?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('ch', nm, n)) return 10 * n;
  const args = new Arguments('ch', nm, n);
  const [a, re] = [args.complex('a', ar, ai), args.vectorsIf(matz, 'zr', zr)];
  return solveLowerTriangle(COMPLEX, a, args.vector('w', w), re && [re, args.matrix('zi', zi)]);
}
