import { storeRoot } from './roots.ts';
import type { TableRecipe } from './tables.ts';

export const LEAST_POWER_OF_TWO = 16;

export function isPowerOfTwo(n: number): boolean {
  return n > 0 && (n & (n - 1)) === 0;
}

/** For each radix-4 pass and each two adjacent k: the cosines, then the sines, of w^k, of w^2k and of w^3k. */
export const powerOfTwoTable: TableRecipe = {
  size: (n: number): number => 2 * n,
  fill(table: Float64Array, n: number): void {
    let at = 0;
    for (let quarter = Math.clz32(n) % 2 === 0 ? 8 : 4; quarter < n; quarter *= 4) {
      for (let k = 0; k < quarter; k += 2) {
        for (let power = 1; power <= 3; power++, at += 4) {
          storeRoot(table, at, power * k, 4 * quarter, 2);
          storeRoot(table, at + 1, power * (k + 1), 4 * quarter, 2);
        }
      }
    }
  },
};
