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
 * Solves linear systems, and finds the determinant and, unless `mode` is 0, the inverse.
 *
 * `ab` has leading dimension `nd` and holds the n by n matrix followed by m right-hand sides. The solutions replace
 * those, and the inverse replaces the matrix. If the running product of the pivots falls to `eps` or below in
 * magnitude, that product is returned and `ab` is unchanged.
 *
 * @returns `det`. The work was done if and only if |det| > max(eps, 0).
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
