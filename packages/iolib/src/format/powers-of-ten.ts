// Fast scaling by powers of ten, which conversion between binary and decimal rests on. Up to 10^22 a power is exact, so
// one multiplication or division rounds correctly (Clinger, 1990). Beyond that, a power is kept as the sum of two
// numbers, and the product's rounding error is recovered by splitting the factors into halves (Dekker, 1971). A result
// too near a tie to be sure of is left to slower, exact arithmetic.
import { splitNumber } from './digits.ts';

const LARGEST_POWER = 308;
const EXACT_POWERS = 22;
/** Within these, no partial product overflows or loses bits to underflow. */
const SAFE_POWERS = 270;
/** Splits a number into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;
/** Far more than the relative error of what is left over from a product. */
const MARGIN = 1 + 2 ** -20;

let powers: Float64Array | undefined;
/** Each power from -SAFE_POWERS up as a pair, the nearest number and the rest, found when first needed. */
let pairs: Float64Array | undefined;
let bits: DataView | undefined;

function tabulate(): Float64Array {
  powers = Float64Array.from({ length: 2 * LARGEST_POWER + 1 }, (_, i) => Number(`1e${i - LARGEST_POWER}`));
  return powers;
}

/** `value * 10^power` with at most two roundings, or NaN for a power out of range. */
export function timesPowerOfTen(value: number, power: number): number {
  const table = powers ?? tabulate();
  return Math.abs(power) < LARGEST_POWER ? value * table[power + LARGEST_POWER] : Number.NaN;
}

/** The floor of `log10(magnitude)`, but perhaps one out right beside a power of ten, or for a subnormal number. */
export function decadeOf(magnitude: number): number {
  bits ??= new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, magnitude);
  const below = Math.floor(((bits.getUint16(0) >> 4) - 1023) * Math.LOG10E * Math.LN2) | 0;
  return below + Number(magnitude >= timesPowerOfTen(1, below + 1));
}

/** What `nearest` lacks of `whole * 10^tens`. */
export function remainderOf(whole: bigint, tens: number, nearest: number): number {
  // Both terms of the difference are made whole by the same power of ten.
  const { coefficient, power } = splitNumber(nearest);
  const scale = Math.max(0, -power, -tens);
  const wanted = whole * 10n ** BigInt(tens + scale);
  const got = (coefficient * 5n ** BigInt(scale)) << BigInt(power + scale);
  return Number(`${wanted - got}e${-scale}`);
}

/** The number nearest to `whole * 10^power`, for `whole` below 2^53; NaN if floating point cannot be sure of it. */
export function nearestProduct(whole: number, power: number): number {
  if (Math.abs(power) <= EXACT_POWERS) {
    return power < 0 ? whole / timesPowerOfTen(1, -power) : timesPowerOfTen(whole, power);
  }
  if (Math.abs(power) > SAFE_POWERS) return Number.NaN;
  pairs ??= new Float64Array(2 * (2 * SAFE_POWERS + 1));
  const at = 2 * (power + SAFE_POWERS);
  if (pairs[at] === 0) {
    pairs[at] = Number(`1e${power}`);
    pairs[at + 1] = remainderOf(1n, power, pairs[at]);
  }
  const ten = pairs[at];
  const wholeHigh = SPLITTER * whole - (SPLITTER * whole - whole);
  const tenHigh = SPLITTER * ten - (SPLITTER * ten - ten);
  const wholeLow = whole - wholeHigh;
  const tenLow = ten - tenHigh;
  const product = whole * ten;
  const roundingError = wholeHigh * tenHigh - product + wholeHigh * tenLow + wholeLow * tenHigh + wholeLow * tenLow;
  const correction = roundingError + whole * pairs[at + 1];
  const nearest = product + correction;
  const leftOver = product - nearest + correction;
  return nearest + leftOver * MARGIN === nearest ? nearest : Number.NaN;
}
