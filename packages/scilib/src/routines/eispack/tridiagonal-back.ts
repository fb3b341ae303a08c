// The first m columns of z, eigenvectors of a tridiagonal matrix, become those of the matrix that it came from.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { elementOf, planesOf, upsideDown } from '../../algorithms/dense/field-elements.ts';
import { scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { copyMatrix, transposed } from '../../algorithms/dense/matrix.ts';
import { backTransform } from '../../algorithms/eigen/hermitian.ts';
import { belowDiagonal } from '../../algorithms/eigen/householder-reductions.ts';
import { Arguments } from './arguments.ts';
import { gatherLower, scatterVectors, unpackLower } from './lower-triangle.ts';
import type { Planes } from './planes.ts';
import { restoreReflector } from './stored-reflectors.ts';

function transform<T>(field: Field<T>, stored: Planes, phases: readonly T[], z: Planes): void {
  withScratch((scratch) => {
    const q = belowDiagonal(gatherLower(field, scratch, stored, false));
    for (let k = 0; k < q.tau.length; k++) restoreReflector(field, q, k, elementOf(field, q.v, k, k));
    const vectors = scratchOver(field, scratch, z[0].rows, z[0].cols);
    vectors.data.fill(0);
    copyMatrix(upsideDown(z[0]), planesOf(field, vectors)[0]);
    backTransform(field, q, phases, vectors);
    scatterVectors(field, vectors, z);
  });
}

function readPhases(args: Arguments, n: number, tau: Float64Array): Complex[] {
  args.vector('tau', tau, 2 * n);
  return Array.from({ length: n }, (_, k) => COMPLEX.get(tau, n - 1 - k));
}

/** Undoes `tred1`. */
export function trbak1(nm: number, n: number, a: Float64Array, e: Float64Array, m: number, z: Float64Array): void {
  const args = new Arguments('trbak1', nm, n);
  args.vector('e', e);
  transform(REAL, [args.matrix('a', a)], [], [args.matrix('z', z, args.count('m', m))]);
}

/** Undoes `tred3`. */
export function trbak3(nm: number, n: number, nv: number, a: Float64Array, m: number, z: Float64Array): void {
  const args = new Arguments('trbak3', nm, n);
  transform(REAL, [unpackLower(args.packed('a', a, nv), n)], [], [args.matrix('z', z, args.count('m', m))]);
}

/** Undoes `htridi`, for real vectors in `zr`. The last element of each result is real. */
export function htribk(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  tau: Float64Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('htribk', nm, n);
  const stored = args.complex('a', ar, ai);
  transform(COMPLEX, stored, readPhases(args, n, tau), args.complex('z', zr, zi, args.count('m', m)));
}

/** Undoes `htrid3`, for real vectors in `zr`. The last element of each result is real. */
export function htrib3(
  nm: number,
  n: number,
  a: Float64Array,
  tau: Float64Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('htrib3', nm, n);
  const matrix = args.matrix('a', a);
  transform(
    COMPLEX,
    [matrix, transposed(matrix)],
    readPhases(args, n, tau),
    args.complex('z', zr, zi, args.count('m', m)),
  );
}
