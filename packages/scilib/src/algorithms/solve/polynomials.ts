// The matrices of polynomial problems. Coefficients run from the highest power down. The variable is scaled by a power
// of two where its powers could leave the range.
import { withScratch } from '@coslib/word/library';
import { exponentOf, largerPart, shiftElements } from '../dense/exponents.ts';
import { divideVector, type Field } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import { asReal, clearOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { EPSILON, largestMagnitude } from '../dense/scaling.ts';
import { solveLeastSquares } from './least-squares.ts';

/**
 * Fills `c`, of one order less than `p` is long, with a matrix whose eigenvalues are the roots of p. That is a column
 * whose first and last elements are not 0. The matrix is the companion, scaled by a similarity as balancing would,
 * since the quotients in its first row could overflow although the roots do not.
 */
export function fillCompanion<T>(field: Field<T>, p: Matrix, c: Matrix): void {
  const n = c.rows;
  const exponents: number[] = [];
  for (let k = 0; k <= n; k++) exponents.push(exponentOf(largerPart(field.width, p.data, indexOf(p, k, 0))));
  const heights = upperHull(exponents);
  shiftElements(field, p, (k) => (Number.isFinite(exponents[k]) ? -exponents[k] : 0));
  clearOver(field, c);
  for (let k = 0; k < n; k++) {
    setElement(field, c, 0, k, field.negate(field.divide(elementOf(field, p, k + 1, 0), elementOf(field, p, 0, 0))));
    if (k > 0) setElement(field, c, k, k - 1, field.fromReal(1));
  }
  shiftElements(field, c, (i, k) => (i === 0 ? exponents[k + 1] - heights[k] : heights[i] - heights[i - 1]));
}

/**
 * The least concave function that is nowhere below the values, rounded. For the exponents of a polynomial's
 * coefficients it is the Newton polygon, whose slopes are about the exponents of the roots.
 */
function upperHull(values: number[]): number[] {
  const corners: number[] = [];
  const slope = (from: number, to: number): number => (values[to] - values[from]) / (to - from);
  for (const [k, value] of values.entries()) {
    if (!Number.isFinite(value)) continue;
    for (
      let last = corners.length - 1;
      last > 0 && slope(corners[last - 1], corners[last]) <= slope(corners[last], k);
      last--
    )
      corners.pop();
    corners.push(k);
  }
  let edge = 0;
  return values.map((_, k) => {
    if (k > corners[edge + 1]) edge++;
    const [from, to] = [corners[edge], corners[edge + 1] ?? k + 1];
    return k === from ? values[k] : Math.round(values[from] + slope(from, to) * (k - from));
  });
}

/**
 * Fills `p` with the coefficients that fit each column of `y` best at the points `x`, with each residual multiplied by
 * its weight. `x` and `y` are destroyed. Returns as `solveLeastSquares` does.
 */
export function fitPolynomial<T>(
  field: Field<T>,
  x: Matrix,
  y: Matrix,
  weights: Matrix | undefined,
  p: Matrix,
): number {
  const degree = p.rows - 1;
  const unit = exponentOf(largestMagnitude(asReal(field, x)) || 1) + field.width;
  shiftElements(field, x, () => -unit);
  return withScratch((scratch) => {
    const powers = scratchOver(field, scratch, x.rows, p.rows);
    for (let i = 0; i < x.rows; i++) {
      let power = field.fromReal(weights ? weights.data[i] : 1);
      if (weights) field.scale(y.cols, power, y.data, indexOf(y, i, 0), y.colStep);
      for (let k = degree; k >= 0; k--) {
        setElement(field, powers, i, k, power);
        power = field.multiply(power, elementOf(field, x, i, 0));
      }
    }
    // As in NumPy, a fit that the points do not settle is the shortest in terms of columns of length 1.
    const lengths: T[] = [];
    for (let k = 0; k <= degree; k++) {
      lengths.push(field.fromReal(field.norm(x.rows, powers.data, indexOf(powers, 0, k), 1) || 1));
      divideVector(field, x.rows, lengths[k], powers.data, indexOf(powers, 0, k), 1);
    }
    const rank = solveLeastSquares(field, powers, y, { tolerance: x.rows * EPSILON, ignoresUnits: false }, p);
    for (const [k, length] of lengths.entries())
      divideVector(field, p.cols, length, p.data, block(p, k, 0).offset, p.colStep);
    shiftElements(field, p, (k) => -unit * (degree - k));
    return rank;
  });
}
