import { addressOf, copyIn, copyOut, withScratch } from '@coslib/word/library';
import { filterKernel } from '../../generated/filter.ts';

/** Outputs are made this many at a time, so that copies stay in the cache and data of any length fits. */
const BLOCK_OUTPUTS = 3072;

/** o[k] = the sum of tap(j) data[k + j] over j < m, for k < count. `o` must not start within `data`, after its start. */
export function slideFilter(
  m: number,
  tap: (j: number) => number,
  data: Float64Array,
  count: number,
  o: Float64Array,
): void {
  const dataAddress = addressOf(data);
  const outputAddress = addressOf(o);
  withScratch((scratch) => {
    const taps = scratch.array(Float64Array, m);
    for (let j = 0; j < m; j++) taps[j] = tap(j);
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
