// Eigenvalues and eigenvectors of matrices with no symmetry.

import { type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { elementOf, planesOf } from '../dense/field-elements.ts';
import { asReal, clearBelowDiagonal, copyOver, indexOf, scratchOver, setIdentity } from '../dense/field-matrix.ts';
import { accumulateReflectors } from '../dense/householder.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { columnOf, largestMagnitude, scaleMatrix, scaleToUnit } from '../dense/scaling.ts';
import { multiplyByVectors } from './back-substitution.ts';
import { balance, isolateEigenvalues, unbalance } from './balance.ts';
import { type Reflectors, reduceToHessenberg, type Window, windowOf } from './householder-reductions.ts';
import { hasSmallResiduals } from './residual.ts';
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
  const factor = scaleToUnit(asReal(field, h));
  if (Number.isNaN(factor)) return notFinite(n, spectrum);
  const imaginary = planesOf(field, h)[1];
  for (let k = 0; k < n; k++) {
    spectrum.re[k] = field.realPart(elementOf(field, h, k, k));
    spectrum.im[k] = imaginary ? imaginary.data[indexOf(imaginary, k, k)] : 0;
  }
  const status = triangularize(h, window, spectrum, z);
  if (z && status === 0) multiplyByVectors(field, z, (x) => substitute(h, x, spectrum));
  scaleSpectrum(n, spectrum, 1 / factor);
  if (z) scaleMatrix(asReal(field, h), 1 / factor);
  return status;
}

/** Returns the status, and whether any row was scaled. */
function solveBalanced<T>(
  method: SchurMethod<T>,
  a: Matrix,
  mayScale: boolean,
  spectrum: Spectrum,
  z?: Matrix,
): [number, boolean] {
  const { field } = method;
  const record = new Float64Array(a.rows);
  const window = isolateEigenvalues(field, a, record);
  if (mayScale) balance(field, a, window, record, 'with diagonal');
  const factor = scaleToUnit(asReal(field, a));
  const q = reduceToHessenberg(field, a, window);
  if (z) formTransformation(field, q, window, z);
  const status = solveHessenberg(method, a, window, spectrum, z);
  if (z && status === 0) unbalance(field, z, window, record);
  scaleSpectrum(a.rows, spectrum, 1 / factor);
  return [status, record.subarray(window.low, window.high).some((scale) => scale !== 1)];
}

/** As `solveHessenberg` for a full matrix, which is destroyed. `z` receives the eigenvectors, of any length. */
export function solveGeneral<T>(method: SchurMethod<T>, a: Matrix, spectrum: Spectrum, z?: Matrix): number {
  const { field } = method;
  const n = a.rows;
  if (!Number.isFinite(largestMagnitude(asReal(field, a)))) return notFinite(n, spectrum);
  if (z === undefined) return solveBalanced(method, a, true, spectrum)[0];
  return withScratch((scratch) => {
    const copy = schurMatrix(field, scratch, n);
    copyOver(field, a, copy);
    const [status, scaled] = solveBalanced(method, copy, true, spectrum, z);
    if (status !== 0 || !scaled) return status;
    // Undoing the scaling of a nearly triangular matrix can magnify the errors in its vectors without limit.
    copyOver(field, a, copy);
    return hasSmallResiduals(field, copy, spectrum, z) ? 0 : solveBalanced(method, a, false, spectrum, z)[0];
  });
}
