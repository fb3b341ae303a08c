// The drivers for symmetric and Hermitian matrices. Each reads the lower triangle and keeps it, puts the ascending
// eigenvalues in `w` and, if `matz` is not 0, orthonormal eigenvectors in `z`. Each returns `ierr`: 10 n if n > nm,
// and otherwise as `tql2` does.

import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { solveHermitian } from '../../algorithms/eigen/hermitian.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { gatherLower, scatterVectors, unpackLower } from './lower-triangle.ts';
import type { Planes } from './planes.ts';

export function solveLowerTriangle<T>(field: Field<T>, a: Planes, w: Float64Array, z: Planes | undefined): number {
  return withScratch((scratch) => {
    const vectors = z && scratchOver(field, scratch, w.length, w.length);
    const status = solveHermitian(field, gatherLower(field, scratch, a), w, vectors);
    if (z && vectors) scatterVectors(field, vectors, z);
    return status;
  });
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a real symmetric matrix: A = Z diag(w) Zᵀ.
 *
 * @param nm The leading dimension of `a` and `z`.
 * @param n The order of A.
 * @param a A, of which only the lower triangle is read.
 * @param w Receives the eigenvalues, ascending.
 * @param matz 0 for values alone; anything else for vectors too.
 * @param z Receives the orthonormal vectors, as columns. It may be `a`.
 * @returns `ierr`: 0, the index of the eigenvalue that did not converge, or 10 n if n > nm.
 */
export function rs(
  nm: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rs', nm, n)) return 10 * n;
  const args = new Arguments('rs', nm, n);
  const vectors = args.vectorsIf(matz, 'z', z);
  return solveLowerTriangle(REAL, [args.matrix('a', a)], args.vector('w', w), vectors && [vectors]);
}

/** A real symmetric matrix packed by rows. `ierr` is 20 n if its declared length `nv` is too small. */
export function rsp(
  nm: number,
  n: number,
  nv: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rsp', nm, n)) return 10 * n;
  const args = new Arguments('rsp', nm, n);
  if (args.count('nv', nv) < (n * (n + 1)) / 2) return 20 * n;
  const vectors = args.vectorsIf(matz, 'z', z);
  return solveLowerTriangle(REAL, [unpackLower(args.packed('a', a, nv), n)], args.vector('w', w), vectors && [vectors]);
}

/** A Hermitian matrix. The last element of each eigenvector is real. */
export function ch(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  w: Float64Array,
  matz: number,
  zr?: Float64Array,
  zi?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('ch', nm, n)) return 10 * n;
  const args = new Arguments('ch', nm, n);
  const [a, re] = [args.complex('a', ar, ai), args.vectorsIf(matz, 'zr', zr)];
  return solveLowerTriangle(COMPLEX, a, args.vector('w', w), re && [re, args.matrix('zi', zi)]);
}
