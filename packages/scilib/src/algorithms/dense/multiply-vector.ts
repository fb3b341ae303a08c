// y = A x, where x and y are the first columns of their views. Every path sums from the first column to the last.
import { addressOf, withScratch } from '@coslib/word/library';
import { axpy } from '../vector/strided.ts';
import { REAL } from './field.ts';
import { block, copyLine, copyMatrix, fillMatrix, type Matrix } from './matrix.ts';
import { scratchCopy, scratchMatrix } from './staging.ts';
import { denseKernel } from './swappable.ts';
import { addImage } from './vector-images.ts';

function byKernel(a: Matrix, x: Matrix, y: Matrix): void {
  withScratch((scratch) => {
    const factors = scratchCopy(scratch, block(x, 0, 0, a.cols, 1));
    const result = scratchMatrix(scratch, a.rows, 1);
    result.data.fill(0);
    addImage(REAL, 1, a, factors, result);
    copyMatrix(result, y);
  });
}

/** The rows are brought to the kernel in runs of about this many elements, which stay in the first-level cache. */
const RUN = 4096;
/** Eight longer rows would not stay in any cache. */
const LONGEST_ROW = 65_536;

/** For rows that follow each other without gaps. */
function byRunsOfRows(a: Matrix, x: Matrix, y: Matrix): void {
  const { rows, cols } = a;
  const height = Math.min(rows, Math.max(8, (RUN / cols) & -8));
  withScratch((scratch) => {
    const factors = scratchCopy(scratch, block(x, 0, 0, cols, 1)).data.byteOffset;
    const result = scratchMatrix(scratch, rows, 1);
    const run = scratch.array(Float64Array, height * cols);
    for (let next = 0; next < rows; next += height) {
      const count = Math.max(8, Math.min(height, rows - next));
      const first = Math.min(next, rows - count);
      copyLine(a.data, a.offset + first * cols, run, 0, count * cols);
      denseKernel().multiplyRows(count, cols, run.byteOffset, 8 * cols, factors, result.data.byteOffset + 8 * first);
    }
    copyMatrix(result, y);
  });
}

/** Adds four columns in each pass over y. */
function byColumns(a: Matrix, x: Matrix, y: Matrix): void {
  const { data, rows, cols, rowStep, colStep } = a;
  const { data: result, rowStep: resultStep } = y;
  fillMatrix(block(y, 0, 0, rows, 1), 0);
  let j = 0;
  for (; j + 4 <= cols; j += 4) {
    const first = x.offset + j * x.rowStep;
    const x0 = x.data[first];
    const x1 = x.data[first + x.rowStep];
    const x2 = x.data[first + 2 * x.rowStep];
    const x3 = x.data[first + 3 * x.rowStep];
    for (let i = 0, at = a.offset + j * colStep, to = y.offset; i < rows; i++, at += rowStep, to += resultStep) {
      result[to] =
        result[to] +
        data[at] * x0 +
        data[at + colStep] * x1 +
        data[at + 2 * colStep] * x2 +
        data[at + 3 * colStep] * x3;
    }
  }
  for (; j < cols; j++)
    axpy(rows, x.data[x.offset + j * x.rowStep], data, a.offset + j * colStep, rowStep, result, y.offset, resultStep);
}

/** Keeps two rows' sums going at once, since each is one chain of additions. An odd last row is summed twice. */
function byRows(a: Matrix, x: Matrix, y: Matrix): void {
  const { data, rows, cols, rowStep, colStep } = a;
  const { data: factors, rowStep: factorStep } = x;
  for (let i = 0; i < rows; i += 2) {
    const next = i + 1 < rows ? 1 : 0;
    const gap = next * rowStep;
    let sum = 0;
    let nextSum = 0;
    for (let j = 0, at = a.offset + i * rowStep, from = x.offset; j < cols; j++, at += colStep, from += factorStep) {
      sum += data[at] * factors[from];
      nextSum += data[at + gap] * factors[from];
    }
    y.data[y.offset + i * y.rowStep] = sum;
    y.data[y.offset + (i + next) * y.rowStep] = nextSum;
  }
}

export function multiplyVector(a: Matrix, x: Matrix, y: Matrix): void {
  if (a.rows >= 8 && a.colStep === 1 && a.rowStep === a.cols && a.cols <= LONGEST_ROW) byRunsOfRows(a, x, y);
  else if (a.rows < 8 || Math.abs(a.colStep) < Math.abs(a.rowStep)) byRows(a, x, y);
  else if (a.rowStep === 1 && addressOf(a.data) !== 0) byKernel(a, x, y);
  else byColumns(a, x, y);
}
