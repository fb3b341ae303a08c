import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { conjugateMatrix } from '../algorithms/dense/field-elements.ts';
import { clearOver, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { addProductOver } from '../algorithms/dense/field-products.ts';
import { transposed } from '../algorithms/dense/matrix.ts';
import { multiplyAnywhere } from '../algorithms/dense/multiply-anywhere.ts';
import { checkFlags } from '../arguments/options.ts';
import {
  checkOperand,
  fieldOf,
  flatView,
  type Given,
  given,
  isVector,
  readMatrix,
  readOperand,
  viewReal,
} from './input.ts';
import { flatOf, writeMatrix, writeOperand } from './output.ts';
import type { FlatMatrix, MatrixInput, MatrixLike, MatrixResult, OperandResult, VectorLike } from './types.ts';

/** Flat operands are used, and a flat product is made, in whichever order they lie. */
function multiplyReal<Result>(scratch: Scratch, first: Given, second: Given): Result {
  const left = viewReal(scratch, first, false);
  const right = checkOperand(second, viewReal(scratch, second, true), left.cols, 'columns');
  if (Array.isArray(second.re)) {
    const product = scratchOver(REAL, scratch, left.rows, right.cols);
    multiplyAnywhere(left, right, product);
    return writeOperand(REAL, second, product);
  }
  const isColumn = isVector(second.re);
  const product = flatOf(
    new Float64Array(left.rows * right.cols),
    left.rows,
    right.cols,
    isColumn ? 'column' : (second.re as FlatMatrix).order,
  );
  multiplyAnywhere(left, right, flatView(product));
  return (isColumn ? product.data : product) as Result;
}

/**
 * Multiplies a matrix by a matrix or a vector: A B. NaN and infinities are carried through.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex.
 * @param b A matrix with as many rows as A has columns, or a vector of that length.
 * @returns The product in the form of `b`; complex if either is.
 * @throws `BAD_ARGUMENT` for a wrong type, or shapes that do not fit together.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function matmul<B extends MatrixLike | VectorLike, A extends MatrixLike = MatrixInput>(
  a: A,
  b: B,
): OperandResult<B, A> {
  const first = given('matmul', 'a', a);
  const second = given('matmul', 'b', b);
  const field = fieldOf(first, second);
  return withScratch((scratch) => {
    if (field.width === 1) return multiplyReal(scratch, first, second);
    const left = readMatrix(scratch, field, first, 'any');
    const right = readOperand(scratch, field, second, left.cols, 'columns', 'any');
    const product = scratchOver(field, scratch, left.rows, right.cols);
    clearOver(field, product);
    addProductOver(field, 1, left, right, product);
    return writeOperand(field, second, product);
  });
}

/**
 * Transposes a matrix. NaN and infinities are carried through.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A real or complex matrix.
 * @param options `conjugate: true` for the conjugate transpose Aᴴ.
 * @returns A new matrix, in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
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
