// Chosen eigenvalues of a symmetric tridiagonal matrix, by bisection (Barth, Martin and Wilkinson, 1967). The matrix is
// first split into blocks at negligible elements of its subdiagonal. Each eigenvalue remembers its block, so that
// `tinvit` can look for the vector in that block alone.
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
 * Finds the eigenvalues of a real symmetric tridiagonal matrix that lie in an interval, by bisection.
 *
 * @param n The order of the matrix.
 * @param eps1 The error allowed in each eigenvalue. 0 or less asks for full precision.
 * @param d The n elements of the diagonal, which are kept.
 * @param e The subdiagonal, in e(2) to e(n). It is kept.
 * @param e2 The squares of `e`, in the same places. e2(1) becomes 0, as do those so small that the matrix splits into
 *   blocks.
 * @param lb The lower end of the interval, which is included. It may be -Infinity.
 * @param ub The upper end of the interval, which is left out. It may be Infinity.
 * @param mm How many eigenvalues there is room for.
 * @param w Receives the eigenvalues, ascending. It has mm elements.
 * @param ind Receives for each eigenvalue the number of its block, from 1, for `tinvit`. It has mm elements.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns The tolerance, the count and the status:
 * - `eps1`: as given if it was positive; otherwise minus the tolerance last used.
 * - `m`: how many eigenvalues lie in the interval.
 * - `ierr`: 0, or 3 n + 1 if m > mm, in which case none is stored.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `NOT_FINITE` if `d`, `e` or `eps1` holds NaN or an infinity, or `lb` or `ub` is NaN.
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
 * Finds m consecutive eigenvalues of a real symmetric tridiagonal matrix, chosen by their places in ascending order, by
 * bisection.
 *
 * @param n The order of the matrix.
 * @param eps1 The error allowed in each eigenvalue. 0 or less asks for full precision.
 * @param d The n elements of the diagonal, which are kept.
 * @param e The subdiagonal, in e(2) to e(n). It is kept.
 * @param e2 The squares of `e`, in the same places. e2(1) becomes 0, as do those so small that the matrix splits into
 *   blocks.
 * @param m11 The place of the first one wanted: 1 for the lowest, and at most n - m + 1.
 * @param m How many are wanted.
 * @param w Receives the m eigenvalues, ascending.
 * @param ind Receives for each eigenvalue the number of its block, from 1, for `tinvit`.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns The tolerance, the interval and the status:
 * - `eps1`: as given if it was positive; otherwise minus the tolerance last used.
 * - `lb`, `ub`: the ends of an interval that holds just those eigenvalues.
 * - `ierr`: 0; or, with none stored, 3 n + 1 if the first is tied with the one below, or 3 n + 2 if the last is tied
 *   with the one above.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `NOT_FINITE` if `d`, `e` or `eps1` holds NaN or an infinity.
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
 * Finds the m lowest or highest eigenvalues of a real symmetric tridiagonal matrix. It uses bisection, where EISPACK's
 * used a rational QR iteration.
 *
 * @param n The order of the matrix.
 * @param eps1 The error allowed in each eigenvalue. 0 or less asks for full precision.
 * @param d The n elements of the diagonal, which are kept.
 * @param e The subdiagonal, in e(2) to e(n). It is kept.
 * @param e2 The squares of `e`, in the same places. Those so small that the matrix splits into blocks become 0. e2(1)
 *   becomes 0 if `type` is true, otherwise 2.
 * @param m How many are wanted, from 0 to n.
 * @param w Receives the m eigenvalues, from the end inwards. It may be `d`.
 * @param ind Receives for each eigenvalue the number of its block, from 1, for `tinvit`.
 * @param bd Receives m bounds on their errors. It may be `e2`.
 * @param type True for the lowest, false for the highest.
 * @param idef 1 if the matrix is known to be positive definite, -1 if negative definite, or otherwise 0.
 * @returns The tolerance and the status:
 * - `eps1`: as given, but no less than the rounding error of the last eigenvalue.
 * - `ierr`: 0, or 6 n + 1 with none stored, if `idef` is 1 and the lowest are sought, or -1 and the highest, and the
 *   matrix is not so definite.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `NOT_FINITE` if `d`, `e` or `eps1` holds NaN or an infinity.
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
