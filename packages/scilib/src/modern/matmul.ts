import { withScratch } from '@coslib/word/library';
import { conjugateMatrix } from '../algorithms/dense/field-elements.ts';
import { clearOver, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { addProductOver } from '../algorithms/dense/field-products.ts';
import { transposed } from '../algorithms/dense/matrix.ts';
import { multiplyAnywhere } from '../algorithms/dense/multiply-anywhere.ts';
import { checkFlags } from '../arguments/options.ts';
import { fieldOf, given, readMatrix, readOperand } from './input.ts';
import { writeMatrix, writeOperand } from './output.ts';
import type { MatrixInput, MatrixLike, MatrixResult, OperandResult, VectorLike } from './types.ts';

/**
 * The product A B. NaN and infinities are carried through.
 *
 * @param a A, real or complex.
 * @param b A matrix with as many rows as A has columns, or a vector of that length.
 * @returns The product in the form of `b`; complex if either is.
 */
export function matmul<B extends MatrixLike | VectorLike, A extends MatrixLike = MatrixInput>(
  a: A,
  b: B,
): OperandResult<B, A> {
  const first = given('matmul', 'a', a);
  const second = given('matmul', 'b', b);
  const field = fieldOf(first, second);
  return withScratch((scratch) => {
    const left = readMatrix(scratch, field, first, 'any');
    const right = readOperand(scratch, field, second, left.cols, 'columns', 'any');
    const product = scratchOver(field, scratch, left.rows, right.cols);
    if (field.width === 1) multiplyAnywhere(left, right, product);
    else {
      clearOver(field, product);
      addProductOver(field, 1, left, right, product);
    }
    return writeOperand(field, second, product);
  });
}

/**
 * The transpose of a matrix. NaN and infinities are carried through.
 *
 * @param a A real or complex matrix.
 * @param options With `conjugate`, the result is the conjugate transpose Aᴴ.
 * @returns A new matrix, in the form of `a`.
 */
export function transpose<M extends MatrixLike>(a: M, options: { readonly conjugate?: boolean } = {}): MatrixResult<M> {
  checkFlags('transpose', options, ['conjugate']);
  const input = given('transpose', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const copy = readMatrix(scratch, field, input, 'any');
    if (options.conjugate) conjugateMatrix(field, copy);
    return writeMatrix(field, input, transposed(copy));
  });
}
