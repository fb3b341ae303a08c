// Chosen eigenvectors of a Hessenberg matrix, by inverse iteration, each scaled so that its largest element is 1.
// `ierr` is 0; -k for the last eigenvalue k whose vector failed and is zero; -(2 n + 1) if more than `mm` columns were
// needed; or -(n + k) for both. `m` counts the columns used. Equal eigenvalues are moved a little apart in `wr`.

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
 * For a real matrix, with eigenvalues as `hqr` left them and `select` nonzero at those wanted. A complex vector takes
 * two columns of `z`. If both members of a pair are selected, the second is deselected.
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

/** For a complex matrix, with eigenvalues as `comqr` or `comlr` left them and `select` nonzero at those wanted. */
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
