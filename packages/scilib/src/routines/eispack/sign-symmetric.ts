// Tridiagonal matrices in which the two elements that face each other across the diagonal agree in sign. Scaling the
// rows, and the columns inversely, can make each such pair equal to its geometric mean, and so the matrix symmetric.
import { REAL } from '../../algorithms/dense/field.ts';
import { elementOf, scaleRows } from '../../algorithms/dense/field-elements.ts';
import { block, copyMatrix, fillMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';
import { columnOf } from '../../algorithms/dense/scaling.ts';
import { diagonalOf } from '../../algorithms/eigen/band.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { checkTridiagonal, setSubdiagonal, type TridiagonalArrays } from './subdiagonal.ts';
import { diagonalize } from './tridiagonal-vectors.ts';

/** The elements that join row i, counted from 0, to the one before: below the diagonal and above it. */
function facing(t: Matrix, i: number): [number, number] {
  return [elementOf(REAL, t, i, 0), elementOf(REAL, t, i - 1, 2)];
}

/** Stops at the first row with facing elements of opposite sign or, if `needsVectors`, with just one of them zero. */
function symmetrize(t: Matrix, into: TridiagonalArrays, needsVectors: boolean): number {
  const n = t.rows;
  let status = 0;
  copyMatrix(block(t, 0, 1, n, 1), columnOf(into.d, 0, n));
  for (let i = 1; i < n; i++) {
    const [below, above] = facing(t, i);
    if (Math.sign(below) * Math.sign(above) < 0) return n + i + 1;
    if ((below === 0) !== (above === 0)) {
      if (needsVectors) return 2 * n + i + 1;
      status = -(3 * n + i + 1);
    }
    setSubdiagonal(into, i, Math.sqrt(Math.abs(below)) * Math.sqrt(Math.abs(above)));
  }
  return status;
}

/** The diagonal of the similarity. It starts again at 1 wherever the matrix splits. */
function similarity(t: Matrix, e: Float64Array): number[] {
  let factor = 1;
  return Array.from(e, (joint, i) => {
    factor = i === 0 || joint === 0 ? 1 : factor * (joint / facing(t, i)[1]);
    return factor;
  });
}

function symmetrizeWith(t: Matrix, into: TridiagonalArrays, z: Matrix): number {
  const status = symmetrize(t, into, true);
  fillMatrix(z, 0);
  if (status === 0) copyMatrix(columnOf(Float64Array.from(similarity(t, into.e)), 0, t.rows), diagonalOf(z, 0));
  return status;
}

/**
 * Turns a real tridiagonal matrix in which no A(i,i-1) and A(i-1,i) have opposite signs into a symmetric one with the
 * same eigenvalues. `bakvec` carries eigenvectors back.
 *
 * @param nm The leading dimension of `t`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param t A, in n rows and 3 columns: the subdiagonal from row 2, the diagonal, and the superdiagonal to row n - 1. It
 *   is kept.
 * @param d Receives the n elements of the symmetric diagonal.
 * @param e Receives the symmetric subdiagonal, in e(2) to e(n).
 * @param e2 Receives the squares of `e`, in the same places. Pass `e` itself if they are not wanted.
 * @returns `ierr`, which is 0 for success, or:
 * - n + i: A(i,i-1) and A(i-1,i) have opposite signs. The work stopped there.
 * - -(3 n + i): just one of those two is 0. The eigenvalues are right, but vectors cannot be carried back.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function figi(
  nm: number,
  n: number,
  t: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
): number {
  const args = new Arguments('figi', nm, n);
  return symmetrize(args.matrix('t', t, 3), checkTridiagonal(args, d, e, e2), false);
}

/**
 * Turns a real tridiagonal matrix in which no A(i,i-1) and A(i-1,i) have opposite signs into the symmetric Z⁻¹ A Z, and
 * forms Z for `imtql2`.
 *
 * @param nm The leading dimension of `t` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param t A, in n rows and 3 columns: the subdiagonal from row 2, the diagonal, and the superdiagonal to row n - 1. It
 *   is kept.
 * @param d Receives the n elements of the symmetric diagonal.
 * @param e Receives the symmetric subdiagonal, in e(2) to e(n).
 * @param z Receives the n by n Z, which is diagonal.
 * @returns `ierr`, which is 0 for success, or:
 * - n + i: A(i,i-1) and A(i-1,i) have opposite signs.
 * - 2 n + i: just one of A(i,i-1) and A(i-1,i) is 0.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function figi2(
  nm: number,
  n: number,
  t: Float64Array,
  d: Float64Array,
  e: Float64Array,
  z: Float64Array,
): number {
  const args = new Arguments('figi2', nm, n);
  return symmetrizeWith(
    args.matrix('t', t, 3),
    { d: args.vector('d', d), e: args.vector('e', e) },
    args.matrix('z', z),
  );
}

/**
 * Turns eigenvectors of the symmetric matrix that `figi` made into those of the original tridiagonal matrix A.
 *
 * @param nm The leading dimension of `t` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param t A, in n rows and 3 columns: the subdiagonal from row 2, the diagonal, and the superdiagonal to row n - 1. It
 *   is kept.
 * @param e The subdiagonal that `figi` made, in e(2) to e(n). It is kept.
 * @param m How many vectors there are.
 * @param z The vectors, as m columns. Receives A's.
 * @returns `ierr`: 0, or 2 n + i if just one of A(i,i-1) and A(i-1,i) is 0, in which case `z` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function bakvec(nm: number, n: number, t: Float64Array, e: Float64Array, m: number, z: Float64Array): number {
  const args = new Arguments('bakvec', nm, n);
  const [matrix, joints] = [args.matrix('t', t, 3), args.vector('e', e)];
  const vectors = args.matrix('z', z, args.count('m', m));
  const lopsided = joints.findIndex((joint, i) => i > 0 && joint === 0 && facing(matrix, i).some((x) => x !== 0));
  if (lopsided > 0 && m > 0) return 2 * n + lopsided + 1;
  scaleRows(REAL, vectors, similarity(matrix, joints));
  return 0;
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real tridiagonal matrix in which no A(i,i-1) and A(i-1,i)
 * have opposite signs.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a A, in n rows and 3 columns: the subdiagonal from row 2, the diagonal, and the superdiagonal to row n - 1. It
 *   is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the vectors, as columns of any length. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - n + i: A(i,i-1) and A(i-1,i) have opposite signs.
 * - 2 n + i: just one of A(i,i-1) and A(i-1,i) is 0, and vectors were asked for.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rt(
  nm: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rt', nm, n)) return 10 * n;
  const args = new Arguments('rt', nm, n);
  const [matrix, vectors] = [args.matrix('a', a, 3), args.vectorsIf(matz, 'z', z)];
  const into = { d: args.vector('w', w), e: new Float64Array(n) };
  const status = vectors ? symmetrizeWith(matrix, into, vectors) : symmetrize(matrix, into, false);
  return status > 0 ? status : diagonalize(into.d, into.e, vectors);
}
