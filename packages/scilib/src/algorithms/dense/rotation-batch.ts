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

/** With no more rows than this, a rotation is made sooner than it could be logged. */
const FEW_ROWS = 6;

/** Rotations applied as they come, with the bits of the kernel. */
class DirectRotations implements RotationSink {
  readonly #target: Matrix;

  constructor(target: Matrix) {
    this.#target = target;
  }

  add(x: number, y: number, c: number, s: number): void {
    const { data, offset, rows, rowStep, colStep } = this.#target;
    for (let i = 0, p = offset + x * colStep, q = offset + y * colStep; i < rows; i++, p += rowStep, q += rowStep) {
      const held = data[p];
      data[p] = c * held + s * data[q];
      data[q] = c * data[q] - s * held;
    }
  }
}

/** Runs `work`, and applies the rotations that it reports to the columns of `target`, which is in the shared memory. */
export function withRotations<Result>(
  target: Matrix | undefined,
  work: (rotations: RotationSink | undefined) => Result,
): Result {
  if (target === undefined) return work(undefined);
  if (target.rows <= FEW_ROWS) return work(new DirectRotations(target));
  return withScratch((scratch) => {
    const batch = new RotationBatch(target, scratch.array(Float64Array, 3 * SWEEPS_A_BATCH * (target.cols + 1)));
    const result = work(batch);
    batch.flush();
    return result;
  });
}
