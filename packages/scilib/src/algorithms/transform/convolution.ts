// Part of the convolution of two real signals: `count` of the sums over j of x[j] y[k - j], from k = `first` on.
import { withScratch } from '@coslib/word/library';
import { filterKernel } from '../../generated/filter.ts';
import { exponentOf, shifted } from '../dense/exponents.ts';
import { copyLine } from '../dense/matrix.ts';
import { columnOf, largestMagnitude } from '../dense/scaling.ts';
import { dot } from '../vector/strided.ts';
import { slideFilter } from './sliding.ts';
import { complexToReal, realToComplex } from './transforms.ts';

/** The kernel makes this many sums at once. */
const GROUP = 12;

/**
 * For a finite y, x can be given zeros at both ends, and the kernel then makes the sums at the edges too. Each group of
 * them skips the terms that meet only zeros. Returns false, with nothing done, if y is not finite.
 */
function convolvePadded(x: Float64Array, y: Float64Array, first: number, result: Float64Array): boolean {
  const n = x.length;
  const m = y.length;
  return withScratch((scratch) => {
    const taps = scratch.array(Float64Array, m);
    let faults = 0;
    for (let j = 0; j < m; j++) {
      taps[m - 1 - j] = y[j];
      faults += y[j] - y[j];
    }
    if (faults !== 0) return false;
    const padded = scratch.array(Float64Array, n + 2 * GROUP);
    for (let i = 0; i < GROUP; i++) padded[i] = padded[GROUP + n + i] = 0;
    copyLine(x, 0, padded, GROUP, n);
    const sums = scratch.array(Float64Array, result.length + GROUP);
    for (let done = 0; done < result.length; done += GROUP) {
      const start = first + done - m + 1;
      const from = Math.max(0, 1 - GROUP - start);
      const data = padded.byteOffset + 8 * (GROUP + start + from);
      filterKernel().correlate(
        GROUP,
        Math.min(m, n - start) - from,
        taps.byteOffset + 8 * from,
        data,
        sums.byteOffset + 8 * done,
      );
    }
    if (result.length < 256) for (let k = 0; k < result.length; k++) result[k] = sums[k];
    else copyLine(sums, 0, result, 0, result.length);
    return true;
  });
}

/** Each sum is accurate beside its own terms, and a NaN spoils only those that it is part of. x is the longer. */
export function convolveDirectly(x: Float64Array, y: Float64Array, first: number, count: number): Float64Array {
  const [result, m, end] = [new Float64Array(count), y.length, first + count];
  // Beside a much longer x, the edges are too small a part to be worth a copy of it.
  if (x.length <= 4096 + 16 * m && convolvePadded(x, y, first, result)) return result;
  // From `inner` up to `outer`, all of y lies over x.
  const [inner, outer] = [Math.max(first, m - 1), Math.min(end, x.length)];
  const atEdge = (k: number): void => {
    const from = Math.max(0, k - m + 1);
    result[k - first] = dot(Math.min(k + 1, x.length) - from, x, from, 1, y, k - from, -1);
  };
  for (let k = first; k < Math.min(inner, end); k++) atEdge(k);
  if (outer > inner)
    slideFilter(m, (j) => y[m - 1 - j], x.subarray(inner - m + 1), outer - inner, result.subarray(inner - first));
  for (let k = Math.max(outer, inner); k < end; k++) atEdge(k);
  return result;
}

/** Each sum is accurate beside the largest. x is the longer, and is taken in blocks whose results overlap and add. */
export function convolveByTransforms(x: Float64Array, y: Float64Array, first: number, count: number): Float64Array {
  const n = 2 ** Math.ceil(Math.log2(Math.min(x.length, 3 * y.length + 1024) + y.length));
  const step = n - y.length + 1;
  const [ofX, ofY] = [x, y].map((values) => exponentOf(largestMagnitude(columnOf(values, 0, values.length)) || 1));
  const spectrumOf = (values: Float64Array, exponent: number, into: Float64Array): void => {
    for (let i = 0; i < n; i++) into[i] = i < values.length ? shifted(values[i], -exponent) : 0;
    realToComplex(n, -1, 1, into, into);
  };
  const [filter, work, result] = [n + 2, n + 2, count].map((length) => new Float64Array(length));
  spectrumOf(y, ofY, filter);
  for (let start = 0; start < x.length; start += step) {
    spectrumOf(x.subarray(start, start + step), ofX, work);
    for (let k = 0; k <= n; k += 2) {
      const re = work[k] * filter[k] - work[k + 1] * filter[k + 1];
      work[k + 1] = work[k] * filter[k + 1] + work[k + 1] * filter[k];
      work[k] = re;
    }
    complexToReal(n, 1, work, work);
    for (let k = Math.max(first, start); k < Math.min(first + count, start + n); k++)
      result[k - first] += work[k - start];
  }
  return result.map((value) => shifted(value / n, ofX + ofY));
}
