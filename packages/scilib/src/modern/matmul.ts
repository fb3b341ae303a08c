import { withScratch } from '@coslib/word/library';
import { multiplyAnywhere } from '../algorithms/dense/multiply-anywhere.ts';
import { scratchMatrix } from '../algorithms/dense/staging.ts';
import { readMatrix, readOperand } from './input.ts';
import { writeOperand } from './output.ts';
import type { MatrixInput, OperandResult } from './types.ts';

/** The product of a matrix with a matrix or a vector, in the form of `b`. NaN and infinities are carried through. */
export function matmul<B extends MatrixInput | ArrayLike<number>>(a: MatrixInput, b: B): OperandResult<B> {
  return withScratch((scratch) => {
    const left = readMatrix(scratch, 'matmul', 'a', a, 'any');
    const right = readOperand(scratch, 'matmul', b, left.cols, 'columns', 'any');
    const product = scratchMatrix(scratch, left.rows, right.cols);
    multiplyAnywhere(left, right, product);
    return writeOperand(b, product);
  });
}
