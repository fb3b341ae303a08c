// All eigenvalues and eigenvectors of a symmetric tridiagonal matrix.
import { REAL } from '../../algorithms/dense/field.ts';
import { setIdentity } from '../../algorithms/dense/field-matrix.ts';
import type { Matrix } from '../../algorithms/dense/matrix.ts';
import { solveTridiagonal } from '../../algorithms/eigen/symmetric-tridiagonal.ts';
import { Arguments, exceedsLeadingDimension } from './arguments.ts';
import { update } from './planes.ts';

/** Sorts the eigenvalues into `d`, and multiplies `z` by the eigenvectors. */
export function diagonalize(d: Float64Array, e: Float64Array, z: Matrix | undefined): number {
  const solve = (vectors?: Matrix): number => solveTridiagonal(d.length, d, e.subarray(1), vectors);
  return z ? update(REAL, [z], solve) : solve();
}

/**
 * Finds the eigenvalues and eigenvectors of a real symmetric tridiagonal matrix, or of the matrix that was reduced to
 * it. Here `imtql2` is the same routine.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal. Receives the eigenvalues, ascending.
 * @param e The subdiagonal, in e(2) to e(n). It is destroyed.
 * @param z The n by n transformation from `tred2`, `bandr` or `figi2`, or the identity for the tridiagonal matrix's own
 *   vectors. It is multiplied by those, which are orthonormal, so column j becomes the vector of d(j).
 * @returns `ierr`: 0, or j if only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function tql2(nm: number, n: number, d: Float64Array, e: Float64Array, z: Float64Array): number {
  const args = new Arguments('tql2', nm, n);
  return diagonalize(args.vector('d', d), args.vector('e', e), args.matrix('z', z));
}

/**
 * Finds the eigenvalues and eigenvectors of a real symmetric tridiagonal matrix, or of the matrix that was reduced to
 * it. Here `tql2` is the same routine.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal. Receives the eigenvalues, ascending.
 * @param e The subdiagonal, in e(2) to e(n). It is destroyed.
 * @param z The n by n transformation from `tred2`, `bandr` or `figi2`, or the identity for the tridiagonal matrix's own
 *   vectors. It is multiplied by those, which are orthonormal, so column j becomes the vector of d(j).
 * @returns `ierr`: 0, or j if only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function imtql2(nm: number, n: number, d: Float64Array, e: Float64Array, z: Float64Array): number {
  const args = new Arguments('imtql2', nm, n);
  return diagonalize(args.vector('d', d), args.vector('e', e), args.matrix('z', z));
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real symmetric tridiagonal matrix: A = Z diag(w) Zᵀ.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param w The n elements of the diagonal. Receives the eigenvalues, ascending.
 * @param e The subdiagonal, in e(2) to e(n). It is destroyed.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the orthonormal vectors, as columns. With `matz` 0 it may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rst(nm: number, n: number, w: Float64Array, e: Float64Array, matz: number, z?: Float64Array): number {
  if (exceedsLeadingDimension('rst', nm, n)) return 10 * n;
  const args = new Arguments('rst', nm, n);
  const [d, joints, vectors] = [args.vector('w', w), args.vector('e', e), args.vectorsIf(matz, 'z', z)];
  if (vectors) setIdentity(REAL, vectors);
  return diagonalize(d, joints, vectors);
}
