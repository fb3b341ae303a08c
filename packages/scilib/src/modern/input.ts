// Reads callers' matrices into column-major copies in the shared memory, which the routines are free to overwrite.

import type { Scratch } from '@coslib/word/library';
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { COMPLEX } from '../algorithms/dense/complex-field.ts';
import { largerPart } from '../algorithms/dense/exponents.ts';
import { type Field, REAL } from '../algorithms/dense/field.ts';
import { indexOf, plane, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { copyMatrix, fillMatrix, type Matrix, strided } from '../algorithms/dense/matrix.ts';
import { fromForeign, isList, LONGEST_SIDE } from './foreign.ts';
import type { FlatMatrix, NestedMatrix } from './types.ts';

/** What the elements may be. */
export type Elements = 'finite' | 'any';

/** An argument, not yet checked, with other libraries' objects made plain and its complex parts told apart. */
export interface Given {
  readonly routine: string;
  readonly name: string;
  readonly isComplex: boolean;
  /** Also gives the form of the results. */
  readonly re: unknown;
  readonly im: unknown;
}

export function given(routine: string, name: string, input: unknown): Given {
  if (Array.isArray(input)) return { routine, name, isComplex: false, re: input, im: undefined };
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

function checkNested(routine: string, name: string, rows: unknown[], elements: Elements): [number, number] {
  const cols = isList(rows[0]) ? rows[0].length : 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!isList(row)) throw badArgument(routine, `${name}[${i}] must be a row of numbers, not ${describeValue(row)}`);
    if (row.length !== cols)
      throw badArgument(routine, `${name}[${i}] has ${row.length} elements, but ${name}[0] has ${cols}`);
    // The row's name is costly to make, and only an error needs it.
    if (firstBad(row, elements) >= 0) checkElements(routine, `${name}[${i}]`, row, elements);
  }
  return [rows.length, cols];
}

function checkFlat(routine: string, name: string, flat: FlatMatrix, elements: Elements): [number, number] {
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
  return [rows, cols];
}

/** Checks one real part, and returns its rows and columns. */
type Check = (routine: string, name: string, part: unknown, elements: Elements) => [number, number];

const checkMatrixPart: Check = (routine, name, part, elements) => {
  if (Array.isArray(part)) return checkNested(routine, name, part, elements);
  if (typeof part === 'object' && part !== null && 'data' in part)
    return checkFlat(routine, name, part as FlatMatrix, elements);
  throw badArgument(routine, `${name} must be an array of rows or { data, rows, cols }, not ${describeValue(part)}`);
};

const checkVectorPart: Check = (routine, name, part, elements) => {
  if (!isList(part))
    throw badArgument(routine, `${name} must be an array or typed array of numbers, not ${describeValue(part)}`);
  checkElements(routine, name, part, elements);
  return [part.length, 1];
};

function checkParts({ routine, name, isComplex, re, im }: Given, check: Check, elements: Elements): [number, number] {
  const shape = check(routine, isComplex ? `${name}.re` : name, re, elements);
  if (im === undefined) return shape;
  const other = check(routine, `${name}.im`, im, elements);
  if (other[0] === shape[0] && other[1] === shape[1]) return shape;
  const [first, second] = [shape, other].map((sides) =>
    check === checkVectorPart ? `${sides[0]} long` : sides.join(' by '),
  );
  throw badArgument(routine, `${name}.re is ${first}, but ${name}.im is ${second}`);
}

/** The view of a flat matrix's elements. */
export function flatView({ data, rows, cols, order }: FlatMatrix<Float64Array>): Matrix {
  return order === 'column' ? strided(data, 0, rows, cols, 1, rows) : strided(data, 0, rows, cols, cols, 1);
}

function copyPart(part: unknown, to: Matrix): void {
  const { data, offset, rows, cols, rowStep, colStep } = to;
  if (part === undefined) fillMatrix(to, 0);
  else if (isVector(part)) for (let i = 0; i < rows; i++) data[offset + i * rowStep] = part[i];
  else if (Array.isArray(part)) {
    for (let i = 0; i < rows; i++) {
      const row = (part as NestedMatrix)[i];
      for (let j = 0, at = offset + i * rowStep; j < cols; j++, at += colStep) data[at] = row[j];
    }
  } else {
    const { data: source, order } = part as FlatMatrix;
    copyMatrix(
      flatView({ data: source instanceof Float64Array ? source : new Float64Array(source), rows, cols, order }),
      to,
    );
  }
}

function read<T>(scratch: Scratch, field: Field<T>, input: Given, check: Check, elements: Elements): Matrix {
  const shape = checkParts(input, check, elements);
  const a = scratchOver(field, scratch, shape[0], shape[1]);
  copyPart(input.re, field.width === 1 ? a : plane(a, 0));
  if (field.width === 2) copyPart(input.im, plane(a, 1));
  return a;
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
  const b = readEither(scratch, field, input, elements);
  if (b.rows === rows) return b;
  throw badArgument(
    input.routine,
    `a has ${rows} ${side}, but b has ${b.rows} ${isVector(input.re) ? 'elements' : 'rows'}`,
  );
}
