// Eigenvalues of complex matrices, in no order, and eigenvectors that are not normalised. `ierr` is as for `hqr`.
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { elementOf } from '../../algorithms/dense/field-elements.ts';
import type { Matrix } from '../../algorithms/dense/matrix.ts';
import { COMPLEX_SCHUR } from '../../algorithms/eigen/complex-schur.ts';
import { formEliminations } from '../../algorithms/eigen/hessenberg-elimination.ts';
import { formTransformation, solveGeneral, solveHessenberg } from '../../algorithms/eigen/nonsymmetric.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { checkExchanges } from './elmhes.ts';
import { headsOf, storedReflectors } from './orthes.ts';
import { solveCopy, spectrumOf } from './schur-copies.ts';

/** Keeps the matrix, and returns `ierr` as `hqr` does. */
export type ComplexHessenbergSolver = (
  nm: number,
  n: number,
  low: number,
  igh: number,
  hr: Float64Array,
  hi: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
) => number;

function findValues(
  routine: string,
  ...[nm, n, low, igh, hr, hi, wr, wi]: Parameters<ComplexHessenbergSolver>
): number {
  const args = new Arguments(routine, nm, n);
  const [window, spectrum] = [args.window(low, igh), spectrumOf(args, wr, wi)];
  return solveCopy(COMPLEX, args.complex('h', hr, hi), undefined, (copy) =>
    solveHessenberg(COMPLEX_SCHUR, copy, window, spectrum),
  );
}

/** The eigenvalues of a complex Hessenberg matrix that is triangular outside `low` to `igh`. */
export const comqr: ComplexHessenbergSolver = (...args) => findValues('comqr', ...args);

/** The same as `comqr`. */
export const comlr: ComplexHessenbergSolver = (...args) => findValues('comlr', ...args);

/** As `comqr`, with the eigenvectors of the matrix that `corth` reduced. For those of H itself, zero `ortr` and `orti`. */
export function comqr2(
  nm: number,
  n: number,
  low: number,
  igh: number,
  ortr: Float64Array,
  orti: Float64Array,
  hr: Float64Array,
  hi: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  zr: Float64Array,
  zi: Float64Array,
): number {
  const args = new Arguments('comqr2', nm, n);
  const [window, spectrum, h] = [args.window(low, igh), spectrumOf(args, wr, wi), args.complex('h', hr, hi)];
  const heads = headsOf(args, window, ortr, orti);
  return solveCopy(COMPLEX, h, args.complex('z', zr, zi), (copy, vectors, scratch) => {
    formTransformation(COMPLEX, storedReflectors(COMPLEX, scratch, window, h, heads), window, vectors as Matrix);
    return solveHessenberg(COMPLEX_SCHUR, copy, window, spectrum, vectors);
  });
}

function largestSize(t: Matrix): number {
  let largest = 0;
  for (let j = 0; j < t.cols; j++) {
    for (let i = 0; i <= j; i++) largest = Math.max(largest, COMPLEX.size(elementOf(COMPLEX, t, i, j)));
  }
  return largest;
}

/**
 * As `comqr`, with the eigenvectors of the matrix that `comhes` reduced. For those of H itself, set int(j) = j and put
 * zeros below the subdiagonal. hr(1,1) receives the largest |re| + |im| in the triangular form.
 */
export function comlr2(
  nm: number,
  n: number,
  low: number,
  igh: number,
  int: Int32Array,
  hr: Float64Array,
  hi: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  zr: Float64Array,
  zi: Float64Array,
): number {
  const args = new Arguments('comlr2', nm, n);
  const [window, spectrum] = [args.window(low, igh), spectrumOf(args, wr, wi)];
  const pivots = checkExchanges(args, window, int);
  return solveCopy(COMPLEX, args.complex('h', hr, hi), args.complex('z', zr, zi), (copy, vectors) => {
    formEliminations(COMPLEX, copy, window, pivots, vectors as Matrix);
    const status = solveHessenberg(COMPLEX_SCHUR, copy, window, spectrum, vectors);
    if (n > 0 && status === 0) hr[0] = largestSize(copy);
    return status;
  });
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of a complex matrix: A x = λ x. It balances A first.
 *
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`.
 * @param n The order of A.
 * @param ar The real part of A, which is kept.
 * @param ai Its imaginary part, which is kept.
 * @param wr Receives the real parts of the eigenvalues, in no order.
 * @param wi Receives their imaginary parts.
 * @param matz 0 for values alone; anything else for vectors too. The values are the same either way.
 * @param zr Receives the real parts of the vectors, as columns of any length.
 * @param zi Receives their imaginary parts.
 * @returns `ierr`: 0; j if only the eigenvalues after the j-th were found; n for NaN or an infinity; 10 n if n > nm.
 */
export function cg(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  matz: number,
  zr?: Float64Array,
  zi?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('cg', nm, n)) return 10 * n;
  const args = new Arguments('cg', nm, n);
  const [spectrum, z] = [spectrumOf(args, wr, wi), args.vectorsIf(matz, 'zr', zr) && args.complex('z', zr, zi)];
  return solveCopy(COMPLEX, args.complex('a', ar, ai), z, (copy, vectors) =>
    solveGeneral(COMPLEX_SCHUR, copy, spectrum, vectors),
  );
}
