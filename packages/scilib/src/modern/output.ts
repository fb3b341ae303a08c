// Results are fresh ordinary arrays, in the form of the argument that they go with.
// Adding 0 turns the -0 that factorisations leave into a 0, which prints and compares as users expect.
import { copyMatrix, type Matrix } from '../dense/matrix.ts';
import { flatView, isVector } from './input.ts';
import type { FlatMatrix, MatrixInput, MatrixResult, OperandResult, VectorResult } from './types.ts';

function toRows({ data, offset, rows, cols, rowStep, colStep }: Matrix): number[][] {
  return Array.from({ length: rows }, (_, i) => {
    const row: number[] = new Array(cols);
    for (let j = 0, at = offset + i * rowStep; j < cols; j++, at += colStep) row[j] = data[at] + 0;
    return row;
  });
}

function toFlat(a: Matrix, order?: FlatMatrix['order']): FlatMatrix<Float64Array> {
  const data = new Float64Array(a.rows * a.cols);
  const flat = { data, rows: a.rows, cols: a.cols, ...(order && { order }) };
  copyMatrix(a, flatView(flat));
  for (let i = 0; i < data.length; i++) data[i] += 0;
  return flat;
}

export function writeMatrix<M extends MatrixInput>(like: M, a: Matrix): MatrixResult<M> {
  return (Array.isArray(like) ? toRows(a) : toFlat(a, (like as FlatMatrix).order)) as MatrixResult<M>;
}

export function writeVector<M extends MatrixInput>(like: M, values: ArrayLike<number>): VectorResult<M> {
  return (Array.isArray(like) ? Array.from(values) : new Float64Array(values)) as VectorResult<M>;
}

/** The result that goes with a right-hand operand. */
export function writeOperand<B extends MatrixInput | ArrayLike<number>>(like: B, x: Matrix): OperandResult<B> {
  if (!isVector(like)) return writeMatrix(like as MatrixInput, x) as OperandResult<B>;
  const values = toFlat(x, 'column').data;
  return (Array.isArray(like) ? Array.from(values) : values) as OperandResult<B>;
}
