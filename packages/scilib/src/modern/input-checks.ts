// Checks the shapes and the elements of callers' matrices and vectors, and names what is wrong.
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { isList, LONGEST_SIDE } from './foreign.ts';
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

export function checkFlat(routine: string, name: string, flat: FlatMatrix, elements: Scrutiny): [number, number] {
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
export type Check = (routine: string, name: string, part: unknown, elements: Scrutiny) => [number, number];

export const checkMatrixPart: Check = (routine, name, part, elements) => {
  if (Array.isArray(part)) return checkNested(routine, name, part, elements);
  if (typeof part === 'object' && part !== null && 'data' in part)
    return checkFlat(routine, name, part as FlatMatrix, elements);
  throw badArgument(routine, `${name} must be an array of rows or { data, rows, cols }, not ${describeValue(part)}`);
};

export const checkVectorPart: Check = (routine, name, part, elements) => {
  if (!isList(part))
    throw badArgument(routine, `${name} must be an array or typed array of numbers, not ${describeValue(part)}`);
  checkElements(routine, name, part, elements);
  return [part.length, 1];
};

export function checkParts(
  { routine, name, isComplex, re, im }: Given,
  check: Check,
  elements: Scrutiny,
): [number, number] {
  const shape = check(routine, isComplex ? `${name}.re` : name, re, elements);
  if (im === undefined) return shape;
  const other = check(routine, `${name}.im`, im, elements);
  if (other[0] === shape[0] && other[1] === shape[1]) return shape;
  const [first, second] = [shape, other].map((sides) =>
    check === checkVectorPart ? `${sides[0]} long` : sides.join(' by '),
  );
  throw badArgument(routine, `${name}.re is ${first}, but ${name}.im is ${second}`);
}
