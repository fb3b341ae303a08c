import { CosError } from '@coslib/word';
import { type Scratch, withScratch } from '@coslib/word/library';
import { planesOf } from '../algorithms/dense/field-elements.ts';
import { copyMatrix, type Matrix } from '../algorithms/dense/matrix.ts';
import { scratchCopy } from '../algorithms/dense/staging.ts';
import { type Columns, columnsOf } from '../algorithms/factor/columns.ts';
import {
  factorSystem,
  invertIfClear,
  invertSystem,
  keepSystem,
  type LinearSystem,
  solveSystem,
} from '../algorithms/system/linear-system.ts';
import { readTolerance, type ToleranceOptions } from '../arguments/options.ts';
import { fieldOf, given, readOperand, readSquare } from './input.ts';
import { writeMatrix, writeOperand } from './output.ts';
import type { MatrixInput, MatrixLike, MatrixResult, OperandResult, VectorLike } from './types.ts';

/** Factors `a`, unless its reciprocal condition is within the tolerance of 0. */
export function factorNonsingular<T>(
  scratch: Scratch,
  routine: string,
  a: Columns<T>,
  options: ToleranceOptions,
): LinearSystem<T> {
  const tolerance = readTolerance(routine, options, Number.EPSILON);
  const system = factorSystem(scratch, a, tolerance);
  if (system.rcond > tolerance) return system;
  const mend = 'lstsq gives the shortest best solution';
  if (system.rcond === 0) throw new CosError('SINGULAR_MATRIX', `${routine}: a is singular: ${mend}`);
  const problem = `a is nearly singular, with a reciprocal condition of ${system.rcond.toPrecision(2)}`;
  throw new CosError('SINGULAR_MATRIX', `${routine}: ${problem}: ${mend}, or pass { tolerance: 0 } to go on`);
}

/**
 * Solves A x = b for a square A. The units of its rows and columns do not matter, and pivot growth is mended.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @param b A vector, or a matrix with a right-hand side in each column.
 * @param options `tolerance`: the reciprocal condition at which A counts as singular. By default 2.2e-16; with 0, only
 *   a zero pivot does.
 * @returns x, in the form of `b`; complex if either argument is.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `SINGULAR_MATRIX` if the reciprocal condition of A, however it is scaled, is at most `tolerance`.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function solve<B extends MatrixLike | VectorLike, A extends MatrixLike = MatrixInput>(
  a: A,
  b: B,
  options: ToleranceOptions = {},
): OperandResult<B, A> {
  const left = given('solve', 'a', a);
  const right = given('solve', 'b', b);
  const field = fieldOf(left, right);
  return withScratch((scratch) => {
    const matrix = readSquare(scratch, field, left);
    const x = readOperand(scratch, field, right, matrix.rows, 'rows');
    solveSystem(factorNonsingular(scratch, 'solve', columnsOf(field, matrix), options), x);
    return writeOperand(field, right, x);
  });
}

/**
 * Finds the inverse of a square matrix. To solve systems, `solve` and `factorize` are quicker and more accurate.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, which is square, and real or complex.
 * @param options `tolerance`: the reciprocal condition at which A counts as singular. By default 2.2e-16; with 0, only
 *   a zero pivot does.
 * @returns A⁻¹, in the form of `a`.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `SINGULAR_MATRIX` if the reciprocal condition of A, however it is scaled, is at most `tolerance`.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function inv<M extends MatrixLike>(a: M, options: ToleranceOptions = {}): MatrixResult<M> {
  const input = given('inv', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const matrix = columnsOf(field, readSquare(scratch, field, input));
    const inverse =
      invertIfClear(scratch, matrix, readTolerance('inv', options, Number.EPSILON)) ??
      invertSystem(scratch, factorNonsingular(scratch, 'inv', matrix, options));
    return writeMatrix(field, input, inverse);
  });
}

/** The factors of a square matrix A. They are ordinary objects, which need no freeing. */
export interface Factorization<A = MatrixInput> {
  /** The estimate of the reciprocal condition that was compared with the tolerance. */
  readonly rcond: number;
  /**
   * Solves A x = b from the factors, in time n² for each right-hand side.
   *
   * @param b A vector, or a matrix with a right-hand side in each column.
   * @returns x, in the form of `b`; complex if A or `b` is.
   * @throws `BAD_ARGUMENT` if the type or shape of `b` does not suit A, or an element is not finite.
   * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
   */
  solve<B extends MatrixLike | VectorLike>(b: B): OperandResult<B, A>;
}

/** A real system takes the two parts of a complex right-hand side one after the other. */
function solveByParts<T>(scratch: Scratch, system: LinearSystem<T>, parts: Matrix[]): void {
  for (const part of parts) {
    const x = scratchCopy(scratch, part);
    solveSystem(system, x);
    copyMatrix(x, part);
  }
}

/**
 * Factors a square matrix once, for solving with it again and again.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex. Later changes to it do not reach the factors.
 * @param options `tolerance`: the reciprocal condition at which A counts as singular. By default 2.2e-16; with 0, only
 *   a zero pivot does.
 * @returns An object whose `solve(b)` gives the x with A x = b, and whose `rcond` estimates the reciprocal condition.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `SINGULAR_MATRIX` if the reciprocal condition of A, however it is scaled, is at most `tolerance`.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function factorize<A extends MatrixLike>(a: A, options: ToleranceOptions = {}): Factorization<A> {
  const left = given('factorize', 'a', a);
  const own = fieldOf(left);
  const system = withScratch((scratch) =>
    keepSystem(factorNonsingular(scratch, 'factorize', columnsOf(own, readSquare(scratch, own, left)), options)),
  );
  return {
    rcond: system.rcond,
    solve<B extends MatrixLike | VectorLike>(b: B): OperandResult<B, A> {
      const right = given('solve', 'b', b);
      const field = own.width === 2 ? own : fieldOf(right);
      return withScratch((scratch) => {
        const x = readOperand(scratch, field, right, system.a.n, 'rows');
        if (field === own) solveSystem(system, x);
        else solveByParts(scratch, system, planesOf(field, x));
        return writeOperand(field, right, x);
      });
    },
  };
}
