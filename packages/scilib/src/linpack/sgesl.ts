import { checkArray, checkInteger, checkRange } from '@coslib/word/library';
import { axpy, dot } from '../blas/strided.ts';
import { checkMatrix } from '../checks.ts';
import { checkPivots } from './pivots.ts';

function exchange(b: Float64Array, i: number, j: number): void {
  const held = b[i];
  b[i] = b[j];
  b[j] = held;
}

/**
 * Solves A x = b (`job` 0) or Aᵀ x = b (any other `job`) from the factors and pivots of `sgefa` or `sgeco`.
 * x replaces b. If the factorisation reported a zero pivot, x holds infinities or NaNs.
 */
export function sgesl(a: Float64Array, lda: number, n: number, ipvt: Int32Array, b: Float64Array, job: number): void {
  checkRange('sgesl', 'n', n, 0);
  checkMatrix('sgesl', 'a', a, 'lda', lda, n, n);
  checkPivots('sgesl', ipvt, n);
  checkArray('sgesl', 'b', b, Float64Array, n);
  checkInteger('sgesl', 'job', job);

  if (job === 0) {
    for (let k = 0; k < n - 1; k++) {
      exchange(b, k, ipvt[k] - 1);
      axpy(n - k - 1, b[k], a, k * lda + k + 1, 1, b, k + 1, 1);
    }
    for (let k = n - 1; k >= 0; k--) {
      b[k] /= a[k * lda + k];
      axpy(k, -b[k], a, k * lda, 1, b, 0, 1);
    }
    return;
  }
  for (let k = 0; k < n; k++) b[k] = (b[k] - dot(k, a, k * lda, 1, b, 0, 1)) / a[k * lda + k];
  for (let k = n - 2; k >= 0; k--) {
    b[k] += dot(n - k - 1, a, k * lda + k + 1, 1, b, k + 1, 1);
    exchange(b, k, ipvt[k] - 1);
  }
}
