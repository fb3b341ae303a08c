import { denseKernel } from '../../generated/dense.ts';
import type { Matrix } from '../dense/matrix.ts';
import { scratchBytes } from '../dense/multiply.ts';
import { forRanges } from '../dense/parallel.ts';
import { addressOfMatrix } from '../dense/staging.ts';

const PANEL_WIDTH = 96;

/**
 * LU with partial pivoting of a square matrix with adjacent rows, left in LINPACK's form.
 * `pivots` receives rows counted from 0. Both are in the shared memory.
 */
export function factorLu(a: Matrix, pivots: Int32Array): void {
  const n = a.rows;
  const matrix = [n, addressOfMatrix(a), 8 * a.colStep, pivots.byteOffset] as const;
  // A panel's triangular solves need less scratch than its products.
  const bytes = scratchBytes(n, n, Math.min(n, PANEL_WIDTH));
  let first = 0;
  for (let middle = 0; middle < n; first = middle, middle += PANEL_WIDTH) {
    const next = Math.min(n, middle + PANEL_WIDTH);
    const flops = 2 * (middle - first) * (n - middle) * (n - next);
    // The first range also takes the next panel, so there must be one even with no columns after that.
    forRanges(denseKernel, 'eliminate', Math.max(1, n - next), flops, bytes, (from, length) => [
      ...matrix,
      first,
      middle,
      next,
      from === 0 ? middle : next + from,
      Math.min(n, next + from + length),
    ]);
    denseKernel().toLinpackForm(...matrix, first, middle);
  }
  denseKernel().toLinpackForm(...matrix, first, n);
}
