import { checkArray, checkRange } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { exchange, type Field, REAL } from '../dense/field.ts';

function checkSystem<T>(
  routine: string,
  { width }: Field<T>,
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

/** x(i) -= factor y */
function subtractAt<T>(field: Field<T>, x: Float64Array, i: number, factor: T, y: T): void {
  field.set(x, i, field.subtract(field.get(x, i), field.multiply(factor, y)));
}

function solveGeneral<T>(
  routine: string,
  field: Field<T>,
  n: number,
  c: Float64Array,
  d: Float64Array,
  e: Float64Array,
  b: Float64Array,
): number {
  checkSystem(routine, field, n, d, e, b);
  checkArray(routine, 'c', c, Float64Array, field.width * n);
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
    subtractAt(field, d, k + 1, multiplier, field.get(e, k));
    if (k < n - 2) subtractAt(field, e, k + 1, multiplier, field.get(c, k + 1));
    subtractAt(field, b, k + 1, multiplier, field.get(b, k));
  }
  if (n > 0 && field.size(field.get(d, n - 1)) === 0) return n;
  for (let k = n - 1; k >= 0; k--) {
    if (k < n - 2) subtractAt(field, b, k, field.get(c, k + 1), field.get(b, k + 2));
    if (k < n - 1) subtractAt(field, b, k, field.get(e, k), field.get(b, k + 1));
    field.set(b, k, field.divide(field.get(b, k), field.get(d, k)));
  }
  return 0;
}

function solvePositive<T>(
  routine: string,
  field: Field<T>,
  n: number,
  d: Float64Array,
  e: Float64Array,
  b: Float64Array,
): void {
  checkSystem(routine, field, n, d, e, b);
  for (let k = 0; k < n - 1; k++) {
    const multiplier = field.divide(field.conjugate(field.get(e, k)), field.get(d, k));
    subtractAt(field, d, k + 1, multiplier, field.get(e, k));
    subtractAt(field, b, k + 1, multiplier, field.get(b, k));
  }
  for (let k = n - 1; k >= 0; k--) {
    if (k < n - 1) subtractAt(field, b, k, field.get(e, k), field.get(b, k + 1));
    field.set(b, k, field.divide(field.get(b, k), field.get(d, k)));
  }
}

/**
 * Solves a tridiagonal system with partial pivoting. The subdiagonal is c(2..n), the diagonal d and the
 * superdiagonal e(1..n-1); all three are destroyed. x replaces b.
 *
 * @returns `info`: 0, or the step at which the pivot was zero and the work stopped.
 */
export function sgtsl(n: number, c: Float64Array, d: Float64Array, e: Float64Array, b: Float64Array): number {
  return solveGeneral('sgtsl', REAL, n, c, d, e, b);
}

/** `sgtsl` for a complex matrix. */
export function cgtsl(n: number, c: Float64Array, d: Float64Array, e: Float64Array, b: Float64Array): number {
  return solveGeneral('cgtsl', COMPLEX, n, c, d, e, b);
}

/** Solves a positive definite tridiagonal system with diagonal d, which is destroyed, and superdiagonal e(1..n-1). */
export function sptsl(n: number, d: Float64Array, e: Float64Array, b: Float64Array): void {
  solvePositive('sptsl', REAL, n, d, e, b);
}

/** `sptsl` for a Hermitian matrix. d is a complex array too. */
export function cptsl(n: number, d: Float64Array, e: Float64Array, b: Float64Array): void {
  solvePositive('cptsl', COMPLEX, n, d, e, b);
}
