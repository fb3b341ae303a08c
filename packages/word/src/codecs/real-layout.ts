import type { Tally } from './placement.ts';
import type { Rounding, WideReal } from './wide-real.ts';

/** Reads and writes one real of some format, at bit `at` of `bytes`. */
export interface RealLayout {
  read(bytes: Uint8Array, at: number, real: WideReal): void;
  /** Rounds `real` in place. */
  write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void;
}
