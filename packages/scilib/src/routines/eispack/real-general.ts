// Eigenvalues of real matrices, in no order, except that a complex pair is adjacent with the positive imaginary part
// first. Columns j and j + 1 of z are then the real and imaginary parts of the first one's vector. Vectors are not
// normalised. Each routine keeps its matrix and returns `ierr`: 0, or j if only the eigenvalues after the j-th were
// found, and no vectors. NaN or an infinity in the matrix gives n.
import { REAL } from '../../algorithms/dense/field.ts';
import { solveGeneral, solveHessenberg } from '../../algorithms/eigen/nonsymmetric.ts';
import { REAL_SCHUR } from '../../algorithms/eigen/real-schur.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { copyIn } from './planes.ts';
import { solveCopy, spectrumOf } from './schur-copies.ts';

/** The eigenvalues of a Hessenberg matrix that is triangular outside `low` to `igh`. */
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

/** As `hqr`, and multiplies `z` by the eigenvectors: pass what `eltran` or `ortran` formed, or the identity. */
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
 * @param nm The leading dimension of `a` and `z`.
 * @param n The order of A.
 * @param a A, which is kept.
 * @param wr Receives the real parts of the eigenvalues, in no order.
 * @param wi Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param matz 0 for values alone; anything else for vectors too. The values are the same either way.
 * @param z Receives the vectors, as columns of any length. A pair's two columns are the real and imaginary parts of
 * the first one's vector.
 * @returns `ierr`: 0; j if only the eigenvalues after the j-th were found; n for NaN or an infinity; 10 n if n > nm.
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
