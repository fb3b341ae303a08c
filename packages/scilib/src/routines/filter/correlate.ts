import { checkArray, checkInteger } from '@coslib/word/library';
import { slideFilter } from '../../algorithms/transform/sliding.ts';
import { overlap } from '../../algorithms/vector/overlap.ts';

/** Both filters, of whose m coefficients `a` holds the first `given`; the others mirror them. */
function slide(
  routine: string,
  a: Float64Array,
  given: number,
  m: number,
  d: Float64Array,
  n: number,
  o: Float64Array,
): void {
  checkInteger(routine, 'n', n);
  const count = m > 0 ? n - m + 1 : 0;
  checkArray(routine, 'a', a, Float64Array, given);
  checkArray(routine, 'd', d, Float64Array, n);
  checkArray(routine, 'o', o, Float64Array, count);
  if (count <= 0) return;

  // Outputs that start no later than the data overwrite only what has been used.
  const data = o.byteOffset > d.byteOffset && overlap(d, n, o, count) ? d.slice(0, n) : d;
  slideFilter(m, (j) => a[j < given ? j : m - 1 - j], data, count, o);
}

/**
 * o(k) = sum over j = 1..m of a(j) d(k+j-1), for k = 1..n-m+1: a correlation, so a is not reversed and d is not
 * padded. With m > n nothing is stored. o may overlap a or d.
 */
export function filterg(a: Float64Array, m: number, d: Float64Array, n: number, o: Float64Array): void {
  checkInteger('filterg', 'm', m);
  slide('filterg', a, m, m, d, n, o);
}

/** `filterg` for a symmetric filter of full length m, of which a holds the first ceil(m/2) coefficients. */
export function filters(a: Float64Array, m: number, d: Float64Array, n: number, o: Float64Array): void {
  checkInteger('filters', 'm', m);
  slide('filters', a, Math.ceil(m / 2), m, d, n, o);
}
