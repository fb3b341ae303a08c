// The LU factors of a band matrix, in the form that lu.ts describes.

import { withScratch } from '@coslib/word/library';
import { block } from '../dense/matrix.ts';
import { type Columns, columnsOf, copyColumns, matrixOf, paddedBand } from './columns.ts';
import { applySteps, eliminate, UNBLOCKED_WIDTH } from './lu.ts';

/** A band with fewer diagonals below the main one is factored faster column by column. */
const LEAST_BLOCKED_BAND = 32;

/** Zeroes the diagonals that are there for the fill-in, which callers need not set. */
export function clearFillIn<T>(a: Columns<T>): void {
  const { above, below } = a.layout;
  const zero = a.field.fromReal(0);
  for (let j = 0; j < a.n; j++) for (let i = a.top(j); i < j - above + below; i++) a.set(i, j, zero);
}

/** Factors a band, whose rows for the fill-in are zero, one dense window after another. */
function factorBandBlocked<T>(a: Columns<T>, ipvt: Int32Array): void {
  const { field, n } = a;
  const { above, below } = a.layout;
  withScratch((scratch) => {
    const copy = paddedBand(scratch, a, UNBLOCKED_WIDTH, UNBLOCKED_WIDTH);
    let reach = 0;
    for (let first = 0; first < n; first += UNBLOCKED_WIDTH) {
      const count = Math.min(UNBLOCKED_WIDTH, n - first);
      const window = block(matrixOf(copy), first, first, Math.min(n - first, count + below));
      const pivots = ipvt.subarray(first, first + count);
      eliminate(columnsOf(field, window), pivots, 0, count, count);
      reach = Math.min(n, Math.max(reach, first + Math.max(...pivots) + above - below));
      applySteps(field, window, pivots, 0, count, block(window, 0, count, window.rows, reach - first - count));
      for (let k = 0; k < count; k++) pivots[k] += first;
    }
    copyColumns(copy, a);
  });
}

/** Factors a band that has as many spare diagonals on top, for the fill-in, as it has below the main one. */
export function factorBandLu<T>(a: Columns<T>, ipvt: Int32Array): void {
  clearFillIn(a);
  const { above, below } = a.layout;
  if (Math.min(a.n, below) < LEAST_BLOCKED_BAND) eliminate(a, ipvt, 0, a.n, above - below);
  else factorBandBlocked(a, ipvt);
}
