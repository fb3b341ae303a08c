// How many bits it takes to write down a list of numbers, for someone who expects measurements.
//
// Measurements are of ordinary size, lie near their neighbours or near some level, and often have fewer digits than
// their format could hold. Each value is written as its difference from a forecast: the difference's power of two, which
// is cheap if it is a common one, then the bits from there down to the last that matters. The forecast is zero, the
// median or the value before, whichever is cheapest.
import { symbolCost } from './items.ts';

/** The power of two of a format's last bit, for a value whose first bit is at `exponent`. */
export type LastBit = (exponent: number) => number;

/** Values, with the powers of two of each one's first bit and of the last that matters. */
interface Digits {
  readonly values: Float64Array;
  readonly exponents: Int16Array;
  readonly last: Float64Array;
}

const LOWEST = -1100;
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const powers = /* @__PURE__ */ new Int32Array(-2 * LOWEST);

function exponentOf(value: number): number {
  float.setFloat64(0, value);
  return ((float.getUint16(0) >> 4) & 0x7ff) - 1023;
}

function lowestSetBit(value: number): number {
  const exponent = exponentOf(value);
  const low = float.getInt32(4);
  const word = low || float.getInt32(0) | 0x10_0000;
  return exponent - (low ? 52 : 20) + 31 - Math.clz32(word & -word);
}

/** The bits to name the size of a list's values. Reals of 0.001 to 100,000 and integers up to 65,535 are ordinary. */
function sizeCost(exponent: number, isReal: boolean): number {
  if (!isReal) return 4.5 + 0.5 * Math.max(0, exponent - 15);
  const excess = Math.max(0, exponent - 16, -10 - exponent);
  return 5.3 + Math.min(0.3 * excess, 10 + 0.1 * excess);
}

/** Few quantities vary only in their third digit. */
function narrownessCost(sorted: Float64Array, typical: number): number {
  const range = sorted[sorted.length - 1] - sorted[0];
  return range > 0 ? 1.2 * Math.max(0, typical - Math.log2(range) - 3.5) : 0;
}

/** The part of the cost of some reals that comes from their level and their spread, and not from how many they are. */
export function levelCostOf(values: Float64Array, lastBit: LastBit): number {
  if (values.length === 0) return 0;
  const typical = exponentOf(values.map(Math.abs).sort()[values.length >> 1]);
  return sizeCost(typical, true) + narrownessCost(values.toSorted(), typical) + typical - lastBit(typical);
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

/** Raises each value's `last` bit as far as all the values allow, and returns the bits that it takes to say so. */
function coarsen({ values, exponents, last }: Digits): number {
  let [lowest, widest, full] = [Number.POSITIVE_INFINITY, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const low = lowestSetBit(values[i]);
    lowest = Math.min(lowest, low);
    widest = Math.max(widest, exponents[i] - low);
    if (exponents[i] - low >= 45) full++;
  }
  // Of a double-precision real only the first 53 bits can be seen, but its second word has a form that vouches for it.
  const isDouble = exponents[0] - last[0] > 64;
  const toleranceOf = (i: number): number => Math.max(last[i], exponents[i] - 51);
  const hasPlaces = (places: number): boolean =>
    values.every((value, i) => {
      const scaled = value * 10 ** places;
      return Math.abs(scaled - Math.round(scaled)) <= 10 ** places * 2 ** toleranceOf(i);
    });
  const places = lowest < 0 ? [1, 2, 3, 4, 5].find(hasPlaces) : undefined;
  const choices: [cost: number, lastOf: (i: number) => number][] = [
    [0, (): number => LOWEST],
    // A number holds 53 bits, so the last bits of a wider format may have been rounded away.
    [
      2 * full > values.length ? Number.POSITIVE_INFINITY : lowest === 0 ? 2 : 6 + 0.5 * Math.min(8, Math.abs(lowest)),
      (): number => lowest,
    ],
    // Short reals that were widened have 24 bits.
    [
      widest >= 45 && !isDouble ? Number.POSITIVE_INFINITY : widest >= 20 && widest < 24 ? 4 : 10,
      (i): number => exponents[i] - widest,
    ],
  ];
  // Any value within the tolerance of a decimal passes for it, and it takes bits to say which.
  if (places) choices.push([2 + places, (i): number => -places * Math.log2(10) - 1 - toleranceOf(i) + last[i]]);
  const totals = choices.map(([cost, lastOf]) => last.reduce((sum, bit, i) => sum - Math.max(bit, lastOf(i)), cost));
  const [cost, lastOf] = choices[totals.indexOf(Math.min(...totals))];
  for (let i = 0; i < last.length; i++) last[i] = Math.max(last[i], lastOf(i));
  return cost;
}

/** The bits for the values from `from` on, less `level`, or less the one before if there is no level.
 * If `isRelative`, a difference is measured against the value before, as suits a quantity that spans many powers of ten. */
function differenceCost(
  { values, exponents, last }: Digits,
  level: number | undefined,
  from: number,
  isRelative = false,
): number {
  let [bits, negative, exact, least, most] = [0, 0, 0, powers.length, 0];
  for (let i = from; i < values.length; i++) {
    const difference = values[i] - (level ?? values[i - 1]);
    if (difference === 0) {
      exact++;
      continue;
    }
    const exponent = exponentOf(difference);
    const index = exponent - (isRelative ? exponents[i - 1] : 0) - LOWEST;
    powers[index]++;
    if (index < least) least = index;
    if (index > most) most = index;
    if (difference < 0) negative++;
    // After an outlier, it is cheaper to give the value afresh.
    bits += Math.max(0, Math.min(exponent, exponents[i] + 10) - last[i]);
  }
  const counts = [exact];
  for (let [index, before] = [least, least - 1]; index <= most; index++) {
    if (powers[index] === 0) continue;
    counts.push(powers[index]);
    bits += 0.5 + 1.5 * Math.log2(index - before);
    [powers[index], before] = [0, index];
  }
  return bits + symbolCost(counts) + 1 + symbolCost([negative, values.length - from - exact - negative]);
}

/** The bits for finite values other than zero. They are integers if there is no `lastBit`. */
export function valueCost(values: Float64Array, lastBit: LastBit | undefined): number {
  if (values.length < 2) return values.length === 0 ? 0 : singleCost(values[0], lastBit, false);
  const exponents = new Int16Array(values.length);
  const last = new Float64Array(values.length);
  let bits = 0;
  for (let i = 0; i < values.length; i++) {
    exponents[i] = exponentOf(values[i]);
    if (lastBit) last[i] = lastBit(exponents[i]);
    if (exponents[i] > 64 || exponents[i] < -80) bits += 3;
    // A real's bits, read as an integer, are a huge number that is as smooth as the real's logarithm.
    if (!lastBit && exponents[i] >= 28) bits += 0.5;
  }
  const digits = { values, exponents, last };
  if (lastBit) bits += coarsen(digits);

  const sorted = values.toSorted();
  const median = sorted[values.length >> 1];
  const typical = exponents.toSorted()[values.length >> 1];
  const levelCost = 4 + Math.min(12, narrownessCost(sorted, typical));
  const given = (i: number): number => 1 + Math.max(0, exponents[i] - last[i]) + levelCost;
  const cheapest = Math.min(
    differenceCost(digits, 0, 0),
    differenceCost(digits, median, 0) + given(values.indexOf(median)),
    differenceCost(digits, undefined, 1) + given(0),
    lastBit ? differenceCost(digits, undefined, 1, true) + given(0) + 1 : Number.POSITIVE_INFINITY,
  );
  if (sorted[values.length - 1] < 0) bits += 2;
  return bits + cheapest + sizeCost(typical, lastBit !== undefined);
}
