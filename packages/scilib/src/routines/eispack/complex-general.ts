// Eigenvalues and eigenvectors of complex matrices. The LR routines share the QR iteration, which is stable.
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

function findValues(routine: string, ...[nm, n, low, igh, hr, hi, wr, wi]: Parameters<typeof comqr>): number {
  const args = new Arguments(routine, nm, n);
  const [window, spectrum] = [args.window(low, igh), spectrumOf(args, wr, wi)];
  return solveCopy(COMPLEX, args.complex('h', hr, hi), undefined, (copy) =>
    solveHessenberg(COMPLEX_SCHUR, copy, window, spectrum),
  );
}

/**
 * Finds the eigenvalues of a complex upper Hessenberg matrix H, by the QR iteration.
 *
 * @param nm The leading dimension of `hr` and `hi`, which are stored by columns: at least n.
 * @param n The order of H.
 * @param low The first row and column to work on: what `cbal` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `cbal` returned, or the order if the matrix was not balanced.
 * @param hr The real part of H, which is kept. What lies below its subdiagonal is ignored.
 * @param hi The imaginary part of H, which is kept.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were found. NaN or an infinity gives n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function comqr(
  nm: number,
  n: number,
  low: number,
  igh: number,
  hr: Float64Array,
  hi: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
): number {
  return findValues('comqr', nm, n, low, igh, hr, hi, wr, wi);
}

/**
 * Finds the eigenvalues of a complex upper Hessenberg matrix H. It uses the QR iteration, where EISPACK's used LR.
 *
 * @param nm The leading dimension of `hr` and `hi`, which are stored by columns: at least n.
 * @param n The order of H.
 * @param low The first row and column to work on: what `cbal` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `cbal` returned, or the order if the matrix was not balanced.
 * @param hr The real part of H, which is kept. What lies below its subdiagonal is ignored.
 * @param hi The imaginary part of H, which is kept.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were found. NaN or an infinity gives n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function comlr(
  nm: number,
  n: number,
  low: number,
  igh: number,
  hr: Float64Array,
  hi: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
): number {
  return findValues('comlr', nm, n, low, igh, hr, hi, wr, wi);
}

/**
 * Finds the eigenvalues and eigenvectors of a complex matrix that `corth` reduced to the Hessenberg matrix H, by the QR
 * iteration. For the vectors of H itself, pass zeros in `ortr` and `orti`.
 *
 * @param nm The leading dimension of `hr`, `hi`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of H.
 * @param low The first row and column to work on: what `cbal` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `cbal` returned, or the order if the matrix was not balanced.
 * @param ortr The real parts of the reflections' first elements, from `corth`, in igh elements. They are kept.
 * @param orti Their imaginary parts, which are kept.
 * @param hr The real parts of H and of the reflections below it, as `corth` left them. They are kept.
 * @param hi Their imaginary parts, which are kept.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts.
 * @param zr Receives the real parts of the vectors, as n columns of any length.
 * @param zi Receives their imaginary parts.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were found, and no vectors. NaN or an infinity gives
 *   n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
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
 * Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` reduced to the Hessenberg matrix H. It uses
 * the QR iteration, where EISPACK's used LR. For the vectors of H itself, set each int(j) to j and put zeros below the
 * subdiagonal.
 *
 * @param nm The leading dimension of `hr`, `hi`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of H.
 * @param low The first row and column to work on: what `cbal` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `cbal` returned, or the order if the matrix was not balanced.
 * @param int The exchanges that `comhes` recorded, in igh elements.
 * @param hr The real parts of H and of the multipliers below it, as `comhes` left them. Only hr(1,1) is changed: it
 *   receives the largest |re| + |im| in the triangular form that the iteration reached.
 * @param hi Their imaginary parts, which are kept.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts.
 * @param zr Receives the real parts of the vectors, as n columns of any length.
 * @param zi Receives their imaginary parts.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were found, and no vectors. NaN or an infinity gives
 *   n.
 * @throws `BAD_ARGUMENT` for exchanges that `comhes` cannot have left, a wrong type or range, or too short an array.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param ar The real part of A, which is kept.
 * @param ai The imaginary part of A, which is kept.
 * @param wr Receives the real parts of the n eigenvalues, in no order.
 * @param wi Receives their imaginary parts.
 * @param matz 0 for values alone; anything else for vectors too. The values are the same either way.
 * @param zr Receives the real parts of the vectors, as columns of any length. With `matz` 0 it may be left out.
 * @param zi Receives their imaginary parts. With `matz` 0 it may be left out.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues after the j-th were found, and no vectors. NaN or an infinity gives n.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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
