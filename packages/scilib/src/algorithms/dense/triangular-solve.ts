import { block, type Matrix, reversed } from './matrix.ts';
import { addProduct } from './multiply.ts';
import { forRanges } from './parallel.ts';
import { kernelArguments } from './staging.ts';
import { denseKernel } from './swappable.ts';

/** A `unit` diagonal is taken to be ones, whatever is stored. */
export type Diagonal = 'stored' | 'unit';

/** The largest triangle that the kernel solves directly; its rows then stay in the cache. */
const DIRECT_ORDER = 128;

/** B = L⁻¹ B for the lower triangle of `l`, both in the shared memory. Transposed views give the other sides. */
export function solveLower(l: Matrix, b: Matrix, diagonal: Diagonal = 'stored'): void {
  const { rows: n, cols } = b;
  if (n === 0 || cols === 0) return;
  if (n <= DIRECT_ORDER) {
    forRanges(denseKernel, 'solveLower', cols, n * n * cols, 4 * n * (n + 17), (first, length) => [
      n,
      length,
      ...kernelArguments(l),
      Number(diagonal === 'unit'),
      ...kernelArguments(block(b, 0, first)),
    ]);
    return;
  }
  const half = 8 * Math.ceil(n / 16);
  const top = block(b, 0, 0, half);
  solveLower(l, top, diagonal);
  addProduct(-1, block(l, half, 0, n - half, half), top, block(b, half, 0));
  solveLower(block(l, half, half), block(b, half, 0), diagonal);
}

/** B = U⁻¹ B for the upper triangle of `u`, both in the shared memory. */
export function solveUpper(u: Matrix, b: Matrix, diagonal: Diagonal = 'stored'): void {
  solveLower(reversed(block(u, 0, 0, b.rows, b.rows)), reversed(b), diagonal);
}
