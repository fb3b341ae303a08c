// Reduction of symmetric and Hermitian matrices to real tridiagonal form by Householder reflections (Martin, Reinsch
// and Wilkinson, 1968). The engine sees the matrix "backwards": lower-triangle.ts says why.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { copyLower, elementOf, planesOf, setElement } from '../../algorithms/dense/field-elements.ts';
import { copyMatrix, type Matrix, reversed, transposed } from '../../algorithms/dense/matrix.ts';
import { columnOf } from '../../algorithms/dense/scaling.ts';
import { scratchMatrix } from '../../algorithms/dense/staging.ts';
import { diagonalOf } from '../../algorithms/eigen/band.ts';
import { realTridiagonal } from '../../algorithms/eigen/hermitian.ts';
import { reduceToTridiagonal } from '../../algorithms/eigen/householder-reductions.ts';
import { formTransformation } from '../../algorithms/eigen/nonsymmetric.ts';
import { Arguments } from './arguments.ts';
import { backwards, gatherLower, packLower, unpackLower } from './lower-triangle.ts';
import type { Planes } from './planes.ts';
import { storeReflector } from './stored-reflectors.ts';
import { checkTridiagonal, setSubdiagonal, type TridiagonalArrays } from './subdiagonal.ts';

/** Writes the tridiagonal part of a backwards matrix. A complex subdiagonal is written as its moduli. */
function writeTridiagonal<T>(field: Field<T>, a: Matrix, into: TridiagonalArrays): void {
  for (let k = 0, i = a.rows - 1; i >= 0; k++, i--) {
    const joint = i === 0 ? field.fromReal(0) : elementOf(field, a, k + 1, k);
    into.d[i] = field.realPart(elementOf(field, a, k, k));
    setSubdiagonal(into, i, field.width === 1 ? field.realPart(joint) : field.modulus(joint));
  }
}

/**
 * Leaves in row i, left of the diagonal, the u of the reflector I - u uᴴ / h that reduced it. The square roots of the
 * h go in the diagonal of `roots`. Returns the phases that make the result real, last row first.
 */
function reduce<T>(field: Field<T>, planes: Planes, into: TridiagonalArrays, roots?: Matrix): readonly T[] {
  return withScratch((scratch) => {
    const a = gatherLower(field, scratch, planes);
    const n = a.rows;
    const q = reduceToTridiagonal(field, a);
    const lastJoint = n > 1 ? elementOf(field, a, n - 1, n - 2) : field.fromReal(0);
    if (field.size(lastJoint) !== 0) {
      // The second row has a reflector too, of one element.
      q.tau[n - 2] = 2;
      setElement(field, a, n - 1, n - 2, field.negate(lastJoint));
    }
    writeTridiagonal(field, a, into);
    const { e, phases } = realTridiagonal(field, a);
    const rootValues = new Float64Array(n);
    for (let k = 0; k < n - 1; k++) {
      setElement(field, q.v, k, k, storeReflector(field, q, k));
      rootValues[n - 1 - k] = e[k] * Math.sqrt(q.tau[k]);
    }
    for (const [part, source] of planesOf(field, a).entries()) copyLower(source, backwards(planes[part]), 1);
    if (roots) copyMatrix(columnOf(rootValues, 0, n), diagonalOf(roots, 0));
    return phases;
  });
}

function writePhases(phases: readonly Complex[], tau: Float64Array): void {
  for (const [k, turn] of phases.entries()) COMPLEX.set(tau, phases.length - 1 - k, turn);
}

/**
 * Reduces a real symmetric matrix to a real symmetric tridiagonal T with the same eigenvalues, by Householder
 * reflections. `trbak1` carries eigenvectors back.
 *
 * @param nm The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param a A, of which only the lower triangle is read. Receives the reflections below the diagonal; the rest is kept.
 * @param d Receives the n elements of the diagonal of T.
 * @param e Receives the subdiagonal of T in e(2) to e(n), and 0 in e(1).
 * @param e2 Receives the n squares of `e`. Pass `e` itself if they are not wanted.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function tred1(
  nm: number,
  n: number,
  a: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
): void {
  const args = new Arguments('tred1', nm, n);
  reduce(REAL, [args.matrix('a', a)], checkTridiagonal(args, d, e, e2));
}

/**
 * Reduces a real symmetric matrix to the tridiagonal T = Zᵀ A Z by Householder reflections, and forms Z for `tql2`.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a A, of which only the lower triangle is read. It is kept.
 * @param d Receives the n elements of the diagonal of T.
 * @param e Receives the subdiagonal of T in e(2) to e(n), and 0 in e(1).
 * @param z Receives the orthogonal n by n Z. It may be `a`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function tred2(nm: number, n: number, a: Float64Array, d: Float64Array, e: Float64Array, z: Float64Array): void {
  const args = new Arguments('tred2', nm, n);
  const [matrix, result] = [args.matrix('a', a), args.matrix('z', z)];
  const into = { d: args.vector('d', d), e: args.vector('e', e) };
  withScratch((scratch) => {
    const [copy, q] = [gatherLower(REAL, scratch, [matrix]), scratchMatrix(scratch, n, n)];
    formTransformation(REAL, reduceToTridiagonal(REAL, copy), { low: 0, high: n }, q);
    writeTridiagonal(REAL, copy, into);
    copyMatrix(reversed(q), result);
  });
}

/**
 * Reduces a real symmetric matrix in packed form to a real symmetric tridiagonal T with the same eigenvalues, by
 * Householder reflections. `trbak3` carries eigenvectors back.
 *
 * @param n The order of A.
 * @param nv The length that FORTRAN declared for `a`. It need only be 0 or more.
 * @param a The lower triangle of A, packed by rows: A(i,j) is a(j + i (i - 1) / 2). Receives the reflections.
 * @param d Receives the n elements of the diagonal of T.
 * @param e Receives the subdiagonal of T in e(2) to e(n), and 0 in e(1).
 * @param e2 Receives the n squares of `e`. Pass `e` itself if they are not wanted.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function tred3(
  n: number,
  nv: number,
  a: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
): void {
  const args = new Arguments('tred3', n, n);
  const matrix = unpackLower(args.packed('a', a, nv), n);
  reduce(REAL, [matrix], checkTridiagonal(args, d, e, e2), matrix);
  packLower(matrix, a);
}

/**
 * Reduces a Hermitian matrix to a real symmetric tridiagonal T with the same eigenvalues, by Householder reflections.
 * `htribk` carries eigenvectors back.
 *
 * @param nm The leading dimension of `ar` and `ai`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param ar The real part of A, of which only the lower triangle is read. Receives the reflections' below the diagonal.
 * @param ai The imaginary part of A, which is read only below the diagonal. Receives the reflections' there, and their
 *   sizes on the diagonal.
 * @param d Receives the n elements of the diagonal of T.
 * @param e Receives the subdiagonal of T in e(2) to e(n), and 0 in e(1).
 * @param e2 Receives the n squares of `e`. Pass `e` itself if they are not wanted.
 * @param tau Receives 2 n numbers: the complex phases, each real part first, that make T real.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function htridi(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  tau: Float64Array,
): void {
  const args = new Arguments('htridi', nm, n);
  const planes = args.complex('a', ar, ai);
  args.vector('tau', tau, 2 * n);
  writePhases(reduce(COMPLEX, planes, checkTridiagonal(args, d, e, e2), planes[1]), tau);
}

/**
 * Reduces a Hermitian matrix held in one real array to a real symmetric tridiagonal T with the same eigenvalues, by
 * Householder reflections. `htrib3` carries eigenvectors back.
 *
 * @param nm The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param a For i ≥ j, the real part of A(i,j) in a(i,j); for i > j, its imaginary part in a(j,i). Receives the
 *   reflections.
 * @param d Receives the n elements of the diagonal of T.
 * @param e Receives the subdiagonal of T in e(2) to e(n), and 0 in e(1).
 * @param e2 Receives the n squares of `e`. Pass `e` itself if they are not wanted.
 * @param tau Receives 2 n numbers: the complex phases, each real part first, that make T real.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function htrid3(
  nm: number,
  n: number,
  a: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  tau: Float64Array,
): void {
  const args = new Arguments('htrid3', nm, n);
  const matrix = args.matrix('a', a);
  args.vector('tau', tau, 2 * n);
  writePhases(reduce(COMPLEX, [matrix, transposed(matrix)], checkTridiagonal(args, d, e, e2), matrix), tau);
}
