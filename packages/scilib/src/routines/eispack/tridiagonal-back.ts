// Carries eigenvectors of a tridiagonal matrix back through the reflections that tridiagonalize.ts stored.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { elementOf, planesOf, upsideDown } from '../../algorithms/dense/field-elements.ts';
import { scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, transposed } from '../../algorithms/dense/matrix.ts';
import { backTransform } from '../../algorithms/eigen/hermitian.ts';
import { belowDiagonal } from '../../algorithms/eigen/householder-reductions.ts';
import { Arguments } from './arguments.ts';
import { gatherLower, scatterVectors, unpackLower } from './lower-triangle.ts';
import type { Planes } from './planes.ts';
import { restoreReflector } from './stored-reflectors.ts';

function transform<T>(field: Field<T>, stored: Planes, phases: readonly T[], z: Planes): void {
  withScratch((scratch) => {
    const q = belowDiagonal(gatherLower(field, scratch, stored, false));
    for (let k = 0; k < q.tau.length; k++) restoreReflector(field, q, k, elementOf(field, q.v, k, k));
    const vectors = scratchOver(field, scratch, z[0].rows, z[0].cols);
    vectors.data.fill(0);
    copyMatrix(upsideDown(z[0]), planesOf(field, vectors)[0]);
    backTransform(field, q, phases, vectors);
    scatterVectors(field, vectors, z);
  });
}

function readPhases(args: Arguments, n: number, tau: Float64Array): Complex[] {
  args.vector('tau', tau, 2 * n);
  return Array.from({ length: n }, (_, k) => COMPLEX.get(tau, n - 1 - k));
}

/**
 * Turns eigenvectors of the tridiagonal matrix that `tred1` made into those of the original real symmetric matrix A.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a The reflections, as `tred1` left them. They are kept.
 * @param e The n elements that `tred1` left in its `e`. Only their number is checked.
 * @param m How many vectors there are.
 * @param z The vectors, as m columns. Receives A's.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function trbak1(nm: number, n: number, a: Float64Array, e: Float64Array, m: number, z: Float64Array): void {
  const args = new Arguments('trbak1', nm, n);
  args.vector('e', e);
  transform(REAL, [args.matrix('a', a)], [], [args.matrix('z', z, args.count('m', m))]);
}

/**
 * Turns eigenvectors of the tridiagonal matrix that `tred3` made into those of the original real symmetric matrix A.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param nv The length that FORTRAN declared for `a`. It need only be 0 or more.
 * @param a The reflections, as `tred3` left them in n (n + 1) / 2 elements. They are kept.
 * @param m How many vectors there are.
 * @param z The vectors, as m columns. Receives A's.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function trbak3(nm: number, n: number, nv: number, a: Float64Array, m: number, z: Float64Array): void {
  const args = new Arguments('trbak3', nm, n);
  transform(REAL, [unpackLower(args.packed('a', a, nv), n)], [], [args.matrix('z', z, args.count('m', m))]);
}

/**
 * Turns eigenvectors of the tridiagonal matrix that `htridi` made into those of the original Hermitian matrix A.
 *
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param ar The real parts of the reflections, as `htridi` left them. They are kept.
 * @param ai Their imaginary parts, which are kept.
 * @param tau The phases that `htridi` left, in 2 n numbers.
 * @param m How many vectors there are.
 * @param zr The real vectors, as m columns. Receives the real parts of A's.
 * @param zi Receives their imaginary parts, with 0 in the last row.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function htribk(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  tau: Float64Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('htribk', nm, n);
  const stored = args.complex('a', ar, ai);
  transform(COMPLEX, stored, readPhases(args, n, tau), args.complex('z', zr, zi, args.count('m', m)));
}

/**
 * Turns eigenvectors of the tridiagonal matrix that `htrid3` made into those of the original Hermitian matrix A.
 *
 * @param nm The leading dimension of `a`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a The reflections, as `htrid3` left them. They are kept.
 * @param tau The phases that `htrid3` left, in 2 n numbers.
 * @param m How many vectors there are.
 * @param zr The real vectors, as m columns. Receives the real parts of A's.
 * @param zi Receives their imaginary parts, with 0 in the last row.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function htrib3(
  nm: number,
  n: number,
  a: Float64Array,
  tau: Float64Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('htrib3', nm, n);
  const matrix = args.matrix('a', a);
  transform(
    COMPLEX,
    [matrix, transposed(matrix)],
    readPhases(args, n, tau),
    args.complex('z', zr, zi, args.count('m', m)),
  );
}
