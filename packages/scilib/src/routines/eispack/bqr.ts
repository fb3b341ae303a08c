import { deflateLastRow, lastRowSize } from '../../algorithms/eigen/band-qr.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { bandOf } from './band-storage.ts';

/**
 * Finds the eigenvalue of A + t nearest to `t`, for a symmetric band matrix stored as for `bandr`, and returns it as
 * `t`. The new A + t is similar to the old, and its last row is zero: for the next eigenvalue, call again with n - 1,
 * the same `mb`, and the returned `t` and `r`. `r` starts at 0, and is the scale on which a row counts as zero.
 * Where the matrix falls into independent parts, the eigenvalue is one of the part that holds the last row.
 * `ierr` is 0, or n if no eigenvalue was found.
 */
export function bqr(
  nm: number,
  n: number,
  mb: number,
  a: Float64Array,
  t: number,
  r: number,
  nv?: number,
  ..._work: WorkArrays
): { t: number; r: number; ierr: number } {
  const args = new Arguments('bqr', nm, n);
  const band = bandOf(args.matrix('a', a, args.count('mb', mb, 1)), mb);
  if (nv !== undefined) args.count('nv', nv);
  const isUsable = Number.isFinite(args.real('t', t) + args.real('r', r));
  if (n === 0 || !isUsable) return { t, r, ierr: n };
  const size = Math.max(r, lastRowSize(band));
  const { shift, converged } = deflateLastRow(band, size);
  return { t: t + shift, r: size, ierr: converged ? 0 : n };
}
