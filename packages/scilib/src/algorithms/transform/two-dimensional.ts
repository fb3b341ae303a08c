import { type Scratch, withScratch } from '@coslib/word/library';
import { passesKernel } from '../../generated/passes.ts';
import { COMPLEX } from '../dense/complex-field.ts';
import { scratchOver } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { transformAt } from './transforms.ts';

/** Columns are transformed this many at a time, and then turned into rows while they are in the cache. */
const BATCH = 8;

/** Puts the transforms of the columns of `a`, which is destroyed, in the rows of `turned`. */
function transformAndTurn(scratch: Scratch, a: Matrix, sign: number, turned: Matrix): void {
  const { rows, cols } = a;
  const batch = scratch.bytes(16 * rows * Math.min(cols, BATCH));
  for (let first = 0; first < cols; first += BATCH) {
    const count = Math.min(BATCH, cols - first);
    withScratch((work) => {
      for (let j = 0; j < count; j++) {
        const column = a.data.byteOffset + 16 * (a.offset + (first + j) * a.colStep);
        transformAt(work, rows, sign, column, column, batch + 16 * rows * j);
      }
    });
    const target = turned.data.byteOffset + 16 * first;
    passesKernel().transposeComplex(rows, count, batch, 16 * rows, target, 16 * turned.colStep);
  }
}

/** Replaces a complex matrix from `scratchOver` by its unscaled transform down the columns and along the rows. */
export function transformMatrix(a: Matrix, sign: number): void {
  withScratch((scratch) => {
    const turned = scratchOver(COMPLEX, scratch, a.cols, a.rows);
    transformAndTurn(scratch, a, sign, turned);
    transformAndTurn(scratch, turned, sign, a);
  });
}
