// A = U W Vᵀ for a real m by n matrix, with `nm` at least m and n. The n values in `w` descend, and those after the
// m-th are 0. Each routine returns `ierr`: 0, or k if only the values after the k-th were found. NaN or an infinity
// gives min(m, n).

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
 * `u` receives the m by n U if `matu` is true, with zeros in any columns after the m-th; `v` the n by n V if `matv` is.
 * `a` is kept, unless it is also one of those.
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
 * Prepares least-squares fits to the `ip` columns of `b`. V replaces the first n rows of `a`, and Uᵀ B the first n of
 * `b`. The rows of `b` after those hold the part that no fit reaches.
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
