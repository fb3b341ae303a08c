// Plans a transform whose length has only small prime factors, as one pass for each factor (Cooley and Tukey, 1965).
// Each pass copies from one array to another, so that the results end up in order (Stockham's method, in Cochran and
// others, 1967). The passes are in kernels/fft/mixed-radix.ts.

import type { Scratch } from '@coslib/word/library';
import { fftKernel } from '../../generated/fft.ts';
import { storeRoot } from './roots.ts';
import { type TableRecipe, tableAddress } from './tables.ts';

/** A pass costs in proportion to its radix; above this, a convolution is quicker. */
const LARGEST_RADIX = 61;

/** The radices of n's passes, or undefined if it has too large a prime factor. */
export function radicesOf(n: number): number[] | undefined {
  const radices: number[] = [];
  for (let radix = 4; n > 1; radix = radix === 4 ? 2 : (radix + 1) | 1) {
    if (radix > LARGEST_RADIX) return undefined;
    for (; n % radix === 0; n /= radix) radices.push(radix);
  }
  return radices;
}

/** The number of roots in a pass's table, when `rest` is the product of its radix and the later ones. */
function rootCount(radix: number, rest: number): number {
  return radix + (rest / radix) * (radix - 1);
}

const mixedRadixTable: TableRecipe = {
  // The passes' twiddle factors add up to n - 1.
  size: (n: number): number => 2 * (radicesOf(n) as number[]).reduce((total, radix) => total + radix, n),
  fill(table: Float64Array, n: number): void {
    let at = 0;
    let rest = n;
    for (const radix of radicesOf(n) as number[]) {
      for (let k = 0; k < radix; k++, at += 2) storeRoot(table, at, k, radix);
      for (let run = 0; run < rest / radix; run++) {
        for (let k = 1; k < radix; k++, at += 2) storeRoot(table, at, run * k, rest);
      }
      rest /= radix;
    }
  },
};

export function mixedRadix(scratch: Scratch, n: number, radices: number[], sign: number, x: number, y: number): void {
  const spare = scratch.bytes(16 * n);
  let table = tableAddress(scratch, mixedRadixTable, n);
  let from = x;
  let to = radices.length % 2 === 1 ? y : spare;
  let done = 1;
  for (const radix of radices) {
    fftKernel().mixedRadixPass(n, radix, done, sign, from, to, table);
    table += 16 * rootCount(radix, n / done);
    done *= radix;
    from = to;
    to = to === y ? spare : y;
  }
}
