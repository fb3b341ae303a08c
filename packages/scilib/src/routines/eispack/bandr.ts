// Symmetric band matrices, whose n by mb array holds the diagonals from the lowest to the main one, each ending in row n.
import { checkInteger } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { elementOf } from '../../algorithms/dense/field-elements.ts';
import { setIdentity } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';
import { withRotations } from '../../algorithms/dense/rotation-batch.ts';
import { columnOf } from '../../algorithms/dense/scaling.ts';
import { type Band, diagonalOf } from '../../algorithms/eigen/band.ts';
import { reduceBand } from '../../algorithms/eigen/band-reduction.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { bandOf } from './band-storage.ts';
import { update } from './planes.ts';
import { checkTridiagonal, setSubdiagonal, type TridiagonalArrays } from './subdiagonal.ts';
import { diagonalize } from './tridiagonal-vectors.ts';

function reduce(band: Band, into: TridiagonalArrays, z: Matrix | undefined): void {
  const run = (vectors?: Matrix): Matrix => {
    if (vectors) setIdentity(REAL, vectors);
    return withRotations(vectors, (rotations) => reduceBand(band, rotations));
  };
  const reduced = z ? update(REAL, [z], run) : run();
  const joints = diagonalOf(reduced, 1);
  copyMatrix(diagonalOf(reduced, 0), columnOf(into.d, 0, band.n));
  for (let i = 0; i < band.n; i++) setSubdiagonal(into, i, i === 0 ? 0 : elementOf(REAL, joints, i - 1, 0));
}

/**
 * Reduces the matrix to the tridiagonal Zᵀ A Z, of which the last two columns of `a` get a copy. `z` is formed only if
 * `matz` is true.
 */
export function bandr(
  nm: number,
  n: number,
  mb: number,
  a: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  matz: boolean,
  z?: Float64Array,
): void {
  const args = new Arguments('bandr', nm, n);
  const band = bandOf(args.matrix('a', a, args.count('mb', mb, 1)), mb);
  reduce(band, checkTridiagonal(args, d, e, e2), args.flag('matz', matz) ? args.matrix('z', z) : undefined);
  copyMatrix(columnOf(d, 0, n), band.diagonal(0));
  if (band.width > 0) copyMatrix(columnOf(e, 1, n), band.diagonal(1));
}

/** The driver, as `rs`. `a` is kept. `ierr` is 12 n unless `mb` is from 1 to n. */
export function rsb(
  nm: number,
  n: number,
  mb: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rsb', nm, n)) return 10 * n;
  checkInteger('rsb', 'mb', mb);
  if (mb < 1 || mb > n) return 12 * n;
  const args = new Arguments('rsb', nm, n);
  const [d, e, vectors] = [args.vector('w', w), new Float64Array(n), args.vectorsIf(matz, 'z', z)];
  reduce(bandOf(args.matrix('a', a, mb), mb), { d, e }, vectors);
  return diagonalize(d, e, vectors);
}
