// Checks the arguments that LINPACK's routines have in common, and describes the matrix that they hold.
import { checkArray, checkRange } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { bandLayout, Columns, packedLayout } from '../../algorithms/factor/columns.ts';
import { checkMatrix } from '../../arguments/checks.ts';

export type Stored = 'all' | 'upper' | 'lower';

/** `name` is the array's; its leading dimension is named after it, and its order is `orderName`. */
export function fullStorage<T>(
  routine: string,
  field: Field<T>,
  a: Float64Array,
  ld: number,
  n: number,
  stored: Stored,
  name = 'a',
  orderName = 'n',
): Columns<T> {
  checkRange(routine, orderName, n, 0);
  checkMatrix(routine, name, a, `ld${name}`, ld, n, n, field.width);
  const above = stored === 'lower' ? 0 : n;
  const below = stored === 'upper' ? 0 : n;
  return new Columns(routine, field, a, n, { above, below, offset: 0, step: ld, packed: false });
}

export function packedStorage<T>(routine: string, field: Field<T>, ap: Float64Array, n: number): Columns<T> {
  checkRange(routine, 'n', n, 0);
  checkArray(routine, 'ap', ap, Float64Array, (field.width * n * (n + 1)) / 2);
  return new Columns(routine, field, ap, n, packedLayout(n));
}

/** The diagonal and the m above it. */
export function upperBandStorage<T>(
  routine: string,
  field: Field<T>,
  abd: Float64Array,
  lda: number,
  n: number,
  m: number,
): Columns<T> {
  checkRange(routine, 'n', n, 0);
  checkRange(routine, 'm', m, 0);
  checkMatrix(routine, 'abd', abd, 'lda', lda, m + 1, n, field.width);
  return new Columns(routine, field, abd, n, bandLayout(lda, m, 0));
}

/** A band with room for the ml more diagonals that row exchanges fill in above it. */
export function generalBandStorage<T>(
  routine: string,
  field: Field<T>,
  abd: Float64Array,
  lda: number,
  n: number,
  ml: number,
  mu: number,
): Columns<T> {
  checkRange(routine, 'n', n, 0);
  checkRange(routine, 'ml', ml, 0);
  checkRange(routine, 'mu', mu, 0);
  checkMatrix(routine, 'abd', abd, 'lda', lda, 2 * ml + mu + 1, n, field.width);
  return new Columns(routine, field, abd, n, bandLayout(lda, ml + mu, ml));
}

/** Requires a vector with one element for each column of `a`. */
export function checkVectorFor<T>(a: Columns<T>, name: string, vector: Float64Array): void {
  checkArray(a.routine, name, vector, Float64Array, a.field.width * a.n);
}

/** Requires an array that the job calls for, and returns it. */
export function required(routine: string, name: string, array: Float64Array | undefined, length: number): Float64Array {
  checkArray(routine, name, array as Float64Array, Float64Array, length);
  return array as Float64Array;
}

/** Which of the `count` decimal digits of `job` are not 0, from the left. */
export function jobDigits(routine: string, job: number, count: number): boolean[] {
  checkRange(routine, 'job', job, 0, 10 ** count - 1);
  return Array.from(String(job).padStart(count, '0'), (digit) => digit !== '0');
}
