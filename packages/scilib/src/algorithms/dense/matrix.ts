import { addressOf, copyIn, copyOut } from '@coslib/word/library';

/** A view of a matrix: element (i, j), from 0, is `data[offset + i * rowStep + j * colStep]`. Steps may be negative. */
export interface Matrix {
  readonly data: Float64Array;
  readonly offset: number;
  readonly rows: number;
  readonly cols: number;
  readonly rowStep: number;
  readonly colStep: number;
}

/** 0 times a negative step is -0, so the engine sums offsets as reals. One stored as a real would slow every view. */
function asSmallInteger(value: number): number {
  const small = value | 0;
  return small === value ? small : value;
}

export function strided(
  data: Float64Array,
  offset: number,
  rows: number,
  cols: number,
  rowStep: number,
  colStep: number,
): Matrix {
  return { data, offset: asSmallInteger(offset), rows, cols, rowStep, colStep };
}

export function columnMajor(data: Float64Array, ld: number, rows: number, cols: number): Matrix {
  return strided(data, 0, rows, cols, 1, ld);
}

/** The part of `a` that starts at (row, col); by default all the rest. */
export function block(
  a: Matrix,
  row: number,
  col: number,
  rows: number = a.rows - row,
  cols: number = a.cols - col,
): Matrix {
  return strided(a.data, a.offset + row * a.rowStep + col * a.colStep, rows, cols, a.rowStep, a.colStep);
}

export function transposed(a: Matrix): Matrix {
  return strided(a.data, a.offset, a.cols, a.rows, a.colStep, a.rowStep);
}

/** `a` with its rows and its columns in reverse order, which turns an upper triangle into a lower one. */
export function reversed(a: Matrix): Matrix {
  return strided(a.data, block(a, a.rows - 1, a.cols - 1).offset, a.rows, a.cols, -a.rowStep, -a.colStep);
}

/** Whether the columns follow each other in the array, with no gaps. */
export function isContiguous({ rows, cols, rowStep, colStep }: Matrix): boolean {
  return rowStep === 1 && (colStep === rows || cols === 1);
}

/** From this length a line is copied faster by the engine than by a loop. */
const LONG_LINE = 48;
/** Below this length a whole array is copied fastest by `set`. */
const SHORT_ARRAY = 512;

/** Copies `length` adjacent elements between arrays that live anywhere. */
export function copyLine(source: Float64Array, from: number, target: Float64Array, to: number, length: number): void {
  if (length === source.length && length < SHORT_ARRAY) target.set(source, to);
  else if (addressOf(target) !== 0) copyIn(source, from, length, target.byteOffset + 8 * to);
  else if (addressOf(source) !== 0) copyOut(target, to, length, source.byteOffset + 8 * from);
  else target.set(source.subarray(from, from + length), to);
}

/** Copies between views of the same shape that do not overlap. */
export function copyMatrix(from: Matrix, to: Matrix): void {
  if (from.rowStep !== 1 && from.colStep === 1 && to.colStep === 1) {
    copyMatrix(transposed(from), transposed(to));
    return;
  }
  const { rows, cols, data: source, rowStep: sourceStep } = from;
  const { data: target, rowStep: targetStep } = to;
  if (rows * cols >= 16 && isContiguous(from) && isContiguous(to)) {
    copyLine(source, from.offset, target, to.offset, rows * cols);
    return;
  }
  const byLines = sourceStep === 1 && targetStep === 1 && rows >= LONG_LINE;
  for (let j = 0; j < cols; j++) {
    let s = from.offset + j * from.colStep;
    let t = to.offset + j * to.colStep;
    if (byLines) copyLine(source, s, target, t, rows);
    else for (let i = 0; i < rows; i++, s += sourceStep, t += targetStep) target[t] = source[s];
  }
}

export function fillMatrix(a: Matrix, value: number): void {
  const { data, rows, cols, rowStep } = a;
  if (rows * cols >= LONG_LINE && isContiguous(a)) {
    data.fill(value, a.offset, a.offset + rows * cols);
    return;
  }
  for (let j = 0; j < cols; j++) {
    const top = a.offset + j * a.colStep;
    if (rowStep === 1 && rows >= LONG_LINE) data.fill(value, top, top + rows);
    else for (let i = 0, at = top; i < rows; i++, at += rowStep) data[at] = value;
  }
}
