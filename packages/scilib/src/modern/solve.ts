import { CosError } from '@coslib/word';
import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { indexOf } from '../algorithms/dense/field-matrix.ts';
import type { Matrix } from '../algorithms/dense/matrix.ts';
import { columnsOf, zeroOnDiagonal } from '../algorithms/factor/columns.ts';
import { oneNorm } from '../algorithms/factor/condition.ts';
import { factorBlocked } from '../algorithms/factor/lu.ts';
import { estimateFactored, invertFactored, solveBlocked, solveFactored } from '../algorithms/factor/lu-solve.ts';
import { RunningProduct } from '../algorithms/factor/running-product.ts';
import { readTolerance, type ToleranceOptions } from '../arguments/options.ts';
import { equilibrate, scaleColumns, scaleRows } from './equilibrate.ts';
import { readOperand, readSquare } from './input.ts';
import { writeMatrix, writeOperand } from './output.ts';
import type { MatrixInput, MatrixResult, OperandResult } from './types.ts';

/** Factors `a` in place and returns the pivots, unless its reciprocal condition is within the tolerance of 0. */
function factorNonsingular(scratch: Scratch, routine: string, a: Matrix, options: ToleranceOptions): Int32Array {
  const tolerance = readTolerance(routine, options, Number.EPSILON);
  const columns = columnsOf(REAL, a);
  const ipvt = scratch.array(Int32Array, a.rows);
  const norm = oneNorm(columns);
  factorBlocked(REAL, a, ipvt);
  const mend = 'lstsq gives the shortest best solution';
  if (zeroOnDiagonal(columns, 1) !== 0) throw new CosError('SINGULAR_MATRIX', `${routine}: a is singular: ${mend}`);
  if (tolerance === 0) return ipvt;
  const rcond = estimateFactored(columns, ipvt, norm, scratch.array(Float64Array, a.rows));
  if (rcond > tolerance) return ipvt;
  const problem = `a is nearly singular, with a reciprocal condition of ${rcond.toPrecision(2)}`;
  throw new CosError('SINGULAR_MATRIX', `${routine}: ${problem}: ${mend}, or pass { tolerance: 0 } to go on`);
}

/**
 * The x with A x = b, for a square A and a vector or matrix b, in the form of b.
 * @throws `SINGULAR_MATRIX` if the reciprocal condition of A, once scaled, is at most `tolerance` (default epsilon).
 */
export function solve<B extends MatrixInput | ArrayLike<number>>(
  a: MatrixInput,
  b: B,
  options: ToleranceOptions = {},
): OperandResult<B> {
  return withScratch((scratch) => {
    const factors = readSquare(scratch, 'solve', 'a', a);
    const x = readOperand(scratch, 'solve', b, factors.rows, 'rows');
    const { rowFactors, columnFactors } = equilibrate(scratch, factors);
    const ipvt = factorNonsingular(scratch, 'solve', factors, options);
    scaleRows(x, rowFactors);
    if (x.cols === 1) solveFactored(columnsOf(REAL, factors), ipvt, false, x.data);
    else solveBlocked(REAL, factors, ipvt, x);
    scaleRows(x, columnFactors);
    return writeOperand(b, x);
  });
}

/** The inverse of a square matrix. It throws as `solve` does. */
export function inv<M extends MatrixInput>(a: M, options: ToleranceOptions = {}): MatrixResult<M> {
  return withScratch((scratch) => {
    const x = readSquare(scratch, 'inv', 'a', a);
    const { rowFactors, columnFactors } = equilibrate(scratch, x);
    invertFactored(REAL, x, factorNonsingular(scratch, 'inv', x, options));
    scaleRows(x, columnFactors);
    scaleColumns(x, rowFactors);
    return writeMatrix(a, x);
  });
}

/** The determinant. Outside binary64's range it is an infinity or `Number.MIN_VALUE`, with its sign. */
export function det(a: MatrixInput): number {
  return withScratch((scratch) => {
    const factors = readSquare(scratch, 'det', 'a', a);
    const { rowFactors, columnFactors } = equilibrate(scratch, factors);
    const ipvt = scratch.array(Int32Array, factors.rows);
    factorBlocked(REAL, factors, ipvt);
    const product = new RunningProduct();
    for (let k = 0; k < factors.rows; k++) {
      product.multiply((ipvt[k] === k + 1 ? 1 : -1) * factors.data[indexOf(factors, k, k)]);
      product.multiply(1 / rowFactors[k]);
      product.multiply(1 / columnFactors[k]);
    }
    return product.value();
  });
}
