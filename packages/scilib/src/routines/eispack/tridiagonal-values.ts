// All eigenvalues of a symmetric tridiagonal matrix. The four routines share one QL iteration.
import { blocksOf, markSplits, scaledTridiagonal } from '../../algorithms/eigen/bisection.ts';
import { diagonalizeTridiagonal } from '../../algorithms/eigen/tridiagonal-ql.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { checkTridiagonal } from './subdiagonal.ts';

function ascendingValues(d: Float64Array, joints: Float64Array): number {
  const status = diagonalizeTridiagonal(d.length, d, joints);
  d.subarray(0, status === 0 ? d.length : status - 1).sort();
  return status;
}

/**
 * Finds the eigenvalues of a real symmetric tridiagonal matrix, by the QL iteration. Here `imtql1` is the same
 * routine.
 *
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal. Receives the eigenvalues, ascending.
 * @param e The subdiagonal, in e(2) to e(n). It is destroyed.
 * @returns `ierr`: 0, or j if only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function tql1(n: number, d: Float64Array, e: Float64Array): number {
  const args = new Arguments('tql1', n, n);
  return ascendingValues(args.vector('d', d), args.vector('e', e).subarray(1));
}

/**
 * Finds the eigenvalues of a real symmetric tridiagonal matrix, by the QL iteration. Here `tql1` is the same
 * routine.
 *
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal. Receives the eigenvalues, ascending.
 * @param e The subdiagonal, in e(2) to e(n). It is destroyed.
 * @returns `ierr`: 0, or j if only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function imtql1(n: number, d: Float64Array, e: Float64Array): number {
  const args = new Arguments('imtql1', n, n);
  return ascendingValues(args.vector('d', d), args.vector('e', e).subarray(1));
}

/**
 * Finds the eigenvalues of a real symmetric tridiagonal matrix from the squares of its subdiagonal, by the QL
 * iteration.
 *
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal. Receives the eigenvalues, ascending.
 * @param e2 The squares of the subdiagonal, in e2(2) to e2(n).
 * @returns `ierr`: 0, or j if only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function tqlrat(n: number, d: Float64Array, e2: Float64Array): number {
  const args = new Arguments('tqlrat', n, n);
  return ascendingValues(args.vector('d', d), args.vector('e2', e2).subarray(1).map(Math.sqrt));
}

/**
 * Finds the eigenvalues of a real symmetric tridiagonal matrix by the QL iteration, and keeps what `tinvit`
 * needs for their vectors.
 *
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal, which are kept.
 * @param e The subdiagonal, in e(2) to e(n). It is kept.
 * @param e2 The squares of `e`, in the same places. e2(1) becomes 0, as do those so small that the matrix splits into
 *   blocks.
 * @param w Receives the n eigenvalues, ascending.
 * @param ind Receives for each eigenvalue the number of its block, from 1, for `tinvit`.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`: 0, or j if only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function imtqlv(
  n: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  w: Float64Array,
  ind: Int32Array,
  ..._work: WorkArrays
): number {
  const args = new Arguments('imtqlv', n, n);
  checkTridiagonal(args, d, e, e2);
  args.vector('w', w);
  args.integers('ind', ind);
  markSplits(n, d, e, e2);
  const matrix = scaledTridiagonal(n, d, e, e2);
  const owners = new Int32Array(n);
  for (const [at, part] of blocksOf(matrix).entries()) owners.fill(at + 1, part.first, part.first + part.d.length);
  const status = diagonalizeTridiagonal(n, matrix.d, matrix.e.subarray(1));
  const order = Int32Array.from({ length: n }, (_, i) => i);
  order.subarray(0, status === 0 ? n : status - 1).sort((i, j) => matrix.d[i] - matrix.d[j] || i - j);
  for (const [place, i] of order.entries()) [w[place], ind[place]] = [matrix.d[i] / matrix.factor, owners[i]];
  return status;
}
