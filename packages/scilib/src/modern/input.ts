// Reads callers' matrices into column-major copies in the shared memory, which the routines are free to overwrite.

import { badArgument, checkRange, describeValue, type Scratch, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../algorithms/dense/complex-field.ts';
import { largerPart } from '../algorithms/dense/exponents.ts';
import { type Field, REAL } from '../algorithms/dense/field.ts';
import { indexOf, plane, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { isAsymmetric } from '../algorithms/dense/grading.ts';
import { fillMatrix, type Matrix, strided } from '../algorithms/dense/matrix.ts';
import { bringIn, FEWEST_FOR_KERNEL } from '../algorithms/dense/passes.ts';
import { fromForeign, isList, LONGEST_SIDE } from './foreign.ts';
import type { FlatMatrix } from './types.ts';

/** What the elements may be. */
export type Elements = 'finite' | 'any';

/** A first look at an argument checks its shape alone, and leaves its elements to the copy. */
type Scrutiny = Elements | 'shape';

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

/** The position of the first element that is not allowed, or -1. */
function firstBad(list: ArrayLike<unknown>, elements: Scrutiny): number {
  if (elements === 'shape' || (elements === 'any' && list instanceof Float64Array)) return -1;
  for (let i = 0; i < list.length; i++) {
    if (elements === 'finite' ? !Number.isFinite(list[i]) : typeof list[i] !== 'number') return i;
  }
  return -1;
}

function checkElements(routine: string, name: string, list: ArrayLike<unknown>, elements: Scrutiny): void {
  const at = firstBad(list, elements);
  if (at < 0) return;
  const wanted = elements === 'finite' ? 'a finite number' : 'a number';
  throw badArgument(routine, `${name}[${at}] must be ${wanted}, not ${describeValue(list[at])}`);
}

function checkNested(routine: string, name: string, rows: unknown[], elements: Scrutiny): [number, number] {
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

function isSide(length: number): boolean {
  return Number.isInteger(length) && length >= 0 && length <= LONGEST_SIDE;
}

function checkFlat(routine: string, name: string, flat: FlatMatrix, elements: Scrutiny): [number, number] {
  const { data, rows, cols, order } = flat;
  // Names are costly to make, and only an error needs them.
  if (!isSide(rows)) checkRange(routine, `${name}.rows`, rows, 0, LONGEST_SIDE);
  if (!isSide(cols)) checkRange(routine, `${name}.cols`, cols, 0, LONGEST_SIDE);
  if (order !== undefined && order !== 'row' && order !== 'column') {
    throw badArgument(routine, `${name}.order must be "row" or "column", not ${describeValue(order)}`);
  }
  if (!isList(data)) throw badArgument(routine, `${name}.data must be an array of numbers, not ${describeValue(data)}`);
  if (data.length !== rows * cols) {
    throw badArgument(routine, `${name}.data has ${data.length} elements, but ${rows} by ${cols} needs ${rows * cols}`);
  }
  if (elements !== 'shape') checkElements(routine, `${name}.data`, data, elements);
  return [rows, cols];
}

/** Checks one real part, and returns its rows and columns. */
type Check = (routine: string, name: string, part: unknown, elements: Scrutiny) => [number, number];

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

function checkParts({ routine, name, isComplex, re, im }: Given, check: Check, elements: Scrutiny): [number, number] {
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
