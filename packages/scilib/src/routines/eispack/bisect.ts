// Chosen eigenvalues of a symmetric tridiagonal matrix. `d` and `e` are kept. For `tinvit`, e2 is zeroed where the
// matrix splits, and `ind` tells from 1 which block each eigenvalue belongs to. NaN or an infinity throws.

import { EPSILON } from '../../algorithms/dense/scaling.ts';
import {
  blocksOf,
  boundsOf,
  countBelow,
  eigenvaluesBetween,
  markSplits,
  pointAbove,
  scaledTridiagonal,
  type Tridiagonal,
} from '../../algorithms/eigen/bisection.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { checkTridiagonal } from './subdiagonal.ts';

/** An eigenvalue, on the caller's scale, and the number of its block. */
export interface Found {
  readonly value: number;
  readonly owner: number;
}

/** The last of a routine's checks, after which it marks the splits. */
export function prepareSearch(
  args: Arguments,
  eps1: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
): Tridiagonal {
  const n = checkTridiagonal(args, d, e, e2).d.length;
  args.finite('eps1', args.real('eps1', eps1));
  for (let i = 0; i < n; i++) {
    if (!Number.isFinite(d[i])) args.finite(`d(${i + 1})`, d[i]);
    if (i > 0 && !Number.isFinite(e[i])) args.finite(`e(${i + 1})`, e[i]);
  }
  markSplits(n, d, e, e2);
  return scaledTridiagonal(n, d, e, e2);
}

/** An infinite end leaves the interval open on that side. */
export function checkInterval(args: Arguments, lb: number, ub: number): void {
  if (Number.isNaN(args.real('lb', lb))) args.finite('lb', lb);
  if (Number.isNaN(args.real('ub', ub))) args.finite('ub', ub);
}

export function countBetween(matrix: Tridiagonal, from: number, to: number): number {
  return Math.max(0, countBelow(matrix, to) - countBelow(matrix, from));
}

/** The eigenvalues between two points of the scaled matrix, block by block, and the `eps1` that the caller gets. */
export function search(matrix: Tridiagonal, from: number, to: number, eps1: number): { found: Found[]; eps1: number } {
  const { factor } = matrix;
  const found: Found[] = [];
  for (const [at, part] of blocksOf(matrix).entries()) {
    if (eps1 <= 0) eps1 = (-EPSILON * boundsOf(part).norm) / factor;
    const tolerance = eps1 > 0 ? eps1 * factor : (EPSILON / 2) * boundsOf(part).norm;
    for (const value of eigenvaluesBetween(part, from, to, tolerance, part.d.length)) {
      found.push({ value: value / factor, owner: at + 1 });
    }
  }
  return { found, eps1 };
}

function ascending(found: readonly Found[]): Found[] {
  return found.toSorted((x, y) => x.value - y.value);
}

function writeFound(found: readonly Found[], w: Float64Array, ind: Int32Array): void {
  for (const [k, { value, owner }] of found.entries()) [w[k], ind[k]] = [value, owner];
}

/**
 * The `m` eigenvalues from `lb` up to `ub`, ascending, each to within `eps1`. An `eps1` of 0 or less asks for full
 * precision, and comes back as minus the tolerance last used. `ierr` is 3 n + 1, with none stored, if m > mm.
 */
export function bisect(
  n: number,
  eps1: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  lb: number,
  ub: number,
  mm: number,
  w: Float64Array,
  ind: Int32Array,
  ..._work: WorkArrays
): { eps1: number; m: number; ierr: number } {
  const args = new Arguments('bisect', n, n);
  checkInterval(args, lb, ub);
  args.vector('w', w, args.count('mm', mm));
  args.integers('ind', ind, mm);
  const matrix = prepareSearch(args, eps1, d, e, e2);
  const [from, to] = [lb * matrix.factor, ub * matrix.factor];
  const m = countBetween(matrix, from, to);
  if (m > mm) return { eps1, m, ierr: 3 * n + 1 };
  const result = search(matrix, from, to, eps1);
  writeFound(ascending(result.found), w, ind);
  return { eps1: result.eps1, m, ierr: 0 };
}

/**
 * The `m` eigenvalues from the `m11`-th on, ascending, and an interval `lb`, `ub` that holds just those. `eps1` is as
 * for `bisect`. `ierr` is 3 n + 1 or 3 n + 2, with none stored, if a tie straddles the lower or the upper end.
 */
export function tridib(
  n: number,
  eps1: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  m11: number,
  m: number,
  w: Float64Array,
  ind: Int32Array,
  ..._work: WorkArrays
): { eps1: number; lb: number; ub: number; ierr: number } {
  const args = new Arguments('tridib', n, n);
  args.vector('w', w, args.count('m', m, 0, n));
  args.integers('ind', ind, m);
  const skipped = args.count('m11', m11, 1, n - m + 1) - 1;
  const matrix = prepareSearch(args, eps1, d, e, e2);
  const [from, to] = [pointAbove(matrix, skipped), pointAbove(matrix, skipped + m)];
  const [lb, ub] = [from / matrix.factor, to / matrix.factor];
  if (countBelow(matrix, from) !== skipped) return { eps1, lb, ub, ierr: 3 * n + 1 };
  if (countBelow(matrix, to) !== skipped + m) return { eps1, lb, ub, ierr: 3 * n + 2 };
  const result = search(matrix, from, to, eps1);
  writeFound(ascending(result.found), w, ind);
  return { eps1: result.eps1, lb, ub, ierr: 0 };
}

/**
 * The `m` smallest eigenvalues, ascending, if `type` is true; otherwise the largest, descending, and e2(1) becomes 2.
 * `bd` receives bounds on their errors. `eps1` is the tolerance, and comes back no less than the last value's rounding.
 * `idef` may claim that the matrix is positive (1) or negative (-1) definite: if that is false of the end sought,
 * `ierr` is 6 n + 1 and none is stored. `w` may be `d`, and `bd` may be `e2`.
 */
export function ratqr(
  n: number,
  eps1: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  m: number,
  w: Float64Array,
  ind: Int32Array,
  bd: Float64Array,
  type: boolean,
  idef: number,
): { eps1: number; ierr: number } {
  const args = new Arguments('ratqr', n, n);
  args.vector('w', w, args.count('m', m, 0, n));
  args.integers('ind', ind, m);
  args.vector('bd', bd, m);
  args.count('idef', idef, -1, 1);
  const sign = args.flag('type', type) ? 1 : -1;
  const given = prepareSearch(args, eps1, d, e, e2);
  const matrix = { ...given, d: given.d.map((value) => sign * value) };
  if (n > 0) e2[0] = 1 - sign;
  if (idef === sign && countBelow(matrix, Number.MIN_VALUE) > 0) return { eps1, ierr: 6 * n + 1 };
  const [limit, tolerance] = [pointAbove(matrix, m), Math.max(eps1, 0)];
  const found = blocksOf(matrix).flatMap((part, at) =>
    eigenvaluesBetween(part, Number.NEGATIVE_INFINITY, limit, tolerance * matrix.factor, m).map((value) => ({
      value,
      owner: at + 1,
    })),
  );
  const chosen = ascending(found)
    .slice(0, m)
    .map(({ value, owner }) => ({ value: (sign * value) / matrix.factor, owner }));
  writeFound(chosen, w, ind);
  bd.fill(tolerance + (4 * EPSILON * boundsOf(matrix).norm) / matrix.factor, 0, m);
  return { eps1: Math.max(tolerance, EPSILON * Math.abs(chosen.at(-1)?.value ?? 0)), ierr: 0 };
}
