// These are all scalar work, which runs several times slower through a field, so the complex ones stand apart.
import { checkArray, checkRange } from '@coslib/word/library';
import { overlap } from '../../algorithms/vector/overlap.ts';

export function checkTridiagonal(
  routine: string,
  width: 1 | 2,
  n: number,
  d: Float64Array,
  e: Float64Array,
  b: Float64Array,
): void {
  checkRange(routine, 'n', n, 0);
  checkArray(routine, 'd', d, Float64Array, width * n);
  checkArray(routine, 'e', e, Float64Array, width * (n - 1));
  checkArray(routine, 'b', b, Float64Array, width * n);
}

/**
 * Solves a tridiagonal system with partial pivoting. The subdiagonal is c(2..n), the diagonal d and the
 * superdiagonal e(1..n-1); all three are destroyed, and c may overlap e. x replaces b.
 *
 * @returns `info`: 0, or the step at which the pivot was zero and the work stopped.
 */
export function sgtsl(n: number, c: Float64Array, d: Float64Array, e: Float64Array, b: Float64Array): number {
  checkTridiagonal('sgtsl', 1, n, d, e, b);
  checkArray('sgtsl', 'c', c, Float64Array, n);
  if (overlap(c, n, e, n - 1)) c = c.slice(0, n);
  if (n === 0) return 0;
  // d and e become U's first two diagonals. Its third takes the place in c that each step frees.
  for (let k = 0; k < n - 1; k++) {
    const below = c[k + 1];
    c[k + 1] = 0;
    if (Math.abs(below) >= Math.abs(d[k])) {
      if (below === 0) return k + 1;
      const multiplier = d[k] / below;
      const next = d[k + 1];
      const right = b[k + 1];
      d[k] = below;
      d[k + 1] = e[k] - multiplier * next;
      e[k] = next;
      b[k + 1] = b[k] - multiplier * right;
      b[k] = right;
      if (k === n - 2) break;
      c[k + 1] = e[k + 1];
      e[k + 1] *= -multiplier;
    } else {
      const multiplier = below / d[k];
      d[k + 1] -= multiplier * e[k];
      b[k + 1] -= multiplier * b[k];
    }
  }
  if (d[n - 1] === 0) return n;
  b[n - 1] /= d[n - 1];
  for (let k = n - 2; k >= 0; k--) b[k] = (b[k] - (k < n - 2 ? c[k + 1] * b[k + 2] : 0) - e[k] * b[k + 1]) / d[k];
  return 0;
}

/** Solves a positive definite tridiagonal system with diagonal d, which is destroyed, and superdiagonal e(1..n-1). */
export function sptsl(n: number, d: Float64Array, e: Float64Array, b: Float64Array): void {
  checkTridiagonal('sptsl', 1, n, d, e, b);
  if (n === 0) return;
  for (let k = 0; k < n - 1; k++) {
    const multiplier = e[k] / d[k];
    d[k + 1] -= multiplier * e[k];
    b[k + 1] -= multiplier * b[k];
  }
  b[n - 1] /= d[n - 1];
  for (let k = n - 2; k >= 0; k--) b[k] = (b[k] - e[k] * b[k + 1]) / d[k];
}
