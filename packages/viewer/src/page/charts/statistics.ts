// What the charts need to know about their values.

export interface Range {
  readonly least: number;
  readonly most: number;
}

const SAMPLES = 4096;
const CLIPPED_SHARE = 0.02;
const LONGEST_ROW = 4096;
const FEWEST_ROWS = 4;
/** A row of this length may be mistaken by one value. */
const SLANT_ROW = 32;
const PAIRS = 256;
/** Multiples of this fall evenly over a range and keep step with no row length. */
const GOLDEN = 0.618_033_988_749_895;

function spread(i: number, length: number): number {
  return Math.floor(((i * GOLDEN) % 1) * length);
}

/** Of the finite values, and how many those are. */
export function rangeOf(values: Float64Array): Range & { readonly finite: number } {
  let [least, most, finite] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > most) most = value;
    finite++;
  }
  return { least, most, finite };
}

/** The range without the highest and lowest few, which are often marks for missing data. */
export function clippedRange(values: Float64Array): Range {
  const sample =
    values.length > SAMPLES
      ? Float64Array.from({ length: SAMPLES }, (_, i) => values[spread(i, values.length)])
      : values;
  const sorted = sample.filter(Number.isFinite).sort();
  const cut = Math.floor(CLIPPED_SHARE * sorted.length);
  return sorted.length === 0 ? rangeOf(values) : { least: sorted[cut], most: sorted[sorted.length - 1 - cut] };
}

/** Where a value lies in a range, from 0 to 1. Halving keeps the widest range finite. */
export function shareOf(value: number, { least, most }: Range): number {
  const width = most / 2 - least / 2;
  if (width > 0) return Math.max(0, Math.min(1, (value / 2 - least / 2) / width));
  return value < least ? 0 : value > most ? 1 : 0.5;
}

/** Slanting features make a grid most alike at a little more or less than a row. */
function nearDivisor(lag: number, length: number, longest: number): number {
  const near = [0, 1, -1, 2, -2].filter((by) => Math.abs(by) <= lag / SLANT_ROW).map((by) => lag + by);
  return near.find((candidate) => candidate <= longest && length % candidate === 0) ?? lag;
}

/** The lag at which the values most resemble themselves, as a grid's rows do; failing that, the side of a square. */
export function guessRowLength(values: Float64Array): number {
  const longest = Math.min(LONGEST_ROW, Math.floor(values.length / FEWEST_ROWS));
  const range = clippedRange(values);
  const starts = Array.from({ length: PAIRS }, (_, i) => spread(i, values.length - longest - 1));
  const shares = starts.map((start) => shareOf(values[start], range));
  const difference = (lag: number): number =>
    starts.reduce((sum, start, i) => sum + (Math.abs(shares[i] - shareOf(values[start + lag], range)) || 0), 0);
  const differences = Array.from({ length: longest + 2 }, (_, lag) => difference(lag));
  // A row should stand well below what is usual for the shorter lags, and so should divide the record if it can.
  const dips: number[] = [];
  for (let lag = 2, sum = differences[1]; lag <= longest; sum += differences[lag++]) {
    const here = differences[lag];
    if (here < differences[lag - 1] && here <= differences[lag + 1] && here < (0.6 * sum) / (lag - 1))
      dips.push(nearDivisor(lag, values.length, longest));
  }
  const cost = (lag: number): number => differences[lag] * (values.length % lag === 0 ? 1 : 2);
  const square = Math.ceil(Math.sqrt(values.length));
  return dips.length === 0 ? square : dips.reduce((best, lag) => (cost(lag) < 0.9 * cost(best) ? lag : best));
}
