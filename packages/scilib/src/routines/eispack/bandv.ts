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
 * Finds eigenvectors of a real symmetric band matrix for given eigenvalues, by inverse iteration; or solves the band
 * systems (A - w(r) I) x = z(r).
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param mbw How many columns `a` has: the mb diagonals of the lower band, the main one included; or 2 mb - 1 if `e21`
 *   is -1.
 * @param a The band, which is kept: A(i,j) is a(i, mb - i + j). Only if `e21` is -1 are the elements above the diagonal
 *   held.
 * @param e21 What to do:
 * - 0 or 2: find eigenvectors; the eigenvalues ascend (0) or descend (2).
 * - 1: solve systems with a symmetric A.
 * - -1: solve systems with an A that need not be symmetric, but has as many diagonals above as below.
 * @param m How many vectors or systems there are.
 * @param w The m eigenvalues, or the m shifts.
 * @param z Receives the orthonormal vectors, as m columns. For systems it holds the right-hand sides, which the
 *   solutions replace.
 * @param nv The length that FORTRAN declared for `rv`. It need only be 0 or more, and may be left out.
 * @param rv If it is given for systems, it receives n pivots whose product is the last one's determinant, up to sign.
 * @param _work EISPACK's last work array, which is not used and may be left out.
 * @returns `ierr`: 0, or -r for the last vector r that failed and is zero, or the last system r that is nearly
 *   singular.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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
