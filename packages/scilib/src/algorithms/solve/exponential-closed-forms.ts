// The parts of a matrix exponential that have formulas, which are more accurate than squaring.
import type { Complex } from '@coslib/word';
import { COMPLEX, complexSquareRoot } from '../dense/complex-field.ts';
import { shifted } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import type { Matrix } from '../dense/matrix.ts';
import { add, multiply, negate, shift, widen } from '../wide/wide.ts';

/** exp(z), or exp(z) - 1 without cancellation. */
function scalarExponential<T>(field: Field<T>, z: T, less: 0 | 1): T {
  const parts = new Float64Array(2);
  field.set(parts, 0, z);
  const [re, im] = parts;
  parts[0] = less === 0 ? Math.exp(re) * Math.cos(im) : Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2;
  parts[1] = im === 0 ? 0 : Math.exp(re) * Math.sin(im);
  return field.get(parts, 0);
}

/** `weight` times the slope of the exponential between two points, of which `higher` has the larger real part. */
function timesSlope<T>(field: Field<T>, weight: T, lower: T, higher: T): T {
  const gap = field.subtract(lower, higher);
  const ratio = field.size(gap) === 0 ? field.fromReal(1) : field.divide(scalarExponential(field, gap, 1), gap);
  return field.multiply(field.multiply(weight, ratio), scalarExponential(field, higher, 0));
}

/** Replaces a 2 by 2 matrix by its exponential, from its eigenvalues. That spares a stiff one the squarings. */
export function exponentiateTwoByTwo<T>(field: Field<T>, m: Matrix): void {
  const [a, c, b, d] = [0, 1, 2, 3].map((k) => {
    const element = elementOf(field, m, k % 2, k >> 1) as number | Complex;
    return typeof element === 'number' ? widen(element) : widen(element.re, element.im);
  });
  const [mean, half] = [add(a, d), add(a, negate(d))].map((sum) => shift(sum, -1));
  const root = complexSquareRoot(add(multiply(half, half), multiply(b, c)));
  const far = (mean.re * root.re + mean.im * root.im < 0 ? COMPLEX.subtract : COMPLEX.add)(mean, root);
  // The determinant of a stiff matrix cancels, so it is taken in double-double.
  const near = COMPLEX.size(far) === 0 ? far : COMPLEX.divide(add(multiply(a, d), negate(multiply(b, c))), far);
  const [lower, higher] = [near, far].sort((x, y) => x.re - y.re);
  const base = scalarExponential(COMPLEX, lower, 0);
  for (const [k, weight] of [COMPLEX.subtract(higher, d), c, b, COMPLEX.subtract(higher, a)].entries()) {
    const term = timesSlope(COMPLEX, weight, lower, higher);
    const value = k % 3 === 0 ? COMPLEX.add(base, term) : term;
    setElement(field, m, k % 2, k >> 1, (field.width === 1 ? value.re : value) as T);
  }
}

/** Sets the diagonal and superdiagonal of X = exp(2^exponent T) from their closed forms, for an upper triangular T. */
export function setKnownElements<T>(field: Field<T>, t: Matrix, exponent: number, x: Matrix): void {
  const at = (i: number, j: number): T => field.times(elementOf(field, t, i, j), shifted(1, exponent));
  for (let k = 0; k < t.rows; k++) {
    setElement(field, x, k, k, scalarExponential(field, at(k, k), 0));
    if (k === 0) continue;
    const [lower, higher] = [at(k - 1, k - 1), at(k, k)].sort((p, q) => field.realPart(p) - field.realPart(q));
    setElement(field, x, k - 1, k, timesSlope(field, at(k - 1, k), lower, higher));
  }
}
