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
 * Slides a filter along data: o(k) = the sum over j = 1..m of a(j) d(k+j-1). This is a correlation: reverse the filter
 * for a convolution. The data are not padded, so with m > n, or m < 1, nothing is stored.
 *
 * @param a The m coefficients of the filter.
 * @param m The length of the filter.
 * @param d The n data.
 * @param n How many data there are.
 * @param o Receives the n - m + 1 results. It may overlap `a` or `d`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function filterg(a: Float64Array, m: number, d: Float64Array, n: number, o: Float64Array): void {
  checkInteger('filterg', 'm', m);
  slide('filterg', a, m, m, d, n, o);
}

/**
 * Slides a symmetric filter along data: o(k) = the sum over j = 1..m of a(j) d(k+j-1), where a(m+1-j) = a(j). The data
 * are not padded, so with m > n, or m < 1, nothing is stored.
 *
 * @param a The first ceil(m / 2) coefficients. For an odd m the last of them is the middle one, which counts once.
 * @param m The full length of the filter.
 * @param d The n data.
 * @param n How many data there are.
 * @param o Receives the n - m + 1 results. It may overlap `a` or `d`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function filters(a: Float64Array, m: number, d: Float64Array, n: number, o: Float64Array): void {
  checkInteger('filters', 'm', m);
  slide('filters', a, Math.ceil(m / 2), m, d, n, o);
}
