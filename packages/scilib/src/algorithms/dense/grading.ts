// Reflections keep the digits of a matrix's small rows and columns only if the large ones come first.
import { withScratch } from '@coslib/word/library';
import { passesKernel } from '../../generated/passes.ts';
import { largerPart } from './exponents.ts';
import type { Field } from './field.ts';
import { copyOver, indexOf, scratchOver } from './field-matrix.ts';
import { block, type Matrix, transposed } from './matrix.ts';
import { suitsPass } from './passes.ts';
import { largestQuickly } from './scaling.ts';
import { addressOfMatrix } from './staging.ts';

/** Sizes within this ratio of each other lose too few digits to be worth reordering or scaling. */
const EVEN_RATIO = 100;

/** Lends `use` the largest magnitudes in the rows and in the columns of a real matrix that suits a pass. */
function withSizes<Result>(a: Matrix, use: (ofRows: Float64Array, ofColumns: Float64Array) => Result): Result {
  return withScratch((scratch) => {
    const ofRows = scratch.array(Float64Array, a.rows);
    const ofColumns = scratch.array(Float64Array, a.cols);
    passesKernel().findSizes(
      a.rows,
      a.cols,
      addressOfMatrix(a),
      8 * a.colStep,
      ofRows.byteOffset,
      ofColumns.byteOffset,
    );
    return use(ofRows, ofColumns);
  });
}

/** The largest magnitude in each row. A transposed view gives the columns'. */
export function rowSizes<T>({ width }: Field<T>, a: Matrix): Float64Array {
  if (width === 1 && suitsPass(a)) return withSizes(a, (ofRows) => new Float64Array(ofRows));
  const { data, rows, cols, rowStep } = a;
  const sizes = new Float64Array(rows);
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = indexOf(a, 0, j); i < rows; i++, at += rowStep) {
      const size = largerPart(width, data, at);
      if (size > sizes[i]) sizes[i] = size;
    }
  }
  return sizes;
}

/** Whether the sizes that are not 0 differ by more than `ratio`. */
export function isUneven(sizes: Float64Array, ratio: number = EVEN_RATIO): boolean {
  let smallest = Number.POSITIVE_INFINITY;
  let largest = 0;
  for (let i = 0; i < sizes.length; i++) {
    if (sizes[i] > largest) largest = sizes[i];
    if (sizes[i] < smallest && sizes[i] > 0) smallest = sizes[i];
  }
  return largest > ratio * smallest;
}

/** Whether a matrix's rows, or its columns, differ much in size. */
export function isBadlyScaled<T>(field: Field<T>, a: Matrix): boolean {
  if (field.width === 1 && suitsPass(a))
    return withSizes(a, (ofRows, ofColumns) => isUneven(ofRows) || isUneven(ofColumns));
  return isUneven(rowSizes(field, a)) || isUneven(rowSizes(field, transposed(a)));
}

/** The same of the rows alone, or of the columns if there are more of those. */
export function isUnevenAlongLongSide<T>(field: Field<T>, a: Matrix): boolean {
  const isUpright = a.rows >= a.cols;
  if (field.width === 1 && suitsPass(a))
    return withSizes(a, (ofRows, ofColumns) => isUneven(isUpright ? ofRows : ofColumns));
  return isUneven(rowSizes(field, isUpright ? a : transposed(a)));
}

/** The positions of the sizes, from the largest down. */
export function descendingOrder(sizes: Float64Array): Int32Array {
  return Int32Array.from(sizes, (_, i) => i).sort((i, j) => sizes[j] - sizes[i] || i - j);
}

/** Whether all is zero more than `depth` below the diagonal. A transposed view gives the other side. */
export function isZeroBelow<T>({ width }: Field<T>, a: Matrix, depth: number): boolean {
  for (let j = 0; j < a.cols; j++) {
    for (let i = j + depth + 1; i < a.rows; i++) if (largerPart(width, a.data, indexOf(a, i, j)) !== 0) return false;
  }
  return true;
}

export function hasZeros<T>({ width }: Field<T>, a: Matrix): boolean {
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) if (largerPart(width, a.data, indexOf(a, i, j)) === 0) return true;
  }
  return false;
}

/** Whether mirrored elements of a finite, real matrix in the shared memory differ by over `ratio` of the largest. */
export function isAsymmetric(a: Matrix, ratio: number): boolean {
  const difference = passesKernel().asymmetry(a.rows, addressOfMatrix(a), 8 * a.colStep);
  return difference > 0 && difference > ratio * largestQuickly(a);
}

/** `gather` makes row i what row `order[i]` was, and `scatter` undoes that. */
export function permuteRows<T>(field: Field<T>, a: Matrix, order: Int32Array, way: 'gather' | 'scatter'): void {
  const { width } = field;
  withScratch((scratch) => {
    const column = scratchOver(field, scratch, a.rows, 1);
    for (let j = 0; j < a.cols; j++) {
      copyOver(field, block(a, 0, j, a.rows, 1), column);
      for (let i = 0; i < a.rows; i++) {
        const to = width * indexOf(a, way === 'gather' ? i : order[i], j);
        const from = width * (way === 'gather' ? order[i] : i);
        for (let part = 0; part < width; part++) a.data[to + part] = column.data[from + part];
      }
    }
  });
}

/** Gathers the rows and the columns in the same order, which keeps the eigenvalues. */
export function permuteBothSides<T>(field: Field<T>, a: Matrix, order: Int32Array): void {
  for (const side of [a, transposed(a)]) permuteRows(field, side, order, 'gather');
}
