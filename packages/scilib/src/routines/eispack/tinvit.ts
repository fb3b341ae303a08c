// Chosen eigenvectors of a symmetric tridiagonal matrix, by inverse iteration (Peters and Wilkinson, 1971).
import { block, fillMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';
import { columnOf, EPSILON } from '../../algorithms/dense/scaling.ts';
import { findVectors } from '../../algorithms/eigen/band-inverse-iteration.ts';
import { ShiftedBandSolver } from '../../algorithms/eigen/band-solver.ts';
import { blocksOf, scaledTridiagonal, type Tridiagonal } from '../../algorithms/eigen/bisection.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import { checkInterval, countBetween, type Found, prepareSearch, search } from './bisect.ts';
import { checkTridiagonal } from './subdiagonal.ts';

/** Fills a column of z for each eigenvalue. Returns the position from 1 of the last that failed, or 0. */
function fillVectors(matrix: Tridiagonal, found: readonly Found[], z: Matrix): number {
  fillMatrix(block(z, 0, 0, z.rows, found.length), 0);
  if (Number.isNaN(matrix.factor)) return found.length;
  const blocks = blocksOf(matrix);
  const columnsOf = blocks.map((): number[] => []);
  for (const [col, { owner }] of found.entries()) columnsOf[owner - 1].push(col);
  let failed = -1;
  for (const [at, columns] of columnsOf.entries()) {
    if (columns.length === 0) continue;
    const { d, e, first } = blocks[at];
    const n = d.length;
    const diagonal = (k: number): Matrix => (k === 0 ? columnOf(d, 0, n) : columnOf(e, 1, n));
    const solver = new ShiftedBandSolver({ n, width: Math.min(1, n - 1), diagonal });
    const values = columns.map((col) => found[col].value * matrix.factor);
    const vectors = columns.map((col) => z.data.subarray(first + col * z.colStep, first + col * z.colStep + n));
    failed = Math.max(failed, columns[findVectors(solver, values, vectors)] ?? -1);
  }
  return failed + 1;
}

/**
 * Finds eigenvectors of a real symmetric tridiagonal matrix for given eigenvalues, by inverse iteration. It follows
 * `bisect`, `tridib`, `ratqr` or `imtqlv`.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of the matrix.
 * @param d The n elements of the diagonal, which are kept.
 * @param e The subdiagonal, in e(2) to e(n). It is kept.
 * @param e2 The squares of `e` as that routine left them, with 0 where the matrix splits into blocks.
 * @param m How many eigenvalues there are.
 * @param w The m eigenvalues, ascending or descending.
 * @param ind For each eigenvalue the number of its block, as that routine gave it.
 * @param z Receives the orthonormal vectors, as m columns.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`: 0, or -r if vector r, the last that failed, is zero.
 * @throws `BAD_ARGUMENT` if `ind` names no block, for a wrong type or range, or if an array is too short.
 */
export function tinvit(
  nm: number,
  n: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  m: number,
  w: Float64Array,
  ind: Int32Array,
  z: Float64Array,
  ..._work: WorkArrays
): number {
  const args = new Arguments('tinvit', nm, n);
  checkTridiagonal(args, d, e, e2);
  const vectors = args.matrix('z', z, args.count('m', m));
  const [values, owners] = [args.vector('w', w, m), args.integers('ind', ind, m)];
  const matrix = scaledTridiagonal(n, d, e, e2);
  if (!Number.isNaN(matrix.factor)) args.indexes('ind', owners, 0, m, 1, blocksOf(matrix).length);
  return (
    0 -
    fillVectors(
      matrix,
      Array.from(values, (value, k) => ({ value, owner: owners[k] })),
      vectors,
    )
  );
}

/**
 * Finds the eigenvalues of a real symmetric tridiagonal matrix that lie in an interval, and their eigenvectors, by
 * bisection and inverse iteration.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of the matrix.
 * @param eps1 The error allowed in each eigenvalue, or 0 or less for full precision. The vectors need that, so it is
 *   always used.
 * @param d The n elements of the diagonal, which are kept.
 * @param e The subdiagonal, in e(2) to e(n). It is kept.
 * @param e2 The squares of `e`, in the same places. e2(1) becomes 0, as do those so small that the matrix splits into
 *   blocks.
 * @param lb The lower end of the interval, which is included. It may be -Infinity.
 * @param ub The upper end of the interval, which is left out. It may be Infinity.
 * @param mm How many eigenvalues there is room for.
 * @param w Receives the eigenvalues, block by block and ascending within each. It has mm elements.
 * @param z Receives the orthonormal vectors, as columns. It has mm columns.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns The tolerance, the count and the status:
 * - `eps1`: as given if it was positive; otherwise minus the tolerance last used.
 * - `m`: how many eigenvalues lie in the interval.
 * - `ierr`: 0; 3 n + 1 if m > mm, in which case none is stored; or 4 n + r if vector r, the last that failed, is zero.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `NOT_FINITE` if `d`, `e` or `eps1` holds NaN or an infinity, or `lb` or `ub` is NaN.
 */
export function tsturm(
  nm: number,
  n: number,
  eps1: number,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
  lb: number,
  ub: number,
  mm: number,
  w: Float64Array,
  z: Float64Array,
  ..._work: WorkArrays
): { eps1: number; m: number; ierr: number } {
  const args = new Arguments('tsturm', nm, n);
  checkInterval(args, lb, ub);
  args.vector('w', w, args.count('mm', mm));
  const vectors = args.matrix('z', z, mm);
  const matrix = prepareSearch(args, eps1, d, e, e2);
  const [from, to] = [lb * matrix.factor, ub * matrix.factor];
  const m = countBetween(matrix, from, to);
  if (m > mm) return { eps1, m, ierr: 3 * n + 1 };
  const isCoarse = eps1 * matrix.factor > EPSILON;
  const result = search(matrix, from, to, isCoarse ? 0 : eps1);
  w.set(result.found.map(({ value }) => value));
  const failed = fillVectors(matrix, result.found, vectors);
  return { eps1: isCoarse ? eps1 : result.eps1, m, ierr: failed === 0 ? 0 : 4 * n + failed };
}
