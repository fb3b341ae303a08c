// Converts between two ways to hold the Householder reflection that takes x to (beta, 0, ..., 0). EISPACK stores the
// vector u, which is x with beta taken from its first element. The engines keep v = u / u(1) and a factor tau, for I -
// tau v vᴴ. The two are linked by u(1) = -tau beta.
import { divideVector, type Field } from '../../algorithms/dense/field.ts';
import { elementOf } from '../../algorithms/dense/field-elements.ts';
import { indexOf } from '../../algorithms/dense/field-matrix.ts';
import type { Reflectors } from '../../algorithms/eigen/householder-reductions.ts';

/** Turns reflector k into u below the diagonal, where beta stays, and returns u's first element. */
export function storeReflector<T>(field: Field<T>, { v, tau }: Reflectors, k: number): T {
  const head = field.times(elementOf(field, v, k, k), -tau[k]);
  field.scale(v.rows - k - 1, head, v.data, indexOf(v, k + 1, k), 1);
  return head;
}

/** Turns the u that lies below the diagonal of column k, under the given first element, back into a reflector. */
export function restoreReflector<T>(field: Field<T>, { v, tau }: Reflectors, k: number, head: T): void {
  const [length, tail] = [v.rows - k - 1, indexOf(v, k + 1, k)];
  if (field.size(head) === 0) return;
  divideVector(field, length, head, v.data, tail, 1);
  tau[k] = 2 / (1 + field.norm(length, v.data, tail, 1) ** 2);
}
