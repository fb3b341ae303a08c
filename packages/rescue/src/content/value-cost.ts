// How many bits it takes to write down a list of numbers, for someone who expects measurements.
//
// Measurements are of ordinary size, lie near their neighbours or near some level, and often have fewer digits than
// their format could hold. Each value is written as its difference from a forecast: the difference's power of two, which
// is cheap if it is a common one, then the bits from there down to the last that matters. The forecast is zero, the
// median or the value before, whichever is cheapest.

import { extremesOf, medianOf } from './order.ts';
import { scratch } from './scratch.ts';
import { log2, symbolCost } from './symbol-cost.ts';

/** The power of two of a format's last bit, for a value whose first bit is at `exponent`. */
export type LastBit = (exponent: number) => number;

/** Values, with the powers of two of each one's first bit and of the last that matters. */
interface Digits {
  readonly values: Float64Array;
  readonly exponents: Int32Array;
  readonly last: Float64Array;
}

const LOWEST = -1100;
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const powers = /* @__PURE__ */ new Int32Array(-2 * LOWEST);
const exponentSpace = /* @__PURE__ */ scratch(Int32Array);
const lastSpace = /* @__PURE__ */ scratch(Float64Array);

function exponentOf(value: number): number {
  float.setFloat64(0, value, true);
  return ((float.getInt32(4, true) >> 20) & 0x7ff) - 1023;
}

function lowestSetBit(value: number): number {
  const exponent = exponentOf(value);
  const low = float.getInt32(0, true);
  const word = low || float.getInt32(4, true) | 0x10_0000;
  return exponent - (low ? 52 : 20) + 31 - Math.clz32(word & -word);
}

/** The median of the values' powers of two. */
function typicalExponent(values: Float64Array): number {
  let least = powers.length;
  let most = 0;
  for (let i = 0; i < values.length; i++) {
    const index = exponentOf(values[i]) - LOWEST;
    powers[index]++;
    if (index < least) least = index;
    if (index > most) most = index;
  }
  let index = least;
  for (let seen = powers[index]; seen <= values.length >> 1; seen += powers[index]) index++;
  powers.fill(0, least, most + 1);
  return index + LOWEST;
}

/** The bits to name the size of a list's values. Reals of 0.001 to 100,000 and integers up to 65,535 are ordinary. */
function sizeCost(exponent: number, isReal: boolean): number {
  if (!isReal) return 4.5 + 0.5 * Math.max(0, exponent - 15);
  const excess = Math.max(0, exponent - 16, -10 - exponent);
  return 5.3 + Math.min(0.3 * excess, 10 + 0.1 * excess);
}

/** Few quantities vary only in their third digit. */
function narrownessCost([least, most]: readonly [number, number], typical: number): number {
  const range = most - least;
  return range > 0 ? 1.2 * Math.max(0, typical - Math.log2(range) - 3.5) : 0;
}

/** The part of the cost of some reals that comes from their level and their spread, and not from how many they are. */
export function levelCostOf(values: Float64Array, lastBit: LastBit): number {
  if (values.length === 0) return 0;
  const typical = typicalExponent(values);
  return sizeCost(typical, true) + narrownessCost(extremesOf(values), typical) + typical - lastBit(typical);
}

/** The bits for one value by itself. One with few decimal digits is cheap, and one like -999 or 32767 cheaper. */
export function singleCost(value: number, lastBit: LastBit | undefined, isFill: boolean): number {
  const exponent = exponentOf(value);
  const last = lastBit?.(exponent) ?? 0;
  let bits = exponent - last;
  let isRound = false;
  for (let digits = 1; lastBit && digits <= 6 && !isRound; digits++) {
    const rounded = Number(value.toPrecision(digits));
    isRound = Math.abs(rounded - value) <= 2 ** last;
    if (isRound) bits = Math.min(bits + 1, /^-?9\.9+e/.test(rounded.toExponential()) ? 3 : 3.3 * digits + 1);
  }
  const size = Math.abs(value);
  const isLimit = [size, size + 1].some((limit) => Math.log2(limit) % 8 === 0 || Math.log2(limit) % 8 === 7);
  if (isFill && !lastBit && (isLimit || /^9{2,}$/.test(String(size)))) return 7;
  return 1 + bits + Math.min(sizeCost(exponent, lastBit !== undefined), isFill && isRound ? 8 : 99);
}

/** Whether every value is a decimal of so many places, as nearly as its format could hold one. */
function hasPlaces({ values, exponents, last }: Digits, places: number): boolean {
  const scale = 10 ** places;
  for (let i = 0; i < values.length; i++) {
    const scaled = values[i] * scale;
    if (Math.abs(scaled - Math.round(scaled)) > scale * 2 ** Math.max(last[i], exponents[i] - 51)) return false;
  }
  return true;
}

/** Where the values' set bits end: the `lowest` of all, the `widest` span in one, and how many are nearly `full`. */
function setBitsOf({ values, exponents }: Digits): { lowest: number; widest: number; full: number } {
  let lowest = -LOWEST;
  let widest = 0;
  let full = 0;
  for (let i = 0; i < values.length; i++) {
    const low = lowestSetBit(values[i]);
    lowest = Math.min(lowest, low);
    widest = Math.max(widest, exponents[i] - low);
    if (exponents[i] - low >= 45) full++;
  }
  return { lowest, widest, full };
}

/** Raises each value's `last` bit as far as all the values allow, and returns the bits that it takes to say so. */
function coarsen(digits: Digits): number {
  const { values, exponents, last } = digits;
  const { lowest, widest, full } = setBitsOf(digits);
  // Of a double-precision real only the first 53 bits can be seen, but its second word has a form that vouches for it.
  const isDouble = exponents[0] - last[0] > 64;
  const places = lowest < 0 ? [1, 2, 3, 4, 5].find((count) => hasPlaces(digits, count)) : undefined;
  const decimalBit = -(places ?? 0) * Math.log2(10) - 1;
  // The last bit may be left alone, or be at one place in all values, or so far below the first, or a decimal's.
  const lastOf = (choice: number, i: number): number => {
    if (choice < 2) return choice === 0 ? LOWEST : lowest;
    return choice === 2 ? exponents[i] - widest : decimalBit - Math.max(last[i], exponents[i] - 51) + last[i];
  };
  const costs = [
    0,
    // A number holds 53 bits, so the last bits of a wider format may have been rounded away.
    2 * full > values.length ? Number.POSITIVE_INFINITY : lowest === 0 ? 2 : 6 + 0.5 * Math.min(8, Math.abs(lowest)),
    // Short reals that were widened have 24 bits.
    widest >= 45 && !isDouble ? Number.POSITIVE_INFINITY : widest >= 20 && widest < 24 ? 4 : 10,
    // Any value within the tolerance of a decimal passes for it, and it takes bits to say which.
    places ? 2 + places : Number.POSITIVE_INFINITY,
  ];
  const totals = costs.map((cost, choice) => {
    if (cost === Number.POSITIVE_INFINITY) return cost;
    let total = cost;
    for (let i = 0; i < last.length; i++) total -= Math.max(last[i], lastOf(choice, i));
    return total;
  });
  const best = totals.indexOf(Math.min(...totals));
  for (let i = 0; best > 0 && i < last.length; i++) last[i] = Math.max(last[i], lastOf(best, i));
  return costs[best];
}

/**
 * The bits for the values less `level`; or if `from` is 1, for all but the first less the one before. If `isRelative`,
 * a difference is measured against the value before, as suits a quantity that spans many powers of ten.
 */
function differenceCost({ values, exponents, last }: Digits, level: number, from: 0 | 1, isRelative = false): number {
  let bits = 0;
  let negative = 0;
  let exact = 0;
  let least = powers.length;
  let most = 0;
  for (let i = from; i < values.length; i++) {
    const difference = values[i] - (from === 0 ? level : values[i - 1]);
    if (difference === 0) {
      exact++;
      continue;
    }
    const exponent = exponentOf(difference);
    const index = exponent - (isRelative ? exponents[i - 1] : 0) - LOWEST;
    powers[index]++;
    if (index < least) least = index;
    if (index > most) most = index;
    negative += +(difference < 0);
    // After an outlier, it is cheaper to give the value afresh.
    const digits = Math.min(exponent, exponents[i] + 10) - last[i];
    if (digits > 0) bits += digits;
  }
  const counts = [exact];
  for (let index = least, before = least - 1; index <= most; index++) {
    if (powers[index] === 0) continue;
    counts.push(powers[index]);
    bits += 0.5 + 1.5 * log2(index - before);
    powers[index] = 0;
    before = index;
  }
  return bits + symbolCost(counts) + 1 + symbolCost([negative, values.length - from - exact - negative]);
}

/** The bits for finite values other than zero. They are integers if there is no `lastBit`. */
export function valueCost(values: Float64Array, lastBit: LastBit | undefined): number {
  if (values.length < 2) return values.length === 0 ? 0 : singleCost(values[0], lastBit, false);
  const exponents = exponentSpace(values.length);
  const last = lastSpace(values.length);
  let bits = 0;
  for (let i = 0; i < values.length; i++) {
    exponents[i] = exponentOf(values[i]);
    last[i] = lastBit ? lastBit(exponents[i]) : 0;
    if (exponents[i] > 64 || exponents[i] < -80) bits += 3;
    // A real's bits, read as an integer, are a huge number that is as smooth as the real's logarithm.
    if (!lastBit && exponents[i] >= 28) bits += 0.5;
  }
  const digits = { values, exponents, last };
  if (lastBit) bits += coarsen(digits);

  const median = medianOf(values);
  const extremes = extremesOf(values);
  const typical = typicalExponent(values);
  const levelCost = 4 + Math.min(12, narrownessCost(extremes, typical));
  const given = (i: number): number => 1 + Math.max(0, exponents[i] - last[i]) + levelCost;
  const cheapest = Math.min(
    differenceCost(digits, 0, 0),
    differenceCost(digits, median, 0) + given(values.indexOf(median)),
    differenceCost(digits, 0, 1) + given(0),
    lastBit ? differenceCost(digits, 0, 1, true) + given(0) + 1 : Number.POSITIVE_INFINITY,
  );
  if (extremes[1] < 0) bits += 2;
  return bits + cheapest + sizeCost(typical, lastBit !== undefined);
}
