// Problems in a symmetric A and a positive definite B = L Lᵀ. Unlike the rest of EISPACK, these read upper triangles.
import { checkInteger, type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { copyLower } from '../../algorithms/dense/field-elements.ts';
import { clearBelowDiagonal } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, type Matrix, transposed } from '../../algorithms/dense/matrix.ts';
import { multiply } from '../../algorithms/dense/multiply.ts';
import { columnOf, largestMagnitude } from '../../algorithms/dense/scaling.ts';
import { solveLower, solveUpper } from '../../algorithms/dense/triangular-solve.ts';
import { diagonalOf } from '../../algorithms/eigen/band.ts';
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
 * Reduces A x = λ B x: L⁻¹ A L⁻ᵀ replaces the lower triangle of `a`, and L goes below the diagonal of `b` and in `dl`.
 * A negative n says that L is there already. Returns `ierr`: 0, or 7 n + 1 if B is not positive definite.
 */
export function reduc(nm: number, n: number, a: Float64Array, b: Float64Array, dl: Float64Array): number {
  return reduce('reduc', overL, nm, n, a, b, dl);
}

/** As `reduc`, for A B x = λ x or B A x = λ x, whose standard form is Lᵀ A L. */
export function reduc2(nm: number, n: number, a: Float64Array, b: Float64Array, dl: Float64Array): number {
  return reduce('reduc2', timesTranspose, nm, n, a, b, dl);
}

function restore(args: Arguments, step: Step, b: Float64Array, dl: Float64Array, m: number, z: Float64Array): void {
  const [definite, diagonal] = [args.matrix('b', b), args.vector('dl', dl)];
  update(REAL, [args.matrix('z', z, args.count('m', m))], (c, scratch) =>
    step(storedFactor(scratch, definite, diagonal), c),
  );
}

/** Turns `m` eigenvectors of a standard form into those of A x = λ B x or A B x = λ x, with xᵀ B x = 1. */
export function rebak(nm: number, n: number, b: Float64Array, dl: Float64Array, m: number, z: Float64Array): void {
  restore(new Arguments('rebak', nm, n), overTranspose, b, dl, m, z);
}

/** Turns `m` eigenvectors of the standard form into those of B A x = λ x, with xᵀ B⁻¹ x = 1. */
export function rebakb(nm: number, n: number, b: Float64Array, dl: Float64Array, m: number, z: Float64Array): void {
  restore(new Arguments('rebakb', nm, n), timesL, b, dl, m, z);
}

/** A driver, which keeps `a` and `b`. Its `ierr` is as for `rs`, or 7 n + 1 if B is not positive definite. */
export type DefiniteDriver = (
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ...work: WorkArrays
) => number;

function drive(
  routine: string,
  forth: Step,
  back: Step,
  ...[nm, n, a, b, w, matz, z]: Parameters<DefiniteDriver>
): number {
  if (exceedsLeadingDimension(routine, nm, n)) return 10 * n;
  const args = new Arguments(routine, nm, n);
  const [matrix, definite] = [args.matrix('a', a), args.matrix('b', b)];
  const [values, vectors] = [args.vector('w', w), args.vectorsIf(matz, 'z', z)];
  return withScratch((scratch) => {
    const l = choleskyFactor(scratch, definite);
    if (l === undefined) return 7 * n + 1;
    const status = solveLowerTriangle(REAL, [standardForm(scratch, matrix, l, forth)], values, vectors && [vectors]);
    if (vectors && status === 0) update(REAL, [vectors], (c) => back(l, c));
    return status;
  });
}

/** The ascending eigenvalues of A x = λ B x and, if `matz` is not 0, eigenvectors with xᵀ B x = 1. */
export const rsg: DefiniteDriver = (...args) => drive('rsg', overL, overTranspose, ...args);

/** The ascending eigenvalues of A B x = λ x and, if `matz` is not 0, eigenvectors with xᵀ B x = 1. */
export const rsgab: DefiniteDriver = (...args) => drive('rsgab', timesTranspose, overTranspose, ...args);

/** The ascending eigenvalues of B A x = λ x and, if `matz` is not 0, eigenvectors with xᵀ B⁻¹ x = 1. */
export const rsgba: DefiniteDriver = (...args) => drive('rsgba', timesTranspose, timesL, ...args);
