// Reads callers' matrices into column-major copies in the shared memory, which the routines are free to overwrite.

import { badArgument, type Scratch, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../algorithms/dense/complex-field.ts';
import { largerPart } from '../algorithms/dense/exponents.ts';
import { type Field, REAL } from '../algorithms/dense/field.ts';
import { indexOf, plane, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { isAsymmetric } from '../algorithms/dense/grading.ts';
import { fillMatrix, type Matrix, strided } from '../algorithms/dense/matrix.ts';
import { bringIn, FEWEST_FOR_KERNEL } from '../algorithms/dense/passes.ts';
import { fromForeign, isList } from './foreign.ts';
import {
  type Check,
  checkFlat,
  checkMatrixPart,
  checkParts,
  checkVectorPart,
  type Elements,
  type Given,
} from './input-checks.ts';
import type { FlatMatrix } from './types.ts';

export type { Given };

export function given(routine: string, name: string, input: unknown): Given {
  if (Array.isArray(input) || input instanceof Float64Array)
    return { routine, name, isComplex: false, re: input, im: undefined };
  const value = fromForeign(routine, name, input);
  if (typeof value !== 'object' || value === null || !('re' in value))
    return { routine, name, isComplex: false, re: value, im: undefined };
  const im = fromForeign(routine, `${name}.im`, (value as { im?: unknown }).im);
  return { routine, name, isComplex: true, re: fromForeign(routine, `${name}.re`, value.re), im };
}

/** The field in which the arguments are worked on together. */
export function fieldOf(a: Given, b?: Given): Field<unknown> {
  return a.isComplex || b?.isComplex ? COMPLEX : REAL;
}

/** Whether an operand is a plain list of numbers. An empty list is one. */
export function isVector(value: unknown): value is ArrayLike<number> {
  return isList(value) && (value.length === 0 || typeof value[0] !== 'object');
}

/** The view of a flat matrix's elements. */
export function flatView({ data, rows, cols, order }: FlatMatrix<Float64Array>): Matrix {
  return order === 'column' ? strided(data, 0, rows, cols, 1, rows) : strided(data, 0, rows, cols, cols, 1);
}

/** Copies `count` elements from `from` on, unless one is no number. Returns whether all are finite numbers. */
function copyList(
  list: ArrayLike<unknown>,
  from: number,
  count: number,
  to: Float64Array,
  at: number,
  step: number,
): boolean {
  let faults = 0;
  for (let i = 0; i < count; i++, at += step) {
    const value = list[from + i];
    if (typeof value !== 'number') return false;
    to[at] = value;
    faults += value - value;
  }
  return faults === 0;
}

/** The view of a flat matrix or of a vector, if it is in a `Float64Array`. */
function viewOf(part: unknown, rows: number, cols: number): Matrix | undefined {
  if (part instanceof Float64Array) return strided(part, 0, rows, 1, 1, rows);
  const { data, order } = part as FlatMatrix;
  return data instanceof Float64Array ? flatView({ data, rows, cols, order }) : undefined;
}

/** Returns false if some element may not be allowed. */
function copyPart(part: unknown, to: Matrix, elements: Elements): boolean {
  const { data, offset, rows, cols, rowStep, colStep } = to;
  if (part === undefined) {
    fillMatrix(to, 0);
    return true;
  }
  const view = rows * cols >= FEWEST_FOR_KERNEL ? viewOf(part, rows, cols) : undefined;
  if (view) return bringIn(view, to, elements === 'finite') || elements === 'any';
  if (isVector(part)) return copyList(part, 0, rows, data, offset, rowStep);
  let isClean = true;
  if (Array.isArray(part)) {
    for (let i = 0; i < rows; i++) isClean = copyList(part[i], 0, cols, data, offset + i * rowStep, colStep) && isClean;
    return isClean;
  }
  const { data: list, order } = part as FlatMatrix;
  if (order === 'column')
    for (let j = 0; j < cols; j++)
      isClean = copyList(list, j * rows, rows, data, offset + j * colStep, rowStep) && isClean;
  else
    for (let i = 0; i < rows; i++)
      isClean = copyList(list, i * cols, cols, data, offset + i * rowStep, colStep) && isClean;
  return isClean;
}

function read<T>(scratch: Scratch, field: Field<T>, input: Given, check: Check, elements: Elements): Matrix {
  const shape = checkParts(input, check, 'shape');
  const a = scratchOver(field, scratch, shape[0], shape[1]);
  const isReClean = copyPart(input.re, field.width === 1 ? a : plane(a, 0), elements);
  const isImClean = field.width === 1 || copyPart(input.im, plane(a, 1), elements);
  if (!isReClean || !isImClean) checkParts(input, check, elements);
  return a;
}

/**
 * A real matrix, or if `mayBeVector` a vector as one column, to be read and not written. One in a `Float64Array` is not
 * copied. NaN and infinities are allowed.
 */
export function viewReal(scratch: Scratch, input: Given, mayBeVector: boolean): Matrix {
  const check = mayBeVector && isVector(input.re) ? checkVectorPart : checkMatrixPart;
  const shape = Array.isArray(input.re) ? undefined : checkParts(input, check, 'shape');
  return (shape && viewOf(input.re, shape[0], shape[1])) ?? read(scratch, REAL, input, check, 'any');
}

/** Lends `use` the elements of a real vector or matrix, row after row, copied only if they must be. NaN is allowed. */
export function useInRowOrder<Result>(input: Given, use: (elements: Float64Array) => Result): Result {
  const { routine, name, re } = input;
  if (re instanceof Float64Array) return use(re);
  const flat = re as FlatMatrix | undefined;
  if (flat?.data instanceof Float64Array && flat.order !== 'column') {
    checkFlat(routine, name, flat, 'shape');
    return use(flat.data);
  }
  return withScratch((scratch) => {
    const check = isVector(re) ? checkVectorPart : checkMatrixPart;
    const [rows, cols] = checkParts(input, check, 'shape');
    const data = scratch.array(Float64Array, rows * cols);
    if (!copyPart(re, flatView({ data, rows, cols }), 'any')) checkParts(input, check, 'any');
    return use(data);
  });
}

export function readMatrix<T>(scratch: Scratch, field: Field<T>, input: Given, elements: Elements = 'finite'): Matrix {
  return read(scratch, field, input, checkMatrixPart, elements);
}

/** Reads a vector as one column. */
export function readVector<T>(scratch: Scratch, field: Field<T>, input: Given, elements: Elements = 'finite'): Matrix {
  return read(scratch, field, input, checkVectorPart, elements);
}

/** Reads a matrix, or a vector as one column. */
export function readEither<T>(scratch: Scratch, field: Field<T>, input: Given, elements: Elements = 'finite'): Matrix {
  return read(scratch, field, input, isVector(input.re) ? checkVectorPart : checkMatrixPart, elements);
}

/** The one or two parts of a signal, in ordinary memory and not copied if they need not be. NaN is allowed. */
export function readSignal(input: Given): Float64Array[] {
  if (input.re instanceof Float64Array && input.im === undefined) return [input.re];
  checkParts(input, checkVectorPart, 'any');
  const parts = (input.im === undefined ? [input.re] : [input.re, input.im]) as ArrayLike<number>[];
  return parts.map((part) => (part instanceof Float64Array ? part : new Float64Array(part)));
}

export function readSquare<T>(scratch: Scratch, field: Field<T>, input: Given): Matrix {
  const a = readMatrix(scratch, field, input);
  if (a.rows !== a.cols) throw badArgument(input.routine, `${input.name} must be square, not ${a.rows} by ${a.cols}`);
  return a;
}

/** Differences between mirrored elements up to this, relative to the largest element, are taken for rounding. */
const ASYMMETRY = 1e-10;

function describeElement<T>({ width }: Field<T>, a: Matrix, i: number, j: number): string {
  const [re, im] = a.data.subarray(width * indexOf(a, i, j));
  return `[${i}][${j}] is ${width === 1 ? re : `${re}${im < 0 ? '' : '+'}${im}i`}`;
}

/** Reads a symmetric matrix, or if it is complex a Hermitian one. */
export function readSelfAdjoint<T>(scratch: Scratch, field: Field<T>, input: Given): Matrix {
  const a = readSquare(scratch, field, input);
  if (field.width === 1 && !isAsymmetric(a, ASYMMETRY)) return a;
  const { data, rows: n, colStep } = a;
  let largest = 0;
  for (let j = 0; j < n; j++)
    for (let i = 0; i <= j; i++) largest = Math.max(largest, largerPart(field.width, data, i + j * colStep));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) {
      const mirrored = field.conjugate(field.get(data, j + i * colStep));
      if (field.size(field.subtract(field.get(data, i + j * colStep), mirrored)) <= ASYMMETRY * largest) continue;
      const places = describeElement(field, a, i, j) + (i === j ? '' : ` and ${describeElement(field, a, j, i)}`);
      throw badArgument(
        input.routine,
        `${input.name} must be ${field.width === 1 ? 'symmetric' : 'Hermitian'}, but ${places}`,
      );
    }
    if (field.width === 2) data[2 * (j + j * colStep) + 1] = 0;
  }
  return a;
}

/** Reads the operand `b`, a vector as one column. It must have `rows` rows, which is a's count of `side`. */
export function readOperand<T>(
  scratch: Scratch,
  field: Field<T>,
  input: Given,
  rows: number,
  side: 'rows' | 'columns',
  elements: Elements = 'finite',
): Matrix {
  return checkOperand(input, readEither(scratch, field, input, elements), rows, side);
}

export function checkOperand(input: Given, b: Matrix, rows: number, side: 'rows' | 'columns'): Matrix {
  if (b.rows === rows) return b;
  throw badArgument(
    input.routine,
    `a has ${rows} ${side}, but b has ${b.rows} ${isVector(input.re) ? 'elements' : 'rows'}`,
  );
}
