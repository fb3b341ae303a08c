import { checkInteger, checkNumber, checkRange, withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { indexOf, withStaged } from '../../algorithms/dense/field-matrix.ts';
import { block, columnMajor, copyMatrix } from '../../algorithms/dense/matrix.ts';
import { scratchCopy } from '../../algorithms/dense/staging.ts';
import { factorBlocked } from '../../algorithms/factor/lu.ts';
import { invertFactored, solveBlocked } from '../../algorithms/factor/lu-solve.ts';
import { RunningProduct } from '../../algorithms/factor/running-product.ts';
import { checkMatrix } from '../../arguments/checks.ts';

/**
 * Solves the real linear systems A X = B, and finds the determinant of A and, if asked, its inverse. It eliminates with
 * partial pivoting.
 *
 * @param ab The n by n A and then the m columns of B, stored by columns. X replaces B, and the inverse replaces A.
 * @param n The order of A.
 * @param nd The leading dimension of `ab`: at least n.
 * @param _scratch The Cray's work array, which is not used and may be `undefined`.
 * @param eps A floor for the running product of the pivots, not for each one: a sound matrix of small elements can
 *   reach it. Pass 0 to stop only when the product is 0.
 * @param m How many right-hand sides there are, which may be 0.
 * @param mode 0 for no inverse, which leaves A as it is; anything else for the inverse.
 * @returns `det`, the determinant, if its magnitude is above `eps` and 0. Otherwise it is the product at which the work
 *   stopped, or NaN, and `ab` is unchanged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function minv(
  ab: Float64Array,
  n: number,
  nd: number,
  _scratch: Float64Array | undefined,
  eps: number,
  m: number,
  mode: number,
): number {
  checkRange('minv', 'n', n, 0);
  checkRange('minv', 'm', m, 0);
  checkMatrix('minv', 'ab', ab, 'nd', nd, n, n + m);
  checkNumber('minv', 'eps', eps);
  checkInteger('minv', 'mode', mode);
  if (n === 0) return 1;

  const a = columnMajor(ab, nd, n, n);
  return withScratch((scratch) => {
    const factors = scratchCopy(scratch, a);
    const ipvt = new Int32Array(n);
    factorBlocked(REAL, factors, ipvt);
    const det = new RunningProduct();
    for (let k = 0; k < n; k++) {
      det.multiply((ipvt[k] === k + 1 ? 1 : -1) * factors.data[indexOf(factors, k, k)]);
      if (!(Math.abs(det.value()) > Math.max(eps, 0))) return det.value();
    }
    withStaged(REAL, scratch, block(a, 0, n, n, m), (b) => solveBlocked(REAL, factors, ipvt, b));
    if (mode !== 0) {
      invertFactored(REAL, factors, ipvt);
      copyMatrix(factors, a);
    }
    return det.value();
  });
}
