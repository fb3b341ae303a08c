// Eigenvalues and eigenvectors of real matrices that need not be symmetric.
import { REAL } from '../../algorithms/dense/field.ts';
import { solveGeneral, solveHessenberg } from '../../algorithms/eigen/nonsymmetric.ts';
import { REAL_SCHUR } from '../../algorithms/eigen/real-schur.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { copyIn } from './planes.ts';
import { solveCopy, spectrumOf } from './schur-copies.ts';

/**
 * Finds the eigenvalues of a real upper Hessenberg matrix H, by the QR iteration.
 *
 * @param nm The leading dimension of `h`, which is stored by columns: at least n.
 * @param n The order of H.
 * @param low The first row and column to work on: what `balanc` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `balanc` returned, or the order if the matrix was not balanced.
 * @param h H, which is kept. What lies below its subdiagonal is ignored.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were found. NaN or an infinity gives n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function hqr(
  nm: number,
  n: number,
  low: number,
  igh: number,
  h: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
): number {
  const args = new Arguments('hqr', nm, n);
  const [window, spectrum] = [args.window(low, igh), spectrumOf(args, wr, wi)];
  return solveCopy(REAL, [args.matrix('h', h)], undefined, (copy) =>
    solveHessenberg(REAL_SCHUR, copy, window, spectrum),
  );
}

/**
 * Finds the eigenvalues and eigenvectors of a real upper Hessenberg matrix H, or of the matrix that was reduced to it,
 * by the QR iteration.
 *
 * @param nm The leading dimension of `h` and `z`, which are stored by columns: at least n.
 * @param n The order of H.
 * @param low The first row and column to work on: what `balanc` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `balanc` returned, or the order if the matrix was not balanced.
 * @param h H, which is kept. What lies below its subdiagonal is ignored.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param z The transformation from `eltran` or `ortran`, or the identity for the vectors of H itself. Receives the
 *   vectors, as columns of any length. A complex pair's two columns are the real and imaginary parts of the first one's
 *   vector.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were found, and no vectors. NaN or an infinity gives
 *   n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function hqr2(
  nm: number,
  n: number,
  low: number,
  igh: number,
  h: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  z: Float64Array,
): number {
  const args = new Arguments('hqr2', nm, n);
  const [window, spectrum, given] = [args.window(low, igh), spectrumOf(args, wr, wi), [args.matrix('z', z)]];
  return solveCopy(REAL, [args.matrix('h', h)], given, (copy, vectors) =>
    solveHessenberg(REAL_SCHUR, copy, window, spectrum, vectors && copyIn(REAL, given, vectors)),
  );
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real matrix: A x = λ x. It balances A first.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a A, which is kept.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param matz 0 for values alone; anything else for vectors too. The values are the same either way.
 * @param z Receives the vectors, as columns of any length. A complex pair's two columns are the real and imaginary
 *   parts of the first one's vector. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues after the j-th were found, and no vectors. NaN or an infinity gives n.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rg(
  nm: number,
  n: number,
  a: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rg', nm, n)) return 10 * n;
  const args = new Arguments('rg', nm, n);
  const [spectrum, result] = [spectrumOf(args, wr, wi), args.vectorsIf(matz, 'z', z)];
  return solveCopy(REAL, [args.matrix('a', a)], result && [result], (copy, vectors) =>
    solveGeneral(REAL_SCHUR, copy, spectrum, vectors),
  );
}
