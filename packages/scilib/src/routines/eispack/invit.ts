// Chosen eigenvectors of a Hessenberg matrix, by inverse iteration (Peters and Wilkinson, 1971). Real matrices go
// through the complex code too. Equal eigenvalues are moved a little apart, or they would all give the same vector.
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { elementOf, planesOf } from '../../algorithms/dense/field-elements.ts';
import { clearBelowDiagonal, scratchOver } from '../../algorithms/dense/field-matrix.ts';
import { block, copyMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';
import { EPSILON, largestRowSum } from '../../algorithms/dense/scaling.ts';
import { findHessenbergVector } from '../../algorithms/eigen/hessenberg-inverse-iteration.ts';
import type { Spectrum } from '../../algorithms/eigen/schur-method.ts';
import { Arguments, type WorkArrays } from './arguments.ts';
import type { Planes } from './planes.ts';
import { spectrumOf } from './schur-copies.ts';

/** An eigenvalue's position, and the columns for the real and, if it has one, the imaginary part of its vector. */
type Request = readonly [position: number, columns: Planes];

/** Moves eigenvalue k along the real axis until it is `spacing` away from each of the earlier ones. */
function moveApart({ re, im }: Spectrum, k: number, earlier: readonly number[], spacing: number): void {
  const isClose = (i: number): boolean => Math.abs(re[i] - re[k]) < spacing && Math.abs(im[i] - im[k]) < spacing;
  for (let moves = 0; moves < 2 * earlier.length && earlier.some(isClose); moves++) re[k] += spacing;
}

/** Returns the position from 1 of the last eigenvalue that failed, or 0. */
function findRequested(a: Planes, spectrum: Spectrum, requests: readonly Request[]): number {
  const n = a[0].rows;
  return withScratch((scratch) => {
    const [h, x] = [scratchOver(COMPLEX, scratch, n, n), scratchOver(COMPLEX, scratch, n, 1)];
    h.data.fill(0);
    for (const [part, source] of a.entries()) copyMatrix(source, planesOf(COMPLEX, h)[part]);
    clearBelowDiagonal(COMPLEX, block(h, 1, 0));
    const norm = largestRowSum(...planesOf(COMPLEX, h)) || 1;
    const earlier: number[] = [];
    let failed = 0;
    for (const [k, columns] of requests) {
      // An eigenvalue belongs to the block that holds its position, so its vector is zero below that.
      let end = k + 1;
      while (end < n && COMPLEX.size(elementOf(COMPLEX, h, end, end - 1)) !== 0) end++;
      const leading = block(h, 0, 0, end, end);
      moveApart(spectrum, k, earlier, EPSILON * (largestRowSum(...planesOf(COMPLEX, leading)) || norm));
      earlier.push(k);
      x.data.fill(0);
      if (!findHessenbergVector(leading, norm, { re: spectrum.re[k], im: spectrum.im[k] }, k, x)) failed = k + 1;
      for (const [part, column] of columns.entries()) copyMatrix(planesOf(COMPLEX, x)[part], column);
    }
    return failed;
  });
}

function statusOf(n: number, failed: number, overflowed: boolean): number {
  if (!overflowed) return 0 - failed;
  return failed === 0 ? -(2 * n + 1) : -(n + failed);
}

function column(z: Matrix, col: number): Matrix {
  return block(z, 0, col, z.rows, 1);
}

/**
 * Finds chosen eigenvectors of a real upper Hessenberg matrix A from their eigenvalues, by inverse iteration.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param a A, which is kept. What lies below its subdiagonal is ignored.
 * @param wr The real parts of all n eigenvalues, in the order that `hqr` gave. Equal chosen ones are moved a little
 *   apart.
 * @param wi Their imaginary parts, which are kept.
 * @param select n flags, not 0 for each eigenvalue whose vector is wanted. If both of a complex pair are set, the
 *   second is cleared.
 * @param mm How many columns `z` has. A real vector takes one, and a complex vector two.
 * @param z Receives the vectors in turn, each with largest element 1. A complex one is its real part, then its
 *   imaginary.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `m`, how many columns were filled, and `ierr`, which is 0 for success, or:
 * - -k: the vector of eigenvalue k, the last that failed, is zero.
 * - -(2 n + 1): more than `mm` columns were needed.
 * - -(n + k): both of these.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function invit(
  nm: number,
  n: number,
  a: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  select: Int32Array,
  mm: number,
  z: Float64Array,
  ..._work: WorkArrays
): { m: number; ierr: number } {
  const args = new Arguments('invit', nm, n);
  const [matrix, spectrum, chosen] = [args.matrix('a', a), spectrumOf(args, wr, wi), args.integers('select', select)];
  const vectors = args.matrix('z', z, args.count('mm', mm));
  const requests: Request[] = [];
  const partners = new Map<number, number>();
  let [m, overflowed] = [0, false];
  for (let k = 0; k < n && !overflowed; k++) {
    const first = k;
    const width = wi[k] === 0 ? 1 : 2;
    if (width === 2 && k + 1 < n) k++;
    const position = chosen[first] !== 0 ? first : k;
    if (chosen[position] === 0) continue;
    if (position < k) chosen[k] = 0;
    overflowed = m + width > mm;
    if (overflowed) break;
    requests.push([position, Array.from({ length: width }, () => column(vectors, m++))]);
    partners.set(first + k - position, position);
  }
  const failed = findRequested([matrix], spectrum, requests);
  for (const [partner, position] of partners) wr[partner] = wr[position];
  return { m, ierr: statusOf(n, failed, overflowed) };
}

/**
 * Finds chosen eigenvectors of a complex upper Hessenberg matrix A from their eigenvalues, by inverse iteration.
 *
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param ar The real part of A, which is kept. What lies below its subdiagonal is ignored.
 * @param ai The imaginary part of A, which is kept.
 * @param wr The real parts of all n eigenvalues, in the order that `comqr` or `comlr` gave. Equal chosen ones are moved
 *   a little apart.
 * @param wi Their imaginary parts, which are kept.
 * @param select n flags, not 0 for each eigenvalue whose vector is wanted.
 * @param mm How many columns `zr` and `zi` have.
 * @param zr Receives the real parts of the vectors, as columns. The largest element of each vector is 1.
 * @param zi Receives their imaginary parts.
 * @param _work EISPACK's work arrays, which are not used and may be left out.
 * @returns `m`, how many columns were filled, and `ierr`, which is 0 for success, or:
 * - -k: the vector of eigenvalue k, the last that failed, is zero.
 * - -(2 n + 1): more than `mm` columns were needed.
 * - -(n + k): both of these.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cinvit(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
  select: Int32Array,
  mm: number,
  zr: Float64Array,
  zi: Float64Array,
  ..._work: WorkArrays
): { m: number; ierr: number } {
  const args = new Arguments('cinvit', nm, n);
  const [matrix, spectrum] = [args.complex('a', ar, ai), spectrumOf(args, wr, wi)];
  const vectors = args.complex('z', zr, zi, args.count('mm', mm));
  const chosen = [...args.integers('select', select).keys()].filter((k) => select[k] !== 0);
  const requests = chosen.slice(0, mm).map((k, col): Request => [k, vectors.map((part) => column(part, col))]);
  return { m: requests.length, ierr: statusOf(n, findRequested(matrix, spectrum, requests), chosen.length > mm) };
}
