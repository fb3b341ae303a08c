import type { Complex } from '@coslib/word';
import { checkArray } from '@coslib/word/library';
import { COMPLEX as field } from '../../algorithms/dense/complex-field.ts';
import { exchange } from '../../algorithms/dense/field.ts';
import { overlap } from '../../algorithms/vector/overlap.ts';
import { checkTridiagonal } from './tridiagonal.ts';

/** x(i) -= factor y */
function subtractAt(x: Float64Array, i: number, factor: Complex, y: Complex): void {
  field.set(x, i, field.subtract(field.get(x, i), field.multiply(factor, y)));
}

/**
 * Solves A x = b for a complex tridiagonal matrix, by elimination with partial pivoting.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param n The order of A.
 * @param c The subdiagonal, in c(2) to c(n). It is destroyed, and may overlap `e`.
 * @param d The n elements of the diagonal, which are destroyed.
 * @param e The superdiagonal, in e(1) to e(n-1). It is destroyed.
 * @param b The n elements of the right-hand side, which x replaces.
 * @returns `info`: 0, or the step whose pivot was 0, at which the work stopped. `b` then holds nothing of use.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cgtsl(n: number, c: Float64Array, d: Float64Array, e: Float64Array, b: Float64Array): number {
  checkTridiagonal('cgtsl', 2, n, d, e, b);
  checkArray('cgtsl', 'c', c, Float64Array, 2 * n);
  if (overlap(c, 2 * n, e, 2 * n - 2)) c = c.slice(0, 2 * n);
  const zero = field.fromReal(0);
  // d and e become U's first two diagonals. Its third takes the place in c that each step frees.
  for (let k = 0; k < n - 1; k++) {
    let below = field.get(c, k + 1);
    field.set(c, k + 1, zero);
    if (field.size(below) >= field.size(field.get(d, k))) {
      const pivot = below;
      const next = field.get(d, k + 1);
      below = field.get(d, k);
      field.set(d, k, pivot);
      field.set(d, k + 1, field.get(e, k));
      field.set(e, k, next);
      if (k < n - 2) {
        field.set(c, k + 1, field.get(e, k + 1));
        field.set(e, k + 1, zero);
      }
      exchange(field, b, k, k + 1);
    }
    if (field.size(field.get(d, k)) === 0) return k + 1;
    const multiplier = field.divide(below, field.get(d, k));
    subtractAt(d, k + 1, multiplier, field.get(e, k));
    if (k < n - 2) subtractAt(e, k + 1, multiplier, field.get(c, k + 1));
    subtractAt(b, k + 1, multiplier, field.get(b, k));
  }
  if (n > 0 && field.size(field.get(d, n - 1)) === 0) return n;
  for (let k = n - 1; k >= 0; k--) {
    if (k < n - 2) subtractAt(b, k, field.get(c, k + 1), field.get(b, k + 2));
    if (k < n - 1) subtractAt(b, k, field.get(e, k), field.get(b, k + 1));
    field.set(b, k, field.divide(field.get(b, k), field.get(d, k)));
  }
  return 0;
}

/**
 * Solves A x = b for a Hermitian positive definite tridiagonal matrix. Nothing checks that it is definite: a zero pivot
 * leaves infinities or NaNs in x.
 * A complex element is two numbers, the real part first; sizes count elements.
 *
 * @param n The order of A.
 * @param d The n elements of the diagonal, held as complex ones. They are destroyed.
 * @param e The superdiagonal, in e(1) to e(n-1). It is kept.
 * @param b The n elements of the right-hand side, which x replaces.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function cptsl(n: number, d: Float64Array, e: Float64Array, b: Float64Array): void {
  checkTridiagonal('cptsl', 2, n, d, e, b);
  for (let k = 0; k < n - 1; k++) {
    const multiplier = field.divide(field.conjugate(field.get(e, k)), field.get(d, k));
    subtractAt(d, k + 1, multiplier, field.get(e, k));
    subtractAt(b, k + 1, multiplier, field.get(b, k));
  }
  for (let k = n - 1; k >= 0; k--) {
    if (k < n - 1) subtractAt(b, k, field.get(e, k), field.get(b, k + 1));
    field.set(b, k, field.divide(field.get(b, k), field.get(d, k)));
  }
}
