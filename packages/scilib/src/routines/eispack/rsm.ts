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
 * All eigenvalues of a real symmetric matrix, ascending, and orthonormal eigenvectors for the first `m`. The lower
 * triangle is read and kept. Returns `ierr`: 10 n if n or m exceeds nm, and otherwise as `imtqlv` or `tinvit` does.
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
