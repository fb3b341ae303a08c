// EISPACK's two routines for the singular value decomposition (Golub and Reinsch, 1970).
import { withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { applyReflectors } from '../../algorithms/dense/householder.ts';
import { block, copyMatrix, fillMatrix, transposed } from '../../algorithms/dense/matrix.ts';
import { multiply } from '../../algorithms/dense/multiply.ts';
import { scratchMatrix } from '../../algorithms/dense/staging.ts';
import { decomposeSingular, splitOffTriangle } from '../../algorithms/eigen/singular.ts';
import { Arguments, type IfWanted, type WorkArrays } from './arguments.ts';
import { gather } from './planes.ts';

function argumentsOf(routine: string, nm: number, m: number, n: number): Arguments {
  const args = new Arguments(routine, nm, n);
  args.count('nm', nm, args.count('m', m));
  return args;
}

/**
 * Finds the singular values, and if asked the singular vectors, of a real m by n matrix: A = U diag(w) Vᵀ.
 *
 * @param nm The leading dimension of `a`, `u` and `v`, which are stored by columns: at least m and n.
 * @param m How many rows A has.
 * @param n How many columns A has.
 * @param a A, which is kept unless `u` or `v` is the same array.
 * @param w Receives the n singular values, descending. Any after the m-th are 0.
 * @param matu Whether to find U.
 * @param u Receives the m by n U, with zeros in any columns after the m-th. If `matu` is false it may be `undefined`.
 * @param matv Whether to find V.
 * @param v Receives the n by n V. If `matv` is false it may be left out.
 * @param _work EISPACK's work array, which is not used and may be left out.
 * @returns `ierr`: 0, or k if only the values after the k-th were found. NaN or an infinity in A gives min(m, n).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function svd(
  nm: number,
  m: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  matu: boolean,
  u: IfWanted,
  matv: boolean,
  v?: Float64Array,
  ..._work: WorkArrays
): number {
  const args = argumentsOf('svd', nm, m, n);
  const [matrix, values] = [args.matrix('a', a, n, m), args.vector('w', w)];
  const left = args.flag('matu', matu) ? args.matrix('u', u, n, m) : undefined;
  const right = args.flag('matv', matv) ? args.matrix('v', v) : undefined;
  return withScratch((scratch) => {
    const [thin, square] = [left && scratchMatrix(scratch, m, Math.min(m, n)), right && scratchMatrix(scratch, n, n)];
    const status = decomposeSingular(REAL, gather(REAL, scratch, [matrix]), values.fill(0), thin, square);
    if (right && square) copyMatrix(square, right);
    if (left && thin) {
      copyMatrix(thin, left);
      fillMatrix(block(left, 0, thin.cols), 0);
    }
    return status;
  });
}

/**
 * Prepares least squares solutions of A X = B, by finding A = U diag(w) Vᵀ and Uᵀ B for a real m by n matrix. X is then
 * V diag(1 / w) Uᵀ B, with 0 in place of 1 / w for the values that the caller deems too small.
 *
 * @param nm The leading dimension of `a` and `b`, which are stored by columns: at least m and n.
 * @param m How many rows A has.
 * @param n How many columns A has.
 * @param a A, in an array with room for max(m, n) rows. Receives V in the first n.
 * @param w Receives the n singular values, descending. Any after the m-th are 0.
 * @param ip How many columns B has. With 0, `b` may be left out.
 * @param b The m by ip B, in an array with room for max(m, n) rows. Receives Uᵀ B in the first n. Any rows after those
 *   receive the part that no fit reaches, whose length is that of the residual.
 * @param _work EISPACK's work array, which is not used and may be left out.
 * @returns `ierr`: 0, or k if only the values after the k-th were found. NaN or an infinity in A gives min(m, n).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function minfit(
  nm: number,
  m: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  ip: number,
  b?: Float64Array,
  ..._work: WorkArrays
): number {
  const args = argumentsOf('minfit', nm, m, n);
  const [rows, rank] = [Math.max(m, n), Math.min(m, n)];
  const [matrix, values] = [args.matrix('a', a, n, rows), args.vector('w', w)];
  const sides = args.matrix('b', args.count('ip', ip) > 0 ? b : new Float64Array(), ip, rows);
  return withScratch((scratch) => {
    let core = gather(REAL, scratch, [block(matrix, 0, 0, m)]);
    const given = gather(REAL, scratch, [block(sides, 0, 0, m)]);
    if (m > n) {
      const { q, r } = splitOffTriangle(REAL, scratch, core);
      applyReflectors(REAL, q.v, q.tau, given, true);
      core = r;
    }
    const [u, v] = [ip > 0 ? scratchMatrix(scratch, rank, rank) : undefined, scratchMatrix(scratch, n, n)];
    const status = decomposeSingular(REAL, core, values.fill(0), u, v);
    const leading = block(given, 0, 0, rank);
    if (u) multiply(transposed(u), gather(REAL, scratch, [leading]), leading);
    copyMatrix(v, matrix);
    copyMatrix(given, sides);
    fillMatrix(block(sides, m, 0), 0);
    return status;
  });
}
