// All eigenvalues of a symmetric tridiagonal matrix, in ascending order. Each routine returns `ierr`: 0, or j if the
// j-th was not found and only those before it are right. NaN or an infinity in the matrix gives 1.
import { blocksOf, markSplits, scaledTridiagonal } from '../../algorithms/eigen/bisection.ts';
import { diagonalizeTridiagonal } from '../../algorithms/eigen/tridiagonal-ql.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { checkTridiagonal } from './subdiagonal.ts';

function ascendingValues(d: Float64Array, joints: Float64Array): number {
  const status = diagonalizeTridiagonal(d.length, d, joints);
  d.subarray(0, status === 0 ? d.length : status - 1).sort();
  return status;
}

/** The eigenvalues replace the diagonal `d`. The subdiagonal, in e(2..n), is destroyed. */
export function tql1(n: number, d: Float64Array, e: Float64Array): number {
  const args = new Arguments('tql1', n, n);
  return ascendingValues(args.vector('d', d), args.vector('e', e).subarray(1));
}

/** The same as `tql1`. */
export function imtql1(n: number, d: Float64Array, e: Float64Array): number {
  const args = new Arguments('imtql1', n, n);
  return ascendingValues(args.vector('d', d), args.vector('e', e).subarray(1));
}

/** As `tql1`, from the squares of the subdiagonal. */
export function tqlrat(n: number, d: Float64Array, e2: Float64Array): number {
  const args = new Arguments('tqlrat', n, n);
  return ascendingValues(args.vector('d', d), args.vector('e2', e2).subarray(1).map(Math.sqrt));
}

/**
 * As `tql1`, but `d` and `e` are kept and the eigenvalues go in `w`. For `tinvit`, e2 is zeroed where the matrix
 * splits, and `ind` tells from 1 which block each eigenvalue belongs to.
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
