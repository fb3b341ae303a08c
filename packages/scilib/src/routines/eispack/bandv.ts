import { findVectors } from '../../algorithms/eigen/band-inverse-iteration.ts';
import { ShiftedBandSolver } from '../../algorithms/eigen/band-solver.ts';
import { scale } from '../../algorithms/vector/strided.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { bandOf } from './band-storage.ts';

/** Returns the position of the last system that is singular to working precision or not finite, or -1. */
function solveShifted(solver: ShiftedBandSolver, shifts: readonly number[], columns: readonly Float64Array[]): number {
  let failed = -1;
  let isSingular = false;
  for (const [r, x] of columns.entries()) {
    if (shifts[r] !== shifts[r - 1]) isSingular = solver.shiftBy(shifts[r] * solver.factor);
    solver.solve(x);
    scale(x.length, solver.factor, x, 0, 1);
    if (isSingular || !Number.isFinite(shifts[r]) || !x.every(Number.isFinite)) failed = r;
  }
  return failed;
}

/**
 * Works on a band matrix stored as for `bandr`, which is kept. `e21` chooses the job:
 *
 * - 0 or 2: `z` receives orthonormal eigenvectors for the `m` eigenvalues in `w`, which ascend or descend.
 * - 1: column r of `z` is replaced by the solution of (A - w(r)) x = z(r). If `rv` is given, the product of its first n
 *   elements is the last system's determinant, up to sign.
 * - -1: the same for a matrix that is not symmetric. Its `mbw` = 2 mb - 1 columns go on with the diagonals above the
 *   main one, each starting in row 1.
 *
 * @returns `ierr`: 0, or -r for the last vector r that failed and is zero, or the last nearly singular system.
 */
export function bandv(
  nm: number,
  n: number,
  mbw: number,
  a: Float64Array,
  e21: number,
  m: number,
  w: Float64Array,
  z: Float64Array,
  nv?: number,
  rv?: Float64Array,
  ..._work: WorkArrays
): number {
  const args = new Arguments('bandv', nm, n);
  const matrix = args.matrix('a', a, args.count('mbw', mbw, 1));
  const isSolving = Math.abs(args.count('e21', e21, -1, 2)) === 1;
  if (e21 < 0 && mbw % 2 === 0) throw args.error(`mbw must be odd when e21 is -1, not ${mbw}`);
  const shifts = Array.from(args.vector('w', w, args.count('m', m)));
  args.matrix('z', z, m);
  if (nv !== undefined) args.count('nv', nv);
  const pivots = isSolving && rv ? args.vector('rv', rv) : undefined;
  if (n === 0 || m === 0) return 0;

  const solver = new ShiftedBandSolver(bandOf(matrix, e21 < 0 ? (mbw + 1) / 2 : mbw));
  const columns = shifts.map((_, r) => z.subarray(r * nm, r * nm + n));
  const failed = (isSolving ? solveShifted : findVectors)(solver, shifts, columns);
  pivots?.set(pivots.map((_, k) => solver.pivot(k) / solver.factor));
  return -1 - failed;
}
