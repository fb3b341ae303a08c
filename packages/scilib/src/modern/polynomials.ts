import { CosError } from '@coslib/word';
import { badArgument, checkRange, withScratch } from '@coslib/word/library';
import { REAL } from '../algorithms/dense/field.ts';
import { asReal, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { block } from '../algorithms/dense/matrix.ts';
import { largestMagnitude } from '../algorithms/dense/scaling.ts';
import { fillCompanion, fitPolynomial } from '../algorithms/solve/polynomials.ts';
import { checkOptions } from '../arguments/options.ts';
import { spectrumOf } from './eig.ts';
import { fieldOf, given, readEither, readVector } from './input.ts';
import { checkConverged } from './iteration.ts';
import { writeOperand, writeVector } from './output.ts';
import type { ComplexResult, ForeignArray, ListResult, MatrixLike, OperandResult, VectorLike } from './types.ts';

/** The powers of a number scaled to below 1 underflow beyond this. */
const HIGHEST_FIT_DEGREE = 500;
/** The companion matrix of a higher one would take hours. */
const HIGHEST_DEGREE = 8000;

/** The options of `polyfit`. */
export interface PolyfitOptions {
  /** What each point's residual is multiplied by before it is squared: 1 / σ for a standard deviation σ. */
  readonly weights?: ArrayLike<number> | ForeignArray;
}

/**
 * Fits a polynomial to points by least squares. Where the points do not settle it, because they are too few or too
 * close beside their size, the result is NumPy's: one of the many that fit about as well.
 * A vector is an array or typed array; a complex one is `{ re, im }` of those.
 *
 * @param x The points' abscissas, real or complex. For a high degree far from 0, subtract their mean first.
 * @param y Their ordinates, or a matrix with a set of them in each column.
 * @param degree The degree of the polynomial, up to 500.
 * @param options `weights`: a real for each point, by which its residual is multiplied before it is squared.
 * @returns The degree + 1 coefficients, highest power first, in the form of `y`; complex if `x` or `y` is.
 * @throws `BAD_ARGUMENT` for a wrong type, length, degree or option, no points, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function polyfit<Y extends MatrixLike | VectorLike, X extends VectorLike>(
  x: X,
  y: Y,
  degree: number,
  options: PolyfitOptions = {},
): OperandResult<Y, X> {
  checkRange('polyfit', 'degree', degree, 0, HIGHEST_FIT_DEGREE);
  checkOptions('polyfit', options, ['weights']);
  const [left, right, third] = Object.entries({ x, y, weights: options.weights }).map(([name, input]) =>
    given('polyfit', name, input),
  );
  if (third.isComplex) throw badArgument('polyfit', 'weights must be real');
  const field = fieldOf(left, right);
  return withScratch((scratch) => {
    const [points, values] = [readVector(scratch, field, left), readEither(scratch, field, right)];
    const weights = options.weights === undefined ? undefined : readVector(scratch, REAL, third);
    if (points.rows === 0) throw badArgument('polyfit', 'x must not be empty');
    for (const [name, { rows }] of Object.entries({ y: values, weights: weights ?? points })) {
      if (rows !== points.rows) throw badArgument('polyfit', `x has ${points.rows} points, but ${name} has ${rows}`);
    }
    const p = scratchOver(field, scratch, degree + 1, values.cols);
    checkConverged('polyfit', Number(fitPolynomial(field, points, values, weights, p) < 0));
    return writeOperand(field, right, p);
  });
}

/**
 * Finds the roots of a polynomial, as the eigenvalues of its companion matrix.
 * A vector is an array or typed array; a complex one is `{ re, im }` of those.
 *
 * @param p The coefficients, real or complex, highest power first. Leading zeros are dropped.
 * @returns `{ re, im }` with parts in the form of `p`: as many roots as the degree, in no order, except that roots at 0
 *   come last and a real polynomial's complex pair is adjacent. A constant has none.
 * @throws `BAD_ARGUMENT` for a wrong type, a coefficient that is not finite, or a degree above 8000.
 * @throws `NOT_FINITE` if a root is beyond binary64's range.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function roots<P extends VectorLike>(p: P): ComplexResult<ListResult<P>> {
  const input = given('roots', 'p', p);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const all = readVector(scratch, field, input);
    const isZero = (k: number): boolean => field.size(field.get(all.data, k)) === 0;
    let [first, last] = [0, all.rows - 1];
    while (first < last && isZero(first)) first++;
    while (last > first && isZero(last)) last--;
    const [re, im] = [0, 1].map(() => new Float64Array(Math.max(0, all.rows - first - 1)));
    if (last > first) {
      checkRange('roots', 'the degree of p', last - first, 1, HIGHEST_DEGREE);
      const companion = scratchOver(field, scratch, last - first, last - first);
      fillCompanion(field, block(all, first, 0, last - first + 1), companion);
      if (!Number.isFinite(largestMagnitude(asReal(field, companion)))) {
        throw new CosError('NOT_FINITE', `roots: p[${first}] is so small that a root overflows`);
      }
      const found = spectrumOf('roots', field, scratch, companion);
      re.set(found.re);
      im.set(found.im);
    }
    return { re: writeVector(input, re), im: writeVector(input, im) };
  });
}
