import { withScratch } from '@coslib/word/library';
import { block, type Matrix } from './matrix.ts';
import { forRanges } from './parallel.ts';
import type { RotationSink } from './rotation.ts';
import { kernelArguments } from './staging.ts';
import { rotationsKernel } from './swappable.ts';

/** Enough rotations for each column to pay for packing it. */
const SWEEPS_A_BATCH = 32;

/** Rotations of a matrix's columns, logged for kernels/rotations.ts and applied many at a time. */
class RotationBatch implements RotationSink {
  readonly #target: Matrix;
  readonly #angles: Float64Array;
  readonly #columns: Int32Array;
  #count = 0;
  #firstCol: number;
  #lastCol = 0;

  constructor(target: Matrix, log: Float64Array) {
    this.#target = target;
    this.#angles = log;
    this.#columns = new Int32Array(log.buffer, log.byteOffset, 2 * log.length);
    this.#firstCol = target.cols;
  }

  add(x: number, y: number, c: number, s: number): void {
    const at = 3 * this.#count++;
    this.#angles[at] = c;
    this.#angles[at + 1] = s;
    this.#columns[2 * at + 4] = x;
    this.#columns[2 * at + 5] = y;
    this.#firstCol = Math.min(this.#firstCol, x, y);
    this.#lastCol = Math.max(this.#lastCol, x, y);
    if (at + 3 === this.#angles.length) this.flush();
  }

  flush(): void {
    const [target, count, first, end] = [this.#target, this.#count, this.#firstCol, this.#lastCol + 1];
    if (count === 0) return;
    const flops = 6 * count * target.rows;
    forRanges(rotationsKernel, 'applyRotations', target.rows, flops, 64 * (end - first), (row, rows) => [
      rows,
      first,
      end,
      ...kernelArguments(block(target, row, 0)),
      count,
      this.#angles.byteOffset,
    ]);
    this.#count = 0;
    this.#firstCol = target.cols;
    this.#lastCol = 0;
  }
}

/** Runs `work`, and applies the rotations that it reports to the columns of `target`, which is in the shared memory. */
export function withRotations<Result>(
  target: Matrix | undefined,
  work: (rotations: RotationSink | undefined) => Result,
): Result {
  if (target === undefined) return work(undefined);
  return withScratch((scratch) => {
    const batch = new RotationBatch(target, scratch.array(Float64Array, 3 * SWEEPS_A_BATCH * (target.cols + 1)));
    const result = work(batch);
    batch.flush();
    return result;
  });
}
