// The transform of Bluestein (1970), for lengths with a large prime factor. As 2jk = j² + k² - (k-j)², with the chirp
// c(j) = exp(i pi j² / n) the transform is c(k) times the convolution of x c with conj c, done at a power of two.

import { type Scratch, withScratch } from '@coslib/word/library';
import { fftKernel } from '../../generated/fft.ts';
import { powerOfTwoTable } from './power-of-two.ts';
import { storeRoot } from './roots.ts';
import { type TableRecipe, tableAddress } from './tables.ts';

/** The chirp is even, so lags n - 1 and 1 - n may share a place. */
function paddedLength(n: number): number {
  return 2 ** (32 - Math.clz32(2 * n - 3));
}

/** With m the padded length: the table for m, the transform of conj c / m, and c. */
const chirpTable: TableRecipe = {
  size: (n: number): number => 4 * paddedLength(n) + 2 * n,
  fill(table: Float64Array, n: number): void {
    const m = paddedLength(n);
    const chirp = table.subarray(4 * m);
    powerOfTwoTable.fill(table, m);
    withScratch((scratch) => {
      const filter = scratch.array(Float64Array, 2 * m).fill(0);
      for (let j = 0; j < n; j++) {
        storeRoot(chirp, 2 * j, (j * j) % (2 * n), 2 * n);
        const mirror = (m - j) % m;
        filter[2 * j] = filter[2 * mirror] = chirp[2 * j] / m;
        filter[2 * j + 1] = filter[2 * mirror + 1] = -chirp[2 * j + 1] / m;
      }
      fftKernel().powerOfTwo(m, -1, filter.byteOffset, filter.byteOffset, table.byteOffset + 16 * m, table.byteOffset);
    });
  },
};

/** An even filter's conjugate has the conjugate transform, so one table serves both signs. */
export function chirpTransform(scratch: Scratch, n: number, sign: number, x: number, y: number): void {
  const { multiplyElements, powerOfTwo } = fftKernel();
  const m = paddedLength(n);
  const table = tableAddress(scratch, chirpTable, n);
  const chirp = table + 32 * m;
  const signal = scratch.array(Float64Array, 2 * m).fill(0, 2 * n).byteOffset;
  const spectrum = scratch.bytes(16 * m);
  multiplyElements(n, sign, x, chirp, signal);
  powerOfTwo(m, -1, signal, signal, spectrum, table);
  multiplyElements(m, sign, spectrum, table + 16 * m, spectrum);
  powerOfTwo(m, 1, spectrum, spectrum, signal, table);
  multiplyElements(n, sign, signal, chirp, y);
}
