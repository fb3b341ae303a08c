// Results are fresh ordinary arrays, in the form of the argument that they go with.
// Adding 0 turns the -0 that factorisations leave into a 0, which prints and compares as users expect.
import { copyMatrix, type Matrix } from '../algorithms/dense/matrix.ts';
import { columnOf } from '../algorithms/dense/scaling.ts';
import { flatView, isVector } from './input.ts';
import type { FlatMatrix, MatrixInput, MatrixResult, OperandResult, VectorResult } from './types.ts';

function toList(data: Float64Array, at: number, step: number, length: number): number[] {
  const list: number[] = new Array(length);
  for (let i = 0; i < length; i++, at += step) list[i] = data[at] + 0;
  return list;
}

function toRows({ data, offset, rows, cols, rowStep, colStep }: Matrix): number[][] {
  const nested: number[][] = [];
  for (let i = 0; i < rows; i++) nested.push(toList(data, offset + i * rowStep, colStep, cols));
  return nested;
}

function toVector(like: unknown, x: Matrix): number[] | Float64Array {
  return Array.isArray(like) ? toList(x.data, x.offset, x.rowStep, x.rows) : toFlat(x, 'column').data;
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

export function writeVector<M extends MatrixInput>(like: M, values: Float64Array): VectorResult<M> {
  return toVector(like, columnOf(values, 0, values.length)) as VectorResult<M>;
}

/** The result that goes with a right-hand operand. */
export function writeOperand<B extends MatrixInput | ArrayLike<number>>(like: B, x: Matrix): OperandResult<B> {
  return (isVector(like) ? toVector(like, x) : writeMatrix(like as MatrixInput, x)) as OperandResult<B>;
}
