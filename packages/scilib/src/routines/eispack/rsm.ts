import { withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { columnOf, scaleMatrix, scaleToUnit } from '../../algorithms/dense/scaling.ts';
import { scratchMatrix } from '../../algorithms/dense/staging.ts';
import { backTransform, realTridiagonal } from '../../algorithms/eigen/hermitian.ts';
import { reduceToTridiagonal } from '../../algorithms/eigen/householder-reductions.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { gatherLower, scatterVectors } from './lower-triangle.ts';
import { tinvit } from './tinvit.ts';
import { imtqlv } from './tridiagonal-values.ts';

/**
 * Finds all the eigenvalues of a real symmetric matrix, and the eigenvectors of the m lowest.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a A, of which only the lower triangle is read. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param m How many vectors to find, from 0 to n.
 * @param z Receives the orthonormal vectors, as m columns. With m = 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity gives 1.
 * - -r: vector r, the last that failed, is zero.
 * - 10 n: n or m is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rsm(
  nm: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  m: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rsm', nm, n)) return 10 * n;
  const args = new Arguments('rsm', nm, n);
  if (args.count('m', m) > nm) return 10 * n;
  const [matrix, values] = [args.matrix('a', a), args.vector('w', w)];
  const result = args.count('m', m, 0, n) > 0 ? args.matrix('z', z, m) : undefined;
  return withScratch((scratch) => {
    const copy = gatherLower(REAL, scratch, [matrix]);
    const factor = scaleToUnit(copy);
    if (Number.isNaN(factor)) {
      values.fill(Number.NaN);
      return 1;
    }
    const q = reduceToTridiagonal(REAL, copy);
    const { d, e, phases } = realTridiagonal(REAL, copy);
    e.copyWithin(1, 0);
    const [e2, owners] = [e.map((value) => value * value), new Int32Array(n)];
    let status = imtqlv(n, d, e, e2, values, owners);
    if (result && status === 0) {
      const vectors = scratchMatrix(scratch, n, m);
      status = tinvit(vectors.colStep, n, d, e, e2, m, values, owners, vectors.data);
      backTransform(REAL, q, phases, vectors);
      scatterVectors(REAL, vectors, [result]);
    }
    scaleMatrix(columnOf(values, 0, n), 1 / factor);
    return status;
  });
}
