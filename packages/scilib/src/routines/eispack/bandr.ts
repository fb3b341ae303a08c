// Symmetric band matrices to tridiagonal form, and the driver built on that.
import { checkInteger } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { elementOf } from '../../algorithms/dense/field-elements.ts';
import { setIdentity } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';
import { withRotations } from '../../algorithms/dense/rotation-batch.ts';
import { columnOf } from '../../algorithms/dense/scaling.ts';
import { type Band, diagonalOf } from '../../algorithms/eigen/band.ts';
import { reduceBand } from '../../algorithms/eigen/band-reduction.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { bandOf } from './band-storage.ts';
import { update } from './planes.ts';
import { checkTridiagonal, setSubdiagonal, type TridiagonalArrays } from './subdiagonal.ts';
import { diagonalize } from './tridiagonal-vectors.ts';

function reduce(band: Band, into: TridiagonalArrays, z: Matrix | undefined): void {
  const run = (vectors?: Matrix): Matrix => {
    if (vectors) setIdentity(REAL, vectors);
    return withRotations(vectors, (rotations) => reduceBand(band, rotations));
  };
  const reduced = z ? update(REAL, [z], run) : run();
  const joints = diagonalOf(reduced, 1);
  copyMatrix(diagonalOf(reduced, 0), columnOf(into.d, 0, band.n));
  for (let i = 0; i < band.n; i++) setSubdiagonal(into, i, i === 0 ? 0 : elementOf(REAL, joints, i - 1, 0));
}

/**
 * Reduces a real symmetric band matrix to the tridiagonal T = Zᵀ A Z, by plane rotations.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param mb How many diagonals the lower band has, the main one included.
 * @param a The lower band of A, in n rows and mb columns: A(i,j) is a(i, mb - i + j), so the last column is the
 *   diagonal. The last two columns receive a copy of T.
 * @param d Receives the n elements of the diagonal of T.
 * @param e Receives the subdiagonal of T in e(2) to e(n), and 0 in e(1).
 * @param e2 Receives the n squares of `e`. Pass `e` itself if they are not wanted.
 * @param matz Whether to form Z.
 * @param z Receives the orthogonal n by n Z, for `tql2`. If `matz` is false it may be left out.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function bandr(
  nm: number,
  n: number,
  mb: number,
  a: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  matz: boolean,
  z?: Float64Array,
): void {
  const args = new Arguments('bandr', nm, n);
  const band = bandOf(args.matrix('a', a, args.count('mb', mb, 1)), mb);
  reduce(band, checkTridiagonal(args, d, e, e2), args.flag('matz', matz) ? args.matrix('z', z) : undefined);
  copyMatrix(columnOf(d, 0, n), band.diagonal(0));
  if (band.width > 0) copyMatrix(columnOf(e, 1, n), band.diagonal(1));
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real symmetric band matrix: A = Z diag(w) Zᵀ.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param mb How many diagonals the lower band has, the main one included.
 * @param a The lower band of A, in n rows and mb columns: A(i,j) is a(i, mb - i + j), so the last column is the
 *   diagonal. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the orthonormal vectors, as columns. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - 10 n: n is greater than `nm`.
 * - 12 n: `mb` is not from 1 to n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rsb(
  nm: number,
  n: number,
  mb: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rsb', nm, n)) return 10 * n;
  checkInteger('rsb', 'mb', mb);
  if (mb < 1 || mb > n) return 12 * n;
  const args = new Arguments('rsb', nm, n);
  const [d, e, vectors] = [args.vector('w', w), new Float64Array(n), args.vectorsIf(matz, 'z', z)];
  reduce(bandOf(args.matrix('a', a, mb), mb), { d, e }, vectors);
  return diagonalize(d, e, vectors);
}
