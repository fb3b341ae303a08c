import { checkArray, checkRange, withScratch } from '@coslib/word/library';
import { checkMatrix } from '../checks.ts';
import { factorLu } from '../dense/lu.ts';
import { columnMajor } from '../dense/matrix.ts';
import { stage, unstage } from '../dense/staging.ts';

/**
 * Factors a real n by n matrix by Gaussian elimination with partial pivoting.
 *
 * On return the upper triangle of `a` holds U, and column k below the diagonal holds the negated
 * multipliers of step k, untouched by later row exchanges. Step k exchanged rows k and `ipvt(k)`.
 *
 * @returns `info`: 0, or the last k with U(k,k) = 0, by which `sgesl` would divide.
 */
export function sgefa(a: Float64Array, lda: number, n: number, ipvt: Int32Array): number {
  checkRange('sgefa', 'n', n, 0);
  checkMatrix('sgefa', 'a', a, 'lda', lda, n, n);
  checkArray('sgefa', 'ipvt', ipvt, Int32Array, n);
  if (n === 0) return 0;

  withScratch((scratch) => {
    const matrix = columnMajor(a, lda, n, n);
    const staged = stage(scratch, matrix);
    const pivots = scratch.array(Int32Array, n);
    factorLu(staged, pivots);
    unstage(staged, matrix);
    for (let k = 0; k < n; k++) ipvt[k] = pivots[k] + 1;
  });
  let info = n;
  while (info > 0 && a[(info - 1) * (lda + 1)] !== 0) info--;
  return info;
}
