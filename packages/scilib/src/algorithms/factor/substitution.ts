import type { Field } from '../dense/field.ts';
import type { Columns } from './columns.ts';

export type Side = 'upper' | 'lower';

/** Does a solve's divisions for it, so that it can scale the whole vector down first. */
export interface Guard<T> {
  divide(k: number, pivot: T): void;
}

export function divideAt<T>(field: Field<T>, b: Float64Array, k: number, pivot: T, guard?: Guard<T>): void {
  if (guard) guard.divide(k, pivot);
  else field.set(b, k, field.divide(field.get(b, k), pivot));
}

/** b(from up to end) += sign b(k) times those rows of column k. */
export function spreadColumn<T>(
  a: Columns<T>,
  k: number,
  from: number,
  end: number,
  b: Float64Array,
  sign: 1 | -1,
): void {
  const { field } = a;
  field.axpy(end - from, field.times(field.get(b, k), sign), a.data, a.at(from, k), 1, b, from, 1);
}

/** b(k) += sign times the inner product of the rows `from` up to `end` of column k and of b. */
export function gatherColumn<T>(
  a: Columns<T>,
  k: number,
  from: number,
  end: number,
  b: Float64Array,
  sign: 1 | -1,
): void {
  const { field } = a;
  // Zeros at the ends would change the order of the sum, and a band must give the same bits as its full matrix.
  let [first, last] = [from, end];
  while (first < last && field.size(a.get(first, k)) === 0) first++;
  while (first < last && field.size(a.get(last - 1, k)) === 0) last--;
  const product = field.dot(last - first, a.data, a.at(first, k), 1, b, first, 1);
  field.set(b, k, field.add(field.get(b, k), field.times(product, sign)));
}

/** Solves T x = b, or Tᴴ x = b if `adjoint`, for one triangle of `t`. x replaces b. */
export function substitute<T>(t: Columns<T>, side: Side, adjoint: boolean, b: Float64Array, guard?: Guard<T>): void {
  const { field, n } = t;
  const forwards = (side === 'upper') === adjoint;
  for (let step = 0; step < n; step++) {
    const k = forwards ? step : n - 1 - step;
    const from = side === 'upper' ? t.top(k) : k + 1;
    const end = side === 'upper' ? k : t.end(k);
    if (adjoint) gatherColumn(t, k, from, end, b, -1);
    divideAt(field, b, k, adjoint ? field.conjugate(t.get(k, k)) : t.get(k, k), guard);
    if (!adjoint) spreadColumn(t, k, from, end, b, -1);
  }
}
