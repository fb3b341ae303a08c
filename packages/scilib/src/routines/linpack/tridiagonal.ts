// Real tridiagonal systems. The rest of LINPACK shares one body for reals and complex numbers, through `Field`. That
// would make these scalar loops several times slower, so the complex twins are in tridiagonal-complex.ts.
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
 * Solves A x = b for a real tridiagonal matrix, by elimination with partial pivoting.
 *
 * @param n The order of A.
 * @param c The subdiagonal, in c(2) to c(n). It is destroyed, and may overlap `e`.
 * @param d The n elements of the diagonal, which are destroyed.
 * @param e The superdiagonal, in e(1) to e(n-1). It is destroyed.
 * @param b The n elements of the right-hand side, which x replaces.
 * @returns `info`: 0, or the step whose pivot was 0, at which the work stopped. `b` then holds nothing of use.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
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

/**
 * Solves A x = b for a real symmetric positive definite tridiagonal matrix. Nothing checks that it is definite: a zero
 * pivot leaves infinities or NaNs in x.
 *
 * @param n The order of A.
 * @param d The n elements of the diagonal, which are destroyed.
 * @param e The superdiagonal, in e(1) to e(n-1). It is kept.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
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
