// The characteristic polynomial of a Hessenberg matrix at a point, by Hyman's method (1957): multiples of the other
// columns are taken from the last, until only its first element is left. Its rounding errors amount to changes in the
// 31st digit of each element, however the matrix is scaled.
import type { Complex } from '@coslib/word';
import type { Scratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { exponentOf } from '../dense/exponents.ts';
import { add, divide, multiply, negate, widen } from '../wide/wide.ts';
import { WideMatrix } from '../wide/wide-matrix.ts';
import { ComplexProduct } from './complex-product.ts';

/** The exponent of the largest element. That leaves nearly all of the range for small eigenvalues. */
export const GENERAL_TOP = 900;
/** The exponents in the last column are kept within this distance of `GENERAL_TOP`. */
const SLACK = 70;

/** A polynomial whose leading coefficient is 1. */
export type Polynomial = (x: Complex) => ComplexProduct;

/** det(x I - H). */
export function characteristicOf(scratch: Scratch, h: WideMatrix): Polynomial {
  const n = h.rows;
  const sizes = Float64Array.from({ length: n }, (_, j) => h.size(h.largestAt(j, 0, j + 1), j));
  const [real, complex] = [new WideMatrix(scratch, 1, n, 1), new WideMatrix(scratch, 2, n, 1)];
  return (x) => {
    const [last, value] = [h.width === 1 && x.im === 0 ? real : complex, new ComplexProduct()];
    const point = widen(x.re, x.im);
    // What column j of x I - H is multiplied by, as it is added to the last.
    let factor = widen(1);
    last.clearColumn(0);
    for (let j = n - 1; j >= 0; j--) {
      last.addColumn(0, negate(factor), h, j, 0, j + 1);
      last.set(j, 0, add(last.get(j, 0), multiply(factor, point)));
      const joint = j > 0 ? h.get(j, j - 1) : widen(0);
      if (COMPLEX.size(joint) === 0) {
        // A block of the matrix ends here, and the next has a last column of its own.
        value.multiply(last.get(j, 0).re, last.get(j, 0).im);
        last.clearColumn(0);
        factor = widen(1);
        continue;
      }
      const next = exponentOf(last.size(j, 0)) - exponentOf(COMPLEX.size(joint));
      const added = next + exponentOf(Math.max(1, sizes[j - 1], COMPLEX.size(x)));
      const top = Math.max(added, exponentOf(last.size(last.largestAt(0, 0, j + 1), 0)));
      if (Math.abs(top - GENERAL_TOP) > SLACK && Number.isFinite(top)) {
        last.shiftColumn(0, GENERAL_TOP - top);
        value.exponent -= GENERAL_TOP - top;
      }
      factor = divide(last.get(j, 0), joint);
      last.set(j, 0, widen(0));
      value.multiply(joint.re, joint.im);
    }
    return value;
  };
}
