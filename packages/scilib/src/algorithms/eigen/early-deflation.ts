// Early deflation (Braman, Byers and Mathias, 2002). When a trailing corner of a Hessenberg matrix is put in Schur
// form, the one element that joins it to the rest spreads into a column, the spike. Eigenvalues whose part of the spike
// is negligible have converged, long before the subdiagonal would show it. The others make good shifts.
import { withScratch } from '@coslib/word/library';
import { schurKernel } from '../../generated/schur.ts';
import { REAL } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import { block, copyMatrix, type Matrix, transposed } from '../dense/matrix.ts';
import { multiply } from '../dense/multiply.ts';
import { EPSILON } from '../dense/scaling.ts';
import { addressOfMatrix, scratchCopy, scratchMatrix } from '../dense/staging.ts';
import type { Shifts } from './deflation.ts';
import type { SchurMethod, Spectrum } from './schur-method.ts';

/** The rows `first` to `last` of `h`, on which the iteration is at work. With `z`, the rest of `h` must follow. */
export interface ActiveBlock {
  readonly h: Matrix;
  readonly first: number;
  readonly last: number;
  readonly z: Matrix | undefined;
}

/** How many of the corner's eigenvalues, from the first, have not converged. */
function countUnconverged(joint: number, v: Matrix, { re, im }: Spectrum): number {
  let count = v.cols;
  while (count > 0) {
    const top = count - (im[count - 1] === 0 ? 1 : 2);
    const spike = Math.max(Math.abs(elementOf(REAL, v, 0, top)), Math.abs(elementOf(REAL, v, 0, count - 1)));
    if (Math.abs(joint) * spike > EPSILON * (Math.abs(re[top]) + Math.abs(im[top]))) break;
    count = top;
  }
  return count;
}

/** The first `count` eigenvalues two by two, from the last, which are nearest to converging. An odd real one is left out. */
function pairUp({ re, im }: Spectrum, count: number): Shifts[] {
  const pairs: Shifts[] = [];
  let single: number | undefined;
  for (let k = count - 1; k >= 0; k--) {
    if (im[k] > 0) pairs.push({ first: re[k], second: re[k], im: im[k] });
    if (im[k] !== 0) continue;
    if (single !== undefined) pairs.push({ first: single, second: re[k], im: 0 });
    single = single === undefined ? re[k] : undefined;
  }
  return pairs;
}

/** A = A V */
function multiplyInPlace(a: Matrix, v: Matrix): void {
  withScratch((scratch) => {
    const product = scratchMatrix(scratch, a.rows, a.cols);
    multiply(a, v, product);
    copyMatrix(product, a);
  });
}

/** Carries the corner's change of basis to the rows above it and the columns after it. */
function transformAround({ h, first, last, z }: ActiveBlock, v: Matrix): void {
  const order = v.rows;
  const top = last + 1 - order;
  // The block's own rows are a product apart, so that the eigenvalues have the same bits with `z` and without.
  multiplyInPlace(block(h, first, top, top - first, order), v);
  if (z === undefined) return;
  multiplyInPlace(block(h, 0, top, first, order), v);
  multiplyInPlace(block(z, 0, top, z.rows, order), v);
  const after = block(h, top, last + 1, order);
  withScratch((scratch) => multiply(transposed(v), scratchCopy(scratch, after), after));
}

/**
 * Splits off the converged eigenvalues of a large block's corner, by putting zeros on the subdiagonal. Returns how
 * many, and shifts for the sweeps that should come before the next try. `triangularize` solves the corner.
 */
export function deflateEarly(
  active: ActiveBlock,
  triangularize: SchurMethod<number>['triangularize'],
): { found: number; shifts: Shifts[] } {
  const { h, first, last } = active;
  const order = 4 * Math.round(Math.sqrt(last - first) / 2);
  const top = last + 1 - order;
  return withScratch((scratch) => {
    // Both have the spare row and column that sweeps touch, and the corner has the spike before it.
    const [padded, basis] = [order + 2, order + 1].map((cols) => scratchMatrix(scratch, order + 1, cols));
    padded.data.fill(0);
    basis.data.fill(0);
    const [corner, v] = [block(padded, 0, 1, order, order), block(basis, 0, 0, order, order)];
    for (let k = 0; k < order; k++) setElement(REAL, v, k, k, 1);
    copyMatrix(block(h, top, top, order, order), corner);
    const spectrum = { re: new Float64Array(order), im: new Float64Array(order) };
    if (triangularize(corner, { low: 0, high: order }, spectrum, v) !== 0) return { found: 0, shifts: [] };
    const joint = elementOf(REAL, h, top, top - 1);
    const count = countUnconverged(joint, v, spectrum);
    if (count < order) {
      for (let k = 0; k < count; k++) setElement(REAL, padded, k, 0, joint * elementOf(REAL, v, 0, k));
      const spare = scratch.bytes(16 * order);
      schurKernel().restoreHessenberg(count, order, addressOfMatrix(padded), addressOfMatrix(v), 8 * v.colStep, spare);
      copyMatrix(block(padded, 0, 0, order, order + 1), block(h, top, top - 1));
      transformAround(active, v);
    }
    const found = order - count;
    // After a good catch, another is likely without any sweeps.
    return { found, shifts: 5 * found > order ? [] : pairUp(spectrum, count).slice(0, order / 4) };
  });
}
