import { CosError } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { asReal, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { largestMagnitude } from '../algorithms/dense/scaling.ts';
import { residualLengths, solveLeastSquares } from '../algorithms/solve/least-squares.ts';
import { readTolerance, type ToleranceOptions } from '../arguments/options.ts';
import { fieldOf, given, isVector, readMatrix, readOperand } from './input.ts';
import { checkConverged } from './iteration.ts';
import { writeOperand } from './output.ts';
import type {
  ComplexInput,
  ForeignArray,
  MatrixInput,
  MatrixLike,
  OperandResult,
  RealPart,
  Typed,
  VectorLike,
} from './types.ts';

/** A least squares solution, and how well it fits. */
export interface LstsqResult<B, A = never> {
  /** The shortest x that makes b - A x shortest, in the form of b. */
  x: OperandResult<B, A>;
  /** How many singular values of A were taken as not 0. */
  rank: number;
  /** The length of b - A x; for a matrix b, that of each column. */
  residualNorm: RealPart<B> extends MatrixInput
    ? number[]
    : RealPart<B> extends ForeignArray
      ? number | number[]
      : number;
}

/** A real A leaves no mark on the result's type. */
type IfComplex<A> = Extract<Typed<A>, ComplexInput<unknown>>;

/**
 * Finds the x that makes b - A x shortest. Where many do, it is the shortest of them.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, of any shape and rank.
 * @param b A vector, or a matrix with a right-hand side in each column.
 * @param options Singular values of A up to `tolerance` times the largest count as 0, like NumPy's `rcond`. Without it,
 *   A's columns are first brought to like lengths, so that their units do not decide the rank, and the bound is 2.2e-16
 *   times the larger of A's two sizes.
 * @returns `x` in the form of `b`, complex if either argument is; the `rank` of A; and `residualNorm`, the length of
 *   b - A x, or for a matrix `b` that of each column. An element of x beyond binary64's range is an infinity, and so is
 *   the norm then.
 * @throws `NOT_FINITE` if singular values that count differ by more than that range.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or option, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function lstsq<B extends MatrixLike | VectorLike, A extends MatrixLike = MatrixInput>(
  a: A,
  b: B,
  options: ToleranceOptions = {},
): LstsqResult<B, IfComplex<A>> {
  const [left, right] = [given('lstsq', 'a', a), given('lstsq', 'b', b)];
  const field = fieldOf(left, right);
  return withScratch((scratch) => {
    const matrix = readMatrix(scratch, field, left);
    const sides = readOperand(scratch, field, right, matrix.rows, 'rows');
    const tolerance = readTolerance('lstsq', options, Number.EPSILON * Math.max(matrix.rows, matrix.cols));
    const x = scratchOver(field, scratch, matrix.cols, sides.cols);
    const rank = solveLeastSquares(
      field,
      matrix,
      sides,
      { tolerance, ignoresUnits: options.tolerance === undefined },
      x,
    );
    checkConverged('lstsq', Number(rank < 0));
    if (Number.isNaN(largestMagnitude(asReal(field, x)))) {
      const mend = 'bring its rows and columns to like sizes, or pass a larger tolerance';
      throw new CosError('NOT_FINITE', `lstsq: the sizes in a differ by more than binary64's range: ${mend}`);
    }
    const norms = residualLengths(field, matrix, sides, x);
    return {
      x: writeOperand(field, right, x),
      rank,
      residualNorm: isVector(right.re) ? norms[0] : norms,
    } as LstsqResult<B, IfComplex<A>>;
  });
}
