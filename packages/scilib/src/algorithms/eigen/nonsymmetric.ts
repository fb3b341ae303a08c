// Eigenvalues and eigenvectors of a matrix with no symmetry. It is balanced (balance.ts), reduced to Hessenberg form,
// and made triangular by the QR iteration (real-schur.ts, complex-schur.ts). The triangle's vectors come from back
// substitution. For a badly scaled matrix, the values are corrected (../polish) and the vectors are checked
// (residual.ts).

import { type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { elementOf, planesOf } from '../dense/field-elements.ts';
import {
  asReal,
  clearBelowDiagonal,
  indexOf,
  scratchCopyOver,
  scratchOver,
  setIdentity,
} from '../dense/field-matrix.ts';
import { descendingOrder, isUneven, isZeroBelow, permuteBothSides, permuteRows, rowSizes } from '../dense/grading.ts';
import { accumulateReflectors } from '../dense/householder.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import {
  columnOf,
  largestMagnitude,
  largestQuickly,
  scaleForRange,
  scaleMatrix,
  scaleToUnit,
} from '../dense/scaling.ts';
import { polishGeneral } from '../polish/general.ts';
import { multiplyByVectors } from './back-substitution.ts';
import { balance, FINE_BALANCING, isolateEigenvalues, unbalance } from './balance.ts';
import { hasClosePair, LARGEST_CLOSE_ORDER, LARGEST_POLISHED_ORDER, storeCorrected } from './corrected.ts';
import { type Reflectors, reduceToHessenberg, type Window, windowOf } from './householder-reductions.ts';

import { eigenpairsOf, findVectorsAgain, spoiltPairs } from './residual.ts';
import type { SchurMethod, Spectrum } from './schur-method.ts';

/** A zeroed square matrix in the shared memory, with the spare row and column that the sweeps of `realSchur` touch. */
export function schurMatrix<T>(field: Field<T>, scratch: Scratch, n: number): Matrix {
  const padded = scratchOver(field, scratch, n + 1, n + 1);
  padded.data.fill(0);
  return block(padded, 0, 0, n, n);
}

/** Fills z with the product of the reflectors that `reduceToHessenberg` made. */
export function formTransformation<T>(field: Field<T>, { v, tau }: Reflectors, window: Window, z: Matrix): void {
  setIdentity(field, z);
  if (v.rows > 0) accumulateReflectors(field, v, tau, block(windowOf(z, window), 1, 1));
}

function notFinite(n: number, { re, im }: Spectrum): number {
  re.fill(Number.NaN, 0, n);
  im.fill(Number.NaN, 0, n);
  return n;
}

function scaleSpectrum(n: number, { re, im }: Spectrum, factor: number): void {
  for (const part of [re, im]) scaleMatrix(columnOf(part, 0, n), factor);
}

function scaledCopy(n: number, { re, im }: Spectrum, factor: number): Spectrum {
  const copy = { re: new Float64Array(n), im: new Float64Array(n) };
  for (let k = 0; k < n; k++) {
    copy.re[k] = re[k] * factor;
    // A pair must stay one, though it underflows.
    copy.im[k] = im[k] * factor || Math.sign(im[k]) * Number.MIN_VALUE;
  }
  return copy;
}

/**
 * The eigenvalues of a Hessenberg matrix, whatever lies below its subdiagonal. Given `z`, it multiplies that by the
 * eigenvectors and leaves h in Schur form. Both come from `schurMatrix`. Returns 0, or the position from 1 of the last
 * eigenvalue not found. If h is not finite that is n, and all are NaN.
 */
export function solveHessenberg<T>(
  { field, triangularize, substitute }: SchurMethod<T>,
  h: Matrix,
  window: Window,
  spectrum: Spectrum,
  z?: Matrix,
): number {
  const n = h.rows;
  clearBelowDiagonal(field, block(h, 1, 0));
  for (let k = 0; k < n - 1; k++) {
    if (k < window.low || k >= window.high - 1) clearBelowDiagonal(field, block(h, k, k, 2, 1));
  }
  const factor = scaleForRange(asReal(field, h));
  if (Number.isNaN(factor)) return notFinite(n, spectrum);
  const imaginary = planesOf(field, h)[1];
  for (let k = 0; k < n; k++) {
    spectrum.re[k] = field.realPart(elementOf(field, h, k, k));
    spectrum.im[k] = imaginary ? imaginary.data[indexOf(imaginary, k, k)] : 0;
  }
  const status = triangularize(h, window, spectrum, z);
  if (z && status === 0) {
    const shrink = scaleToUnit(asReal(field, h));
    multiplyByVectors(field, z, (x) => substitute(h, x, shrink === 1 ? spectrum : scaledCopy(n, spectrum, shrink)));
    scaleMatrix(asReal(field, h), 1 / shrink);
  }
  scaleSpectrum(n, spectrum, 1 / factor);
  if (z) scaleMatrix(asReal(field, h), 1 / factor);
  return status;
}

/** Puts the largest rows of the window first, if a reduction is needed. Returns their order. */
function gradeDownwards<T>(field: Field<T>, a: Matrix, window: Window, sizes: Float64Array): Int32Array | undefined {
  if (isZeroBelow(field, windowOf(a, window), 1)) return undefined;
  const order = Int32Array.from({ length: a.rows }, (_, i) => i);
  order.set(
    descendingOrder(sizes).map((i) => i + window.low),
    window.low,
  );
  permuteBothSides(field, a, order);
  return order;
}

/**
 * Whether eigenvalues are close, beside how far their matrix is from a normal one. The squares of a normal matrix's
 * elements add up to those of its eigenvalues, which are then accurate however close they are (Henrici, 1962).
 */
function seemsDefective<T>(field: Field<T>, a: Matrix, window: Window, spectrum: Spectrum): boolean {
  const size = largestQuickly(asReal(field, a));
  if (!hasClosePair(spectrum, window, size)) return false;
  let excess = 0;
  for (let j = 0, k = window.low; j < a.cols; j++, k++) {
    excess += (field.norm(a.rows, a.data, indexOf(a, 0, j), a.rowStep) / size) ** 2;
    excess -= (spectrum.re[k] / size) ** 2 + (spectrum.im[k] / size) ** 2;
  }
  return excess > 1e-10 && hasClosePair(spectrum, window, size * Math.sqrt(excess / a.cols));
}

/** Corrects the eigenvalues in the window, of which `balanced` is a copy. */
function polishWindow<T>(field: Field<T>, balanced: Matrix, { low, high }: Window, all: Spectrum, z?: Matrix): void {
  const [re, im] = [all.re, all.im].map((part) => part.subarray(low, high));
  const values = polishGeneral(
    field,
    balanced,
    Array.from(re, (part, k) => ({ re: part, im: im[k] })),
  );
  if (values) storeCorrected(field, values, { re, im }, z && block(z, 0, low, z.rows, high - low));
}

/** Scale factors within this ratio of each other cannot spoil a vector. */
const HARMLESS_SCALING = 4;

/** Returns the status, and whether the vectors need checking against A as it was given. */
function solveBalanced<T>(
  method: SchurMethod<T>,
  scratch: Scratch,
  a: Matrix,
  spectrum: Spectrum,
  z?: Matrix,
): [number, boolean] {
  const { field } = method;
  const record = new Float64Array(a.rows);
  const window = isolateEigenvalues(field, a, record);
  balance(field, a, window, record, FINE_BALANCING);
  const sizes = rowSizes(field, windowOf(a, window));
  const isScaled = isUneven(record.slice(window.low, window.high), HARMLESS_SCALING);
  // Balancing shares a grading between the rows and the columns, so less of it then shows in the rows.
  const isGraded = isScaled ? isUneven(sizes, HARMLESS_SCALING) : isUneven(sizes);
  const order = isGraded ? gradeDownwards(field, a, window, sizes) : undefined;
  const mayPolish = a.rows <= LARGEST_POLISHED_ORDER && (isGraded || sizes.length <= LARGEST_CLOSE_ORDER);
  const balanced = mayPolish && scratchCopyOver(field, scratch, windowOf(a, window));
  const factor = scaleForRange(asReal(field, a));
  const q = reduceToHessenberg(field, a, window);
  if (z) formTransformation(field, q, window, z);
  const status = solveHessenberg(method, a, window, spectrum, z);
  if (z && order) permuteRows(field, z, order, 'scatter');
  if (z && status === 0) unbalance(field, z, window, record);
  scaleSpectrum(a.rows, spectrum, 1 / factor);
  const isDoubtful = balanced && status === 0 && (isGraded || seemsDefective(field, balanced, window, spectrum));
  if (isDoubtful) polishWindow(field, balanced, window, spectrum, z);
  return [status, isDoubtful || isScaled];
}

/** Replaces the vectors that do not suit A as it was given. That is destroyed. */
function mendVectors<T>(field: Field<T>, scratch: Scratch, a: Matrix, { re, im }: Spectrum, z: Matrix): void {
  const factor = scaleToUnit(asReal(field, a));
  const pairs = eigenpairsOf(field, z, im, (j) => [{ re: re[j] * factor, im: im[j] * factor }, 1]);
  const spoilt = spoiltPairs(field, { a }, pairs, z);
  if (spoilt.length === 0) return;
  const [window, basis] = [{ low: 0, high: a.rows }, scratchOver(field, scratch, a.rows, a.rows)];
  formTransformation(field, reduceToHessenberg(field, a, window), window, basis);
  clearBelowDiagonal(field, block(a, 1, 0));
  findVectorsAgain(field, { a }, basis, spoilt);
}

/**
 * As `solveHessenberg` for a full matrix, which is destroyed. `z` receives the eigenvectors, of any length. The
 * eigenvalues have the same bits with it and without.
 */
export function solveGeneral<T>(method: SchurMethod<T>, a: Matrix, spectrum: Spectrum, z?: Matrix): number {
  const { field } = method;
  const n = a.rows;
  if (!Number.isFinite(largestMagnitude(asReal(field, a)))) return notFinite(n, spectrum);
  return withScratch((scratch) => {
    const given = z && scratchCopyOver(field, scratch, a);
    const [status, isDoubtful] = solveBalanced(method, scratch, a, spectrum, z);
    if (given && status === 0 && isDoubtful) mendVectors(field, scratch, given, spectrum, z);
    return status;
  });
}
