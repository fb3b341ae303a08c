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
function chooseRadices(n: number): number[] | undefined {
  const odd: number[] = [];
  let twos = 0;
  for (; n % 2 === 0; n /= 2) twos++;
  for (let radix = 3; n > 1; radix += 2) {
    if (radix > LARGEST_RADIX) return undefined;
    for (; n % radix === 0; n /= radix) odd.push(radix);
  }
  // A 2 that joins a 3 or a 5 needs no pass and no twiddle factors of its own. The others go in pairs.
  const partners = odd.filter((radix) => radix <= 5).length;
  let joined = Math.min(twos, partners);
  if (joined > 0 && (twos - joined) % 2 === 1) joined--;
  const radices = odd.map((radix, k) => (k < partners && k >= partners - joined ? 2 * radix : radix));
  for (twos -= joined; twos > 0; twos -= 2) radices.push(twos === 1 ? 2 : 4);
  // The last pass has no twiddle factors, which saves most with the largest radix.
  return radices.sort((x, y) => x - y);
}

let lastLength = 0;
let lastRadices: readonly number[] | undefined;

/** As `chooseRadices`, remembering the last answer, since transforms come in runs of one length. */
export function radicesOf(n: number): readonly number[] | undefined {
  if (n !== lastLength) [lastLength, lastRadices] = [n, chooseRadices(n)];
  return lastRadices;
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

/** For a length that `radicesOf` accepts. `work` is room for n elements; it may be x, but y is apart from both. */
export function mixedRadix(scratch: Scratch, n: number, sign: number, x: number, work: number, y: number): void {
  const radices = radicesOf(n) as number[];
  const startsInY = radices.length % 2 === 1;
  const spare = startsInY || work !== x ? work : scratch.bytes(16 * n);
  let table = tableAddress(scratch, mixedRadixTable, n);
  let from = x;
  let to = startsInY ? y : spare;
  let done = 1;
  for (const radix of radices) {
    fftKernel().mixedRadixPass(n, radix, done, sign, from, to, table);
    table += 16 * rootCount(radix, n / done);
    done *= radix;
    from = to;
    to = to === y ? spare : y;
  }
}
