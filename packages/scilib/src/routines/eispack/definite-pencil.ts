// Eigenproblems in a symmetric A and a positive definite B (Martin and Wilkinson, 1968). With the Cholesky factor B = L
// Lᵀ, each becomes an ordinary symmetric problem: multiply or divide A by L on both sides, solve, and apply L once more
// to the vectors. Unlike the rest of EISPACK, these routines read upper triangles.
import { checkInteger, type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { copyLower } from '../../algorithms/dense/field-elements.ts';
import { clearBelowDiagonal } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, type Matrix, transposed } from '../../algorithms/dense/matrix.ts';
import { multiply } from '../../algorithms/dense/multiply.ts';
import { columnOf, largestMagnitude } from '../../algorithms/dense/scaling.ts';
import { solveLower, solveUpper } from '../../algorithms/dense/triangular-solve.ts';
import { diagonalOf } from '../../algorithms/eigen/band.ts';
import { correctDefinite } from '../../algorithms/eigen/definite.ts';
import { factorTriangle } from '../../algorithms/factor/cholesky.ts';
import { upperTriangleOf } from '../../algorithms/factor/columns.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { gather, update } from './planes.ts';
import { solveLowerTriangle } from './symmetric.ts';

/** Replaces a matrix in the shared memory by its product with L, its transpose or an inverse of either. */
type Step = (l: Matrix, c: Matrix) => void;

const overL: Step = (l, c) => solveLower(l, c);
const overTranspose: Step = (l, c) => solveUpper(transposed(l), c);
const timesL: Step = (l, c) => withScratch((scratch) => multiply(l, gather(REAL, scratch, [c]), c));
const timesTranspose: Step = (l, c) => timesL(transposed(l), c);

/** L in the shared memory, or nothing if B is not positive definite. */
function choleskyFactor(scratch: Scratch, b: Matrix): Matrix | undefined {
  const r = gather(REAL, scratch, [b]);
  clearBelowDiagonal(REAL, r);
  const isDefinite = Number.isFinite(largestMagnitude(r)) && factorTriangle(upperTriangleOf(REAL, r)) === 0;
  return isDefinite ? transposed(r) : undefined;
}

function storedFactor(scratch: Scratch, b: Matrix, dl: Float64Array): Matrix {
  const l = gather(REAL, scratch, [b]);
  clearBelowDiagonal(REAL, transposed(l));
  copyMatrix(columnOf(dl, 0, dl.length), diagonalOf(l, 0));
  return l;
}

/** The standard problem's matrix, made by the same step from both sides. */
function standardForm(scratch: Scratch, a: Matrix, l: Matrix, step: Step): Matrix {
  const c = gather(REAL, scratch, [a]);
  copyLower(transposed(c), c, 1);
  step(l, c);
  step(l, transposed(c));
  return c;
}

function reduce(
  routine: string,
  step: Step,
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  dl: Float64Array,
): number {
  checkInteger(routine, 'n', n);
  const args = new Arguments(routine, nm, Math.abs(n));
  const [matrix, definite, diagonal] = [args.matrix('a', a), args.matrix('b', b), args.vector('dl', dl)];
  return withScratch((scratch) => {
    const l = n < 0 ? storedFactor(scratch, definite, diagonal) : choleskyFactor(scratch, definite);
    if (l === undefined) return 7 * n + 1;
    copyLower(standardForm(scratch, matrix, l, step), matrix, 0);
    copyLower(l, definite, 1);
    copyMatrix(diagonalOf(l, 0), columnOf(diagonal, 0, l.rows));
    return 0;
  });
}

/**
 * Reduces A x = λ B x, for real symmetric A and positive definite B = L Lᵀ, to the eigenproblem of the symmetric L⁻¹ A
 * L⁻ᵀ. `rebak` carries eigenvectors back.
 *
 * @param nm The leading dimension of `a` and `b`, which are stored by columns: at least |n|.
 * @param n The order of A and B. Pass minus the order if `b` and `dl` hold L already, from an earlier call.
 * @param a A, of which only the upper triangle is read. Receives L⁻¹ A L⁻ᵀ in the lower triangle, diagonal included.
 * @param b B, of which only the upper triangle is read. Receives L below the diagonal; the rest is kept.
 * @param dl Receives the n elements of the diagonal of L.
 * @returns `ierr`: 0, or 7 n + 1 if B is not positive definite, in which case nothing is stored.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function reduc(nm: number, n: number, a: Float64Array, b: Float64Array, dl: Float64Array): number {
  return reduce('reduc', overL, nm, n, a, b, dl);
}

/**
 * Reduces A B x = λ x or B A x = λ x, for real symmetric A and positive definite B = L Lᵀ, to the eigenproblem of the
 * symmetric Lᵀ A L. `rebak` carries eigenvectors back for the first, and `rebakb` for the second.
 *
 * @param nm The leading dimension of `a` and `b`, which are stored by columns: at least |n|.
 * @param n The order of A and B. Pass minus the order if `b` and `dl` hold L already, from an earlier call.
 * @param a A, of which only the upper triangle is read. Receives Lᵀ A L in the lower triangle, diagonal included.
 * @param b B, of which only the upper triangle is read. Receives L below the diagonal; the rest is kept.
 * @param dl Receives the n elements of the diagonal of L.
 * @returns `ierr`: 0, or 7 n + 1 if B is not positive definite, in which case nothing is stored.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function reduc2(nm: number, n: number, a: Float64Array, b: Float64Array, dl: Float64Array): number {
  return reduce('reduc2', timesTranspose, nm, n, a, b, dl);
}

function restore(args: Arguments, step: Step, b: Float64Array, dl: Float64Array, m: number, z: Float64Array): void {
  const [definite, diagonal] = [args.matrix('b', b), args.vector('dl', dl)];
  update(REAL, [args.matrix('z', z, args.count('m', m))], (c, scratch) =>
    step(storedFactor(scratch, definite, diagonal), c),
  );
}

/**
 * Turns eigenvectors from `reduc` into those of A x = λ B x, or from `reduc2` into those of A B x = λ x.
 *
 * @param nm The leading dimension of `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param b The Cholesky factor L of B below the diagonal, as the reduction left it. It is kept.
 * @param dl The n elements of the diagonal of L.
 * @param m How many vectors there are.
 * @param z The vectors y of the reduced matrix, as m columns. Receives x = L⁻ᵀ y, so that a unit y gives xᵀ B x = 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rebak(nm: number, n: number, b: Float64Array, dl: Float64Array, m: number, z: Float64Array): void {
  restore(new Arguments('rebak', nm, n), overTranspose, b, dl, m, z);
}

/**
 * Turns eigenvectors of the matrix that `reduc2` made into those of B A x = λ x.
 *
 * @param nm The leading dimension of `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param b The Cholesky factor L of B below the diagonal, as the reduction left it. It is kept.
 * @param dl The n elements of the diagonal of L.
 * @param m How many vectors there are.
 * @param z The vectors y of the reduced matrix, as m columns. Receives x = L y, so that a unit y gives xᵀ B⁻¹ x = 1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rebakb(nm: number, n: number, b: Float64Array, dl: Float64Array, m: number, z: Float64Array): void {
  restore(new Arguments('rebakb', nm, n), timesL, b, dl, m, z);
}

function drive(routine: string, forth: Step, back: Step, ...[nm, n, a, b, w, matz, z]: Parameters<typeof rsg>): number {
  if (exceedsLeadingDimension(routine, nm, n)) return 10 * n;
  const args = new Arguments(routine, nm, n);
  const [matrix, definite] = [args.matrix('a', a), args.matrix('b', b)];
  const [values, vectors] = [args.vector('w', w), args.vectorsIf(matz, 'z', z)];
  return withScratch((scratch) => {
    const l = choleskyFactor(scratch, definite);
    if (l === undefined) return 7 * n + 1;
    // Copies, since a caller may have the vectors written over A or B.
    const pair = routine === 'rsg' && [matrix, definite].map((m) => gather(REAL, scratch, [transposed(m)]));
    const status = solveLowerTriangle(REAL, [standardForm(scratch, matrix, l, forth)], values, vectors && [vectors]);
    if (pair && status === 0) correctDefinite(REAL, pair[0], pair[1], values);
    if (vectors && status === 0) update(REAL, [vectors], (c) => back(l, c));
    return status;
  });
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of A x = λ B x, for real symmetric A and B with B positive
 * definite.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A, of which only the upper triangle is read. It is kept.
 * @param b B, of which only the upper triangle is read. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the vectors, as columns with xᵀ B x = 1. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity in A gives 1.
 * - 7 n + 1: B is not positive definite, or holds NaN.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rsg(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  return drive('rsg', overL, overTranspose, nm, n, a, b, w, matz, z);
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of A B x = λ x, for real symmetric A and B with B positive
 * definite.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A, of which only the upper triangle is read. It is kept.
 * @param b B, of which only the upper triangle is read. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the vectors, as columns with xᵀ B x = 1. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity in A gives 1.
 * - 7 n + 1: B is not positive definite, or holds NaN.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rsgab(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  return drive('rsgab', timesTranspose, overTranspose, nm, n, a, b, w, matz, z);
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of B A x = λ x, for real symmetric A and B with B positive
 * definite.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A, of which only the upper triangle is read. It is kept.
 * @param b B, of which only the upper triangle is read. It is kept.
 * @param w Receives the n eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the vectors, as columns with xᵀ B⁻¹ x = 1. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues before the j-th were found. NaN or an infinity in A gives 1.
 * - 7 n + 1: B is not positive definite, or holds NaN.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rsgba(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  return drive('rsgba', timesTranspose, timesL, nm, n, a, b, w, matz, z);
}
