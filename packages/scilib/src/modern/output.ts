// Results are fresh ordinary arrays, in the form of the argument that they go with.
// Adding 0 turns the -0 that factorisations leave into a 0, which prints and compares as users expect.
import { withScratch } from '@coslib/word/library';
import type { Field } from '../algorithms/dense/field.ts';
import { plane } from '../algorithms/dense/field-matrix.ts';
import type { Matrix } from '../algorithms/dense/matrix.ts';
import { copyShared, takeOut } from '../algorithms/dense/passes.ts';
import { flatView, type Given, isVector } from './input.ts';
import type { FlatMatrix } from './types.ts';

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

export function flatOf(
  data: Float64Array,
  rows: number,
  cols: number,
  order: FlatMatrix['order'],
): FlatMatrix<Float64Array> {
  return order ? { data, rows, cols, order } : { data, rows, cols };
}

/** Up to this many elements, an array is made quickest as a copy of another, since it is then not zeroed first. */
const MOST_CLONED = 1024;

function toFlat(a: Matrix, order?: FlatMatrix['order']): FlatMatrix<Float64Array> {
  const { rows, cols } = a;
  if (rows * cols <= MOST_CLONED) {
    return withScratch((scratch) => {
      const data = scratch.array(Float64Array, rows * cols);
      copyShared(a, flatView({ data, rows, cols, order }), 0);
      return flatOf(new Float64Array(data), rows, cols, order);
    });
  }
  const flat = flatOf(new Float64Array(rows * cols), rows, cols, order);
  takeOut(a, flatView(flat), 0);
  return flat;
}

function toMatrix(like: unknown, a: Matrix): number[][] | FlatMatrix<Float64Array> {
  return Array.isArray(like) ? toRows(a) : toFlat(a, (like as FlatMatrix).order);
}

function inField<T>(field: Field<T>, write: (like: unknown, a: Matrix) => unknown, like: Given, a: Matrix): unknown {
  return field.width === 1 ? write(like.re, a) : { re: write(like.re, plane(a, 0)), im: write(like.re, plane(a, 1)) };
}

// Matrices are written from the shared memory. The form of a result is known only at run time, so each caller's signature supplies its type.

export function writeMatrix<Result>(field: Field<unknown>, like: Given, a: Matrix): Result {
  return inField(field, toMatrix, like, a) as Result;
}

/** A real vector, from an ordinary array of its own that the caller gives up. */
export function writeVector<Result>(like: Given, values: Float64Array): Result {
  if (Array.isArray(like.re)) return toList(values, 0, 1, values.length) as Result;
  for (let i = 0; i < values.length; i++) values[i] += 0;
  return values as Result;
}

/** The result that goes with a vector or a matrix. */
export function writeOperand<Result>(field: Field<unknown>, like: Given, x: Matrix): Result {
  return inField(field, isVector(like.re) ? toVector : toMatrix, like, x) as Result;
}
