import { CosError } from '@coslib/word';
import { badArgument, checkRange, describeValue, type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../algorithms/dense/field.ts';
import { elementOf } from '../algorithms/dense/field-elements.ts';
import type { Matrix } from '../algorithms/dense/matrix.ts';
import { bandLayout, Columns } from '../algorithms/factor/columns.ts';
import { solveSystem } from '../algorithms/system/linear-system.ts';
import type { ToleranceOptions } from '../arguments/options.ts';
import { fieldOf, type Given, given, readMatrix, readOperand, readVector } from './input.ts';
import { writeOperand } from './output.ts';
import { factorNonsingular } from './solve.ts';
import type { MatrixLike, OperandResult, VectorLike } from './types.ts';

/** The band of order n with the given elements, and `lower` more diagonals of zeros on top for the fill-in. */
function bandOf<T>(
  scratch: Scratch,
  field: Field<T>,
  n: number,
  [lower, upper]: readonly number[],
  element: (i: number, j: number) => T,
): Columns<T> {
  const [below, above] = [lower, upper].map((width) => Math.min(width, Math.max(0, n - 1)));
  const height = 2 * below + above + 1;
  const data = scratch.array(Float64Array, field.width * height * n).fill(0);
  const band = new Columns('', field, data, n, bandLayout(height, below + above, below));
  for (let j = 0; j < n; j++) for (let i = Math.max(0, j - above); i < band.end(j); i++) band.set(i, j, element(i, j));
  return band;
}

function solveBand<Result>(scratch: Scratch, band: Columns<unknown>, right: Given, options: ToleranceOptions): Result {
  const x = readOperand(scratch, band.field, right, band.n, 'rows');
  if (solveSystem(factorNonsingular(scratch, right.routine, band, options), x))
    return writeOperand(band.field, right, x);
  throw new CosError(
    'PIVOT_GROWTH',
    `${right.routine}: the pivots grew too large for a good answer: pass the full matrix to solve`,
  );
}

/**
 * Solves A x = b for a band matrix, in time and memory that grow in proportion to its order n. The units of its rows
 * and columns do not matter.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param widths `[lower, upper]`: how many diagonals A has below the main one, and above it.
 * @param ab The diagonals as lower + upper + 1 rows of n, highest first, as in SciPy: A[i][j] is ab[upper + i - j][j].
 *   The corners that lie outside A may hold any number, or NaN.
 * @param b A vector, or a matrix with a right-hand side in each column.
 * @param options `tolerance`: the reciprocal condition at which A counts as singular. By default 2.2e-16; with 0, only
 *   a zero pivot does.
 * @returns x, in the form of `b`; complex if `ab` or `b` is.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `SINGULAR_MATRIX` if the reciprocal condition of A, however it is scaled, is at most `tolerance`.
 * @throws `PIVOT_GROWTH` if pivoting within the band cannot give a good answer.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function solveBanded<B extends MatrixLike | VectorLike, A extends MatrixLike>(
  widths: readonly [number, number],
  ab: A,
  b: B,
  options: ToleranceOptions = {},
): OperandResult<B, A> {
  const routine = 'solveBanded';
  if (!Array.isArray(widths) || widths.length !== 2)
    throw badArgument(routine, `widths must be [lower, upper], not ${describeValue(widths)}`);
  const [lower, upper] = widths;
  checkRange(routine, 'lower', lower, 0);
  checkRange(routine, 'upper', upper, 0);
  const [left, right] = [given(routine, 'ab', ab), given(routine, 'b', b)];
  const field = fieldOf(left, right);
  return withScratch((scratch) => {
    const diagonals = readMatrix(scratch, field, left, 'any');
    if (diagonals.rows !== lower + upper + 1) {
      throw badArgument(
        routine,
        `ab has ${diagonals.rows} rows, but widths of ${lower} and ${upper} need ${lower + upper + 1}`,
      );
    }
    const band = bandOf(scratch, field, diagonals.cols, widths, (i, j) => {
      const value = elementOf(field, diagonals, upper + i - j, j);
      const size = field.size(field.times(value, 0.5));
      if (Number.isFinite(size)) return value;
      throw badArgument(
        routine,
        `ab[${upper + i - j}][${j}] must be a finite number, not ${Number.isNaN(size) ? 'NaN' : 'an infinity'}`,
      );
    });
    return solveBand(scratch, band, right, options);
  });
}

/**
 * Solves A x = b for a tridiagonal matrix of order n, with pivoting, in time and memory that grow in proportion to n.
 * A vector is an array or typed array; a complex one is `{ re, im }` of those.
 *
 * @param lower The n - 1 elements below the diagonal.
 * @param diagonal The n elements on it.
 * @param upper The n - 1 elements above it.
 * @param b A vector, or a matrix with a right-hand side in each column.
 * @param options `tolerance`: the reciprocal condition at which A counts as singular. By default 2.2e-16; with 0, only
 *   a zero pivot does.
 * @returns x, in the form of `b`; complex if any argument is.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `SINGULAR_MATRIX` if the reciprocal condition of A, however it is scaled, is at most `tolerance`.
 * @throws `PIVOT_GROWTH` if pivoting within the band cannot give a good answer.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function solveTridiagonal<
  B extends MatrixLike | VectorLike,
  L extends VectorLike,
  D extends VectorLike,
  U extends VectorLike,
>(lower: L, diagonal: D, upper: U, b: B, options: ToleranceOptions = {}): OperandResult<B, L | D | U> {
  const routine = 'solveTridiagonal';
  const inputs = Object.entries({ lower, diagonal, upper }).map(([name, input]) => given(routine, name, input));
  const right = given(routine, 'b', b);
  const field = fieldOf(
    right,
    inputs.find((input) => input.isComplex),
  );
  return withScratch((scratch) => {
    const diagonals: Matrix[] = inputs.map((input) => readVector(scratch, field, input));
    const n = diagonals[1].rows;
    for (const k of [0, 2]) {
      if (diagonals[k].rows === Math.max(0, n - 1)) continue;
      throw badArgument(
        routine,
        `${inputs[k].name} has ${diagonals[k].rows} elements, but a diagonal of ${n} needs ${Math.max(0, n - 1)}`,
      );
    }
    const band = bandOf(scratch, field, n, [1, 1], (i, j) => field.get(diagonals[1 + j - i].data, Math.min(i, j)));
    return solveBand(scratch, band, right, options);
  });
}
