// Unchecked transforms of any length: y(k) = sum of x(j) exp(sign 2 pi i jk / n). x and y may overlap in any way.
import { type Scratch, viewAt, withScratch } from '@coslib/word/library';
import { fftKernel } from '../../generated/fft.ts';
import { chirpTransform } from './chirp.ts';
import { mixedRadix, radicesOf } from './mixed-radix.ts';
import { isPowerOfTwo, LEAST_POWER_OF_TWO, powerOfTwoTable } from './power-of-two.ts';
import { storeRoot } from './roots.ts';
import { staged, type Transform } from './staged-transform.ts';
import { type TableRecipe, tableAddress } from './tables.ts';

/** Input, output and table of a longer transform cannot fit in the shared memory. */
export const LONGEST_TRANSFORM: number = 0x400_0000;

/** The first quarter of the roots of order n. */
const realTable: TableRecipe = {
  size: (n: number): number => 2 * Math.floor(n / 4) + 2,
  fill(table: Float64Array, n: number): void {
    for (let k = 0; 4 * k <= n; k++) storeRoot(table, 2 * k, k, n);
  },
};

/** The complex transform in the shared memory. `work` is room for n elements; it may be x, but y is apart from both. */
export function transformAt(scratch: Scratch, n: number, sign: number, x: number, work: number, y: number): void {
  if (n >= LEAST_POWER_OF_TWO && isPowerOfTwo(n)) {
    fftKernel().powerOfTwo(n, sign, x, work, y, tableAddress(scratch, powerOfTwoTable, n));
  } else if (n === 1) {
    viewAt(Float64Array, y, 2).set(viewAt(Float64Array, x, 2));
  } else if (radicesOf(n)) {
    mixedRadix(scratch, n, sign, x, work, y);
  } else {
    chirpTransform(scratch, n, sign, x, y);
  }
}

export function complexToComplex(n: number, sign: number, x: Float64Array, y: Float64Array): void {
  staged(transformAt, n, sign, x, 2 * n, y, 2 * n);
}

/** Elements 0 to n/2 of the transform of n reals, times `scale`. */
export function realToComplex(n: number, sign: number, scale: number, x: Float64Array, y: Float64Array): void {
  if (n % 2 === 0) {
    const byHalves: Transform = (scratch, _n, _sign, from, work, to): void => {
      transformAt(scratch, n / 2, sign, from, work, to);
      fftKernel().splitHalves(n / 2, sign, scale, to, tableAddress(scratch, realTable, n));
    };
    staged(byHalves, n, sign, x, n, y, n + 2);
    return;
  }
  withScratch((scratch) => {
    const signal = scratch.array(Float64Array, 2 * n).fill(0);
    const spectrum = scratch.array(Float64Array, 2 * n);
    for (let j = 0; j < n; j++) signal[2 * j] = x[j];
    transformAt(scratch, n, sign, signal.byteOffset, signal.byteOffset, spectrum.byteOffset);
    for (let k = 0; k <= n; k++) y[k] = scale * spectrum[k];
    y[1] = 0;
  });
}

function toRealsByHalves(scratch: Scratch, n: number, sign: number, x: number, work: number, y: number): void {
  fftKernel().joinHalves(n / 2, sign, x, work, tableAddress(scratch, realTable, n));
  transformAt(scratch, n / 2, sign, work, work, y);
}

/** The n reals from elements 0 to n/2 of a conjugate-symmetric x. Imaginary parts that must be 0 are not read. */
export function complexToReal(n: number, sign: number, x: Float64Array, y: Float64Array): void {
  if (n % 2 === 0) {
    staged(toRealsByHalves, n, sign, x, n + 2, y, n);
    return;
  }
  withScratch((scratch) => {
    const spectrum = scratch.array(Float64Array, 2 * n);
    const signal = scratch.array(Float64Array, 2 * n);
    spectrum.set(x.subarray(0, n + 1));
    spectrum[1] = 0;
    for (let k = 1; 2 * k < n; k++) {
      spectrum[2 * (n - k)] = x[2 * k];
      spectrum[2 * (n - k) + 1] = -x[2 * k + 1];
    }
    transformAt(scratch, n, sign, spectrum.byteOffset, spectrum.byteOffset, signal.byteOffset);
    for (let j = 0; j < n; j++) y[j] = signal[2 * j];
  });
}
