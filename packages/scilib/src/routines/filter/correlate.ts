import { addressOf, checkArray, checkInteger, copyIn, copyOut, withScratch } from '@coslib/word/library';
import { overlap } from '../../algorithms/vector/overlap.ts';
import { filterKernel } from '../../generated/filter.ts';

/** Outputs are made this many at a time, so that copies stay in the cache and data of any length fits. */
const BLOCK_OUTPUTS = 3072;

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
  const dataAddress = addressOf(data);
  const outputAddress = addressOf(o);
  withScratch((scratch) => {
    const taps = scratch.array(Float64Array, m);
    for (let j = 0; j < m; j++) taps[j] = a[j < given ? j : m - 1 - j];
    const block = Math.min(count, BLOCK_OUTPUTS);
    const window = dataAddress === 0 ? scratch.bytes(8 * (block + m - 1)) : 0;
    for (let start = 0, results = scratch.bytes(8 * block); start < count; start += block) {
      const size = Math.min(block, count - start);
      if (dataAddress === 0) copyIn(data, start, size + m - 1, window);
      const from = dataAddress === 0 ? window : dataAddress + 8 * start;
      filterKernel().correlate(
        size,
        m,
        taps.byteOffset,
        from,
        outputAddress === 0 ? results : outputAddress + 8 * start,
      );
      if (outputAddress === 0) copyOut(o, start, size, results);
    }
  });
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
