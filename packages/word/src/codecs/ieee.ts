// Rounding a wide real to IEEE 754 binary32 or binary64.
import type { Tally } from './placement.ts';
import { scale } from './powers.ts';
import { INFINITE, NOT_A_NUMBER, OVERFLOWED, type Rounding, type WideReal } from './wide-real.ts';

function magnitudeOf(real: WideReal, single: boolean, rounding: Rounding, tally: Tally): number {
  if (real.state === INFINITE) return Number.POSITIVE_INFINITY;
  if (real.state === OVERFLOWED) {
    tally.overflows++;
    return Number.POSITIVE_INFINITY;
  }
  if (real.high === 0) return 0;
  real.round(single ? Math.min(24, real.exponent + 149) : Math.min(53, real.exponent + 1074), rounding);
  if (real.high === 0) {
    tally.underflows++;
    return 0;
  }
  if (real.exponent <= (single ? 128 : 1024)) return scale(real.high + real.low / 2 ** 48, real.exponent - 48);
  tally.overflows++;
  if (rounding.startsWith('nearest') || real.isDirectedOutward(rounding)) return Number.POSITIVE_INFINITY;
  return single ? 2 ** 128 - 2 ** 104 : Number.MAX_VALUE;
}

/** Rounds `real` in place, and gives its value. */
export function toIeee(real: WideReal, single: boolean, rounding: Rounding, tally: Tally): number {
  if (real.state === NOT_A_NUMBER) return Number.NaN;
  const magnitude = magnitudeOf(real, single, rounding, tally);
  return real.negative ? -magnitude : magnitude;
}

/** Stores the nearest number at `at`, and what remains after it. */
export function toDoubleDouble(real: WideReal, pairs: Float64Array, at: number, tally: Tally): void {
  const { negative, exponent, high, low } = real;
  const hi = toIeee(real, false, 'nearest-even', tally);
  pairs[at] = hi;
  pairs[at + 1] = 0;
  if (hi === 0 || !Number.isFinite(hi)) return;
  const rest = high - scale(Math.abs(hi), 48 - exponent) + low / 2 ** 48;
  pairs[at + 1] = scale(negative ? -rest : rest, exponent - 48) + 0;
}
