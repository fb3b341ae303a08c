// All eigenvalues and eigenvectors of a symmetric tridiagonal matrix. `ierr` is as for `tql1`.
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
 * The ascending eigenvalues replace the diagonal `d`, and the subdiagonal in e(2..n) is destroyed. `z` is multiplied
 * by the eigenvectors: pass the transformation from `tred2`, or the identity.
 */
export function tql2(nm: number, n: number, d: Float64Array, e: Float64Array, z: Float64Array): number {
  const args = new Arguments('tql2', nm, n);
  return diagonalize(args.vector('d', d), args.vector('e', e), args.matrix('z', z));
}

/** The same as `tql2`. */
export function imtql2(nm: number, n: number, d: Float64Array, e: Float64Array, z: Float64Array): number {
  const args = new Arguments('imtql2', nm, n);
  return diagonalize(args.vector('d', d), args.vector('e', e), args.matrix('z', z));
}

/** The driver: ascending eigenvalues replace the diagonal `w`, and if `matz` is not 0 `z` receives the eigenvectors. */
export function rst(nm: number, n: number, w: Float64Array, e: Float64Array, matz: number, z?: Float64Array): number {
  if (exceedsLeadingDimension('rst', nm, n)) return 10 * n;
  const args = new Arguments('rst', nm, n);
  const [d, joints, vectors] = [args.vector('w', w), args.vector('e', e), args.vectorsIf(matz, 'z', z)];
  if (vectors) setIdentity(REAL, vectors);
  return diagonalize(d, joints, vectors);
}
