// Reads callers' matrices into column-major copies in the shared memory, which the routines are free to overwrite.

import type { Scratch } from '@coslib/word/library';
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { copyMatrix, type Matrix, strided } from '../algorithms/dense/matrix.ts';
import { scratchMatrix } from '../algorithms/dense/staging.ts';
import type { FlatMatrix, MatrixInput, NestedMatrix } from './types.ts';

/** What the elements may be. */
export type Elements = 'finite' | 'any';

/** A longer one could not be copied and worked on in the kernels' memory. */
const LONGEST_SIDE = 2 ** 28;

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Whether a right-hand operand is a plain list of numbers. An empty list is one. */
export function isVector(value: unknown): value is ArrayLike<number> {
  return isList(value) && (value.length === 0 || typeof value[0] !== 'object');
}

/** The position of the first element that is not allowed, or -1. */
function firstBad(list: ArrayLike<unknown>, elements: Elements): number {
  if (elements === 'any' && list instanceof Float64Array) return -1;
  for (let i = 0; i < list.length; i++) {
    if (elements === 'finite' ? !Number.isFinite(list[i]) : typeof list[i] !== 'number') return i;
  }
  return -1;
}

function checkElements(routine: string, name: string, list: ArrayLike<unknown>, elements: Elements): void {
  const at = firstBad(list, elements);
  if (at < 0) return;
  const wanted = elements === 'finite' ? 'a finite number' : 'a number';
  throw badArgument(routine, `${name}[${at}] must be ${wanted}, not ${describeValue(list[at])}`);
}

function readNested(scratch: Scratch, routine: string, name: string, rows: NestedMatrix, elements: Elements): Matrix {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!isList(row)) throw badArgument(routine, `${name}[${i}] must be a row of numbers, not ${describeValue(row)}`);
    if (row.length !== rows[0].length) {
      throw badArgument(routine, `${name}[${i}] has ${row.length} elements, but ${name}[0] has ${rows[0].length}`);
    }
    // The row's name is costly to make, and only an error needs it.
    if (firstBad(row, elements) >= 0) checkElements(routine, `${name}[${i}]`, row, elements);
  }
  const a = scratchMatrix(scratch, rows.length, rows[0]?.length ?? 0);
  const { data, cols, colStep } = a;
  for (let i = 0; i < rows.length; i++) for (let j = 0, row = rows[i]; j < cols; j++) data[i + j * colStep] = row[j];
  return a;
}

/** The view of a flat matrix's elements. */
export function flatView({ data, rows, cols, order }: FlatMatrix<Float64Array>): Matrix {
  return order === 'column' ? strided(data, 0, rows, cols, 1, rows) : strided(data, 0, rows, cols, cols, 1);
}

function readFlat(scratch: Scratch, routine: string, name: string, flat: FlatMatrix, elements: Elements): Matrix {
  const { data, rows, cols, order } = flat;
  checkRange(routine, `${name}.rows`, rows, 0, LONGEST_SIDE);
  checkRange(routine, `${name}.cols`, cols, 0, LONGEST_SIDE);
  if (order !== undefined && order !== 'row' && order !== 'column') {
    throw badArgument(routine, `${name}.order must be "row" or "column", not ${describeValue(order)}`);
  }
  if (!isList(data)) throw badArgument(routine, `${name}.data must be an array of numbers, not ${describeValue(data)}`);
  if (data.length !== rows * cols) {
    throw badArgument(routine, `${name}.data has ${data.length} elements, but ${rows} by ${cols} needs ${rows * cols}`);
  }
  checkElements(routine, `${name}.data`, data, elements);
  const a = scratchMatrix(scratch, rows, cols);
  copyMatrix(flatView({ data: data instanceof Float64Array ? data : new Float64Array(data), rows, cols, order }), a);
  return a;
}

export function readMatrix(
  scratch: Scratch,
  routine: string,
  name: string,
  input: MatrixInput,
  elements: Elements = 'finite',
): Matrix {
  if (Array.isArray(input)) return readNested(scratch, routine, name, input, elements);
  if (typeof input === 'object' && input !== null && 'data' in input) {
    return readFlat(scratch, routine, name, input, elements);
  }
  throw badArgument(routine, `${name} must be an array of rows or { data, rows, cols }, not ${describeValue(input)}`);
}

export function readSquare(scratch: Scratch, routine: string, name: string, input: MatrixInput): Matrix {
  const a = readMatrix(scratch, routine, name, input);
  if (a.rows !== a.cols) throw badArgument(routine, `${name} must be square, not ${a.rows} by ${a.cols}`);
  return a;
}

/** Differences between mirrored elements up to this, relative to the largest element, are taken for rounding. */
const ASYMMETRY = 1e-10;

export function readSymmetric(scratch: Scratch, routine: string, name: string, input: MatrixInput): Matrix {
  const a = readSquare(scratch, routine, name, input);
  const { data, rows: n, colStep } = a;
  let largest = 0;
  for (let j = 0; j < n; j++) for (let i = 0; i <= j; i++) largest = Math.max(largest, Math.abs(data[i + j * colStep]));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) {
      const upper = data[i + j * colStep];
      const lower = data[j + i * colStep];
      if (Math.abs(upper - lower) <= ASYMMETRY * largest) continue;
      throw badArgument(
        routine,
        `${name} must be symmetric, but [${i}][${j}] is ${upper} and [${j}][${i}] is ${lower}`,
      );
    }
  }
  return a;
}

/** Reads the operand `b`, a vector as one column. It must have `rows` rows, which is a's count of `side`. */
export function readOperand(
  scratch: Scratch,
  routine: string,
  input: MatrixInput | ArrayLike<number>,
  rows: number,
  side: 'rows' | 'columns',
  elements: Elements = 'finite',
): Matrix {
  let b: Matrix;
  if (isVector(input)) {
    checkElements(routine, 'b', input, elements);
    b = scratchMatrix(scratch, input.length, 1);
    for (let i = 0; i < input.length; i++) b.data[i] = input[i];
  } else b = readMatrix(scratch, routine, 'b', input, elements);
  if (b.rows === rows) return b;
  throw badArgument(routine, `a has ${rows} ${side}, but b has ${b.rows} ${isVector(input) ? 'elements' : 'rows'}`);
}
