// Copies and measures of real matrices, made by a kernel where that is quicker. They round nothing, so the way that is
// taken never shows in the result.
import { addressOf, withScratch } from '@coslib/word/library';
import { passesKernel } from '../../generated/passes.ts';
import {
  block,
  columnMajor,
  copyLine,
  copyMatrix,
  fillMatrix,
  isContiguous,
  type Matrix,
  transposed,
} from './matrix.ts';
import { addressOfMatrix, LONG_COLUMN } from './staging.ts';

/** Fewer elements are dealt with before a call into the kernel would be. */
export const FEWEST_FOR_KERNEL = 36;
/** A matrix is turned in pieces of about this many elements, which stay in the first-level cache. */
const PIECE = 2048;

/** Whether `a` has adjacent rows, lies in the shared memory and is large enough for a pass in the kernel. */
export function suitsPass(a: Matrix): boolean {
  return a.rows * a.cols >= FEWEST_FOR_KERNEL && a.rowStep === 1 && addressOf(a.data) !== 0;
}

/** Copies within the shared memory, adding `zero`: 0 turns -0 into 0. Returns whether all elements are finite. */
export function copyShared(from: Matrix, to: Matrix, zero = -0): boolean {
  const allFinite = passesKernel().copyBlock(
    from.rows,
    from.cols,
    addressOfMatrix(from),
    8 * from.rowStep,
    8 * from.colStep,
    addressOfMatrix(to),
    8 * to.rowStep,
    8 * to.colStep,
    zero,
  );
  return allFinite === 1;
}

/** Calls `move` with room in the shared memory for each run of a matrix's columns, and the first of them. */
function byPieces({ rows, cols }: Matrix, move: (piece: Matrix, first: number) => void): void {
  const width = Math.min(cols, Math.max(16, (PIECE / rows) & -8));
  withScratch((scratch) => {
    const room = scratch.array(Float64Array, rows * width);
    for (let first = 0; first < cols; first += width)
      move(columnMajor(room, rows, rows, Math.min(width, cols - first)), first);
  });
}

/** Whether runs of a contiguous matrix can be moved straight to or from `shared`. */
function needsNoTurning(shared: Matrix): boolean {
  return isContiguous(shared) || (shared.rowStep === 1 && shared.rows >= LONG_COLUMN);
}

/** Copies a matrix from anywhere into the shared memory. With `checks`, returns whether all of it is finite. */
export function bringIn(from: Matrix, to: Matrix, checks = false): boolean {
  if (!isContiguous(from) && isContiguous(transposed(from))) return bringIn(transposed(from), transposed(to), checks);
  if (!isContiguous(from) || needsNoTurning(to)) {
    copyMatrix(from, to);
    return !checks || copyShared(to, to);
  }
  let allFinite = true;
  byPieces(from, (piece, first) => {
    copyLine(from.data, from.offset + first * from.rows, piece.data, 0, piece.rows * piece.cols);
    allFinite = copyShared(piece, block(to, 0, first)) && allFinite;
  });
  return allFinite;
}

/** Copies a matrix out of the shared memory, adding `zero` as `copyShared` does. `from` may have that added too. */
export function takeOut(from: Matrix, to: Matrix, zero = -0): void {
  if (!isContiguous(to) && isContiguous(transposed(to))) takeOut(transposed(from), transposed(to), zero);
  else if (!isContiguous(to) || needsNoTurning(from)) {
    if (Object.is(zero, 0)) copyShared(from, from, zero);
    copyMatrix(from, to);
  } else {
    byPieces(to, (piece, first) => {
      copyShared(block(from, 0, first, piece.rows, piece.cols), piece, zero);
      copyLine(piece.data, 0, to.data, to.offset + first * to.rows, piece.rows * piece.cols);
    });
  }
}

/** As `fillMatrix`. The engine fills shared memory one element at a time. */
export function fillQuickly(a: Matrix, value: number): void {
  if (suitsPass(a)) passesKernel().fillBlock(a.rows, a.cols, addressOfMatrix(a), 8 * a.colStep, value);
  else fillMatrix(a, value);
}

/** As `copyMatrix`. */
export function copyQuickly(from: Matrix, to: Matrix): void {
  const isLarge = from.rows * from.cols >= FEWEST_FOR_KERNEL;
  const isFromShared = isLarge && addressOf(from.data) !== 0;
  const isToShared = isLarge && addressOf(to.data) !== 0;
  if (isFromShared && isToShared) copyShared(from, to);
  else if (isToShared) bringIn(from, to);
  else if (isFromShared) takeOut(from, to);
  else copyMatrix(from, to);
}
