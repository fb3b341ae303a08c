// Results are fresh ordinary arrays, in the form of the argument that they go with.
import { copyMatrix, type Matrix, strided } from '../dense/matrix.ts';
import { flatView, isVector } from './input.ts';
import type { FlatMatrix, MatrixInput, MatrixResult, OperandResult, VectorResult } from './types.ts';

function toRows({ data, offset, rows, cols, rowStep, colStep }: Matrix): number[][] {
  return Array.from({ length: rows }, (_, i) => {
    const row: number[] = new Array(cols);
    for (let j = 0, at = offset + i * rowStep; j < cols; j++, at += colStep) row[j] = data[at];
    return row;
  });
}

export function writeMatrix<M extends MatrixInput>(like: M, a: Matrix): MatrixResult<M> {
  if (Array.isArray(like)) return toRows(a) as MatrixResult<M>;
  const { order } = like as FlatMatrix;
  const flat = { data: new Float64Array(a.rows * a.cols), rows: a.rows, cols: a.cols, ...(order && { order }) };
  copyMatrix(a, flatView(flat));
  return flat as MatrixResult<M>;
}

export function writeVector<M extends MatrixInput>(like: M, values: ArrayLike<number>): VectorResult<M> {
  return (Array.isArray(like) ? Array.from(values) : new Float64Array(values)) as VectorResult<M>;
}

/** The result that goes with a right-hand operand. */
export function writeOperand<B extends MatrixInput | ArrayLike<number>>(like: B, x: Matrix): OperandResult<B> {
  if (!isVector(like)) return writeMatrix(like as MatrixInput, x) as OperandResult<B>;
  const values = new Float64Array(x.rows);
  copyMatrix(x, strided(values, 0, x.rows, 1, 1, x.rows));
  return (Array.isArray(like) ? Array.from(values) : values) as OperandResult<B>;
}
