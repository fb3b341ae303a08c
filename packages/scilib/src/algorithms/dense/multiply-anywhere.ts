// C = A B for matrices that live anywhere. The sizes alone choose the order of summation, and so the bits.

import { withScratch } from '@coslib/word/library';
import { overlap } from '../vector/overlap.ts';
import { block, columnMajor, copyMatrix, type Matrix, transposed } from './matrix.ts';
import { multiply, multiplyWithoutCopies } from './multiply.ts';
import { multiplyVector } from './multiply-vector.ts';
import { stage, stageOutput, unstage } from './staging.ts';

/** Up to this many multiplications, plain loops finish before the operands could be copied and packed. */
const SMALL_PRODUCT = 350;
/** With fewer rows or columns than this, most of a 4 by 4 tile would be wasted. */
const THIN = 3;

function multiplySmall(a: Matrix, b: Matrix, c: Matrix): void {
  const { data: left, colStep: leftStep, cols: depth } = a;
  const { data: right, rowStep: rightStep } = b;
  for (let j = 0; j < c.cols; j++) {
    for (let i = 0; i < c.rows; i++) {
      let sum = 0;
      let x = a.offset + i * a.rowStep;
      let y = b.offset + j * b.colStep;
      for (let p = 0; p < depth; p++, x += leftStep, y += rightStep) sum += left[x] * right[y];
      c.data[c.offset + i * c.rowStep + j * c.colStep] = sum;
    }
  }
}

export function multiplyAnywhere(a: Matrix, b: Matrix, c: Matrix): void {
  if (c.rows * c.cols * a.cols <= SMALL_PRODUCT) multiplySmall(a, b, c);
  else if (c.cols < THIN) for (let j = 0; j < c.cols; j++) multiplyVector(a, block(b, 0, j), block(c, 0, j));
  else if (c.rows < THIN) multiplyAnywhere(transposed(b), transposed(a), transposed(c));
  else if (!multiplyWithoutCopies(a, b, c)) multiplyStaged(a, b, c);
}

function multiplyStaged(a: Matrix, b: Matrix, c: Matrix): void {
  withScratch((scratch) => {
    const result = stageOutput(scratch, c);
    multiply(stage(scratch, a), stage(scratch, b), result);
    unstage(result, c);
  });
}

/** How many of its array's elements lie up to and including the last of a view. */
export function reachOf({ offset, rows, cols, rowStep, colStep }: Matrix): number {
  if (rows === 0 || cols === 0) return 0;
  return offset + Math.max(0, (rows - 1) * rowStep) + Math.max(0, (cols - 1) * colStep) + 1;
}

/** As `multiplyAnywhere`, for a C that may share elements with A or B. */
export function multiplyOverlapping(a: Matrix, b: Matrix, c: Matrix): void {
  const reach = reachOf(c);
  const isApart = !overlap(c.data, reach, a.data, reachOf(a)) && !overlap(c.data, reach, b.data, reachOf(b));
  const result = isApart ? c : columnMajor(new Float64Array(c.rows * c.cols), c.rows, c.rows, c.cols);
  multiplyAnywhere(a, b, result);
  if (!isApart) copyMatrix(result, c);
}
