import { deflateLastRow, lastRowSize } from '../../algorithms/eigen/band-qr.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { bandOf } from './band-storage.ts';

/**
 * Finds the eigenvalue of A + t I that is nearest to t, for a real symmetric band matrix A, and splits it off. For the
 * next eigenvalue, call again with n - 1, the same `nm`, `mb` and `a`, and the returned `t` and `r`. Where the matrix
 * falls into independent parts, the eigenvalue is one of the part that holds the last row.
 *
 * @param nm The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param mb How many diagonals the lower band has, the main one included.
 * @param a The lower band of A, in n rows and mb columns: A(i,j) is a(i, mb - i + j), so the last column is the
 *   diagonal. Receives a new A with a last row of zeros, such that the new A + t I has the eigenvalues of the old.
 * @param t The shift that has been taken off the diagonal so far; 0 at first, for the eigenvalue of A of least
 *   magnitude.
 * @param r 0 at first, and afterwards what the call before returned.
 * @param nv The length that FORTRAN declared for the work array. It need only be 0 or more, and may be left out.
 * @param _work EISPACK's work array, which is not used and may be left out.
 * @returns The eigenvalue, the scale and the status:
 * - `t`: the eigenvalue, which is also the new shift.
 * - `r`: the size against which a row counts as zero, for the next call.
 * - `ierr`: 0, or n if no eigenvalue was found.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function bqr(
  nm: number,
  n: number,
  mb: number,
  a: Float64Array,
  t: number,
  r: number,
  nv?: number,
  ..._work: WorkArrays
): { t: number; r: number; ierr: number } {
  const args = new Arguments('bqr', nm, n);
  const band = bandOf(args.matrix('a', a, args.count('mb', mb, 1)), mb);
  if (nv !== undefined) args.count('nv', nv);
  const isUsable = Number.isFinite(args.real('t', t) + args.real('r', r));
  if (n === 0 || !isUsable) return { t, r, ierr: n };
  const size = Math.max(r, lastRowSize(band));
  const { shift, converged } = deflateLastRow(band, size);
  return { t: t + shift, r: size, ierr: converged ? 0 : n };
}
