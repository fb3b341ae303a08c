import { addonLocator } from '@coslib/multitask/library';
import { withScratch } from '@coslib/word/library';
import { block, fillMatrix, type Matrix, transposed } from './matrix.ts';
import { forRanges } from './parallel.ts';
import { addressOfMatrix, kernelArguments } from './staging.ts';
import { denseKernel } from './swappable.ts';

/** The elements of a square result that are wanted; the others are neither read nor written. */
export type Part = 'all' | 'upper' | 'lower';

/** A spare tile and the packed blocks of kernels/dense/multiply.ts. */
export function scratchBytes(m: number, n: number, k: number): number {
  return 8 * (16 + Math.min(k, 256) * (Math.min(m + 3, 128) + Math.min(n + 3, 1024)));
}

/** Up to this many operations, the lists that `forRanges` takes would be a noticeable part of the time. */
const FEW_FLOPS = 600_000;

function smallProduct(alpha: number, a: Matrix, b: Matrix, c: Matrix, accumulate: boolean): void {
  withScratch((scratch) =>
    denseKernel().multiply(
      c.rows,
      c.cols,
      a.cols,
      alpha,
      addressOfMatrix(a),
      8 * a.rowStep,
      8 * a.colStep,
      addressOfMatrix(b),
      8 * b.rowStep,
      8 * b.colStep,
      addressOfMatrix(c),
      8 * c.rowStep,
      8 * c.colStep,
      Number(accumulate),
      -c.rows,
      c.cols,
      scratch.bytes(scratchBytes(c.rows, c.cols, a.cols)),
    ),
  );
}

function product(
  alpha: number,
  a: Matrix,
  b: Matrix,
  c: Matrix,
  accumulate: boolean,
  part: Part,
  place: typeof kernelArguments = kernelArguments,
): void {
  const { rows: m, cols: n } = c;
  const k = a.cols;
  if (m === 0 || n === 0 || k === 0) return;
  if (c.rowStep !== 1 && c.colStep === 1) {
    // The kernel stores columns fastest.
    const mirrored = part === 'all' ? part : part === 'upper' ? 'lower' : 'upper';
    product(alpha, transposed(b), transposed(a), transposed(c), accumulate, mirrored, place);
    return;
  }
  if (part === 'all' && 2 * m * n * k <= FEW_FLOPS) {
    smallProduct(alpha, a, b, c, accumulate);
    return;
  }
  // Every piece packs the operand that they share, but the native kernel need not pack a B with adjacent rows.
  const byColumns = n >= (b.rowStep === 1 && addonLocator() ? 4 * m : m);
  forRanges(denseKernel, 'multiply', byColumns ? n : m, 2 * m * n * k, scratchBytes(m, n, k), (first, length) => {
    const [row, col, rows, cols] = byColumns ? [0, first, m, length] : [first, 0, length, n];
    return [
      rows,
      cols,
      k,
      alpha,
      ...place(block(a, row, 0)),
      ...place(block(b, 0, col)),
      ...place(block(c, row, col)),
      Number(accumulate),
      part === 'upper' ? row - col : -rows,
      part === 'lower' ? row - col : cols,
    ];
  });
}

/** C = A B, all in the shared memory. */
export function multiply(a: Matrix, b: Matrix, c: Matrix): void {
  if (a.cols === 0) fillMatrix(c, 0);
  else product(1, a, b, c, false, 'all');
}

/** C += alpha A B, all in the shared memory. */
export function addProduct(alpha: number, a: Matrix, b: Matrix, c: Matrix, part: Part = 'all'): void {
  product(alpha, a, b, c, true, part);
}

/** C = A B wherever they live, if a native kernel is there to reach them without copies. Otherwise returns false. */
export function multiplyWithoutCopies(a: Matrix, b: Matrix, c: Matrix): boolean {
  const locate = addonLocator();
  // Other steps might make elements of C coincide.
  const isPlain = (c.rowStep === 1 && c.colStep >= c.rows) || (c.colStep === 1 && c.rowStep >= c.cols);
  if (locate === undefined || !isPlain || 2 * c.rows * c.cols * a.cols <= FEW_FLOPS) return false;
  product(1, a, b, c, false, 'all', (x) => [locate(x.data) + 8 * x.offset, 8 * x.rowStep, 8 * x.colStep]);
  return true;
}
