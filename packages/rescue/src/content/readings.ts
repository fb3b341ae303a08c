// Scores the ways to read a sample against each other.
//
// The right reading of some bytes is the one under which they are least surprising. Each reading is therefore scored by
// the bits that it would take to write the sample down in its terms (Rissanen, 1978): as smooth measurements in some
// format, as words in some code, or failing those as mere bytes. The lengths are comparable, and each bit of difference
// halves the odds. So a reading that wins by a few bits has not really won, and is given with its rivals.
import { itemsOf } from './items.ts';
import { type Leaning, numberReadings } from './number-readings.ts';
import { type Sample, sizeOf } from './sample.ts';
import { likelyNumberReadings, type Precedents } from './shortlist.ts';
import { symbolCost } from './symbol-cost.ts';
import { isFrames, textReadings } from './text-readings.ts';
import type { Guess, Reading } from './types.ts';

/** Readings closer than this many bits, and this share of their cost, are rivals. */
const CLOSE_BITS = 10;
const CLOSE_SHARE = 0.001;
/** For reals of one size, this much for each value, and an allowance for chance. */
const TWIN_BITS = 0.09;
const FEW = 16;
/** Of odd items, the share that is more than a few stray words. */
const NOTABLE_SHARE = 0.02;
const MOST_ALTERNATIVES = 2;
/** So many printable bytes in a row are no accident. */
const SURE_TEXT = 24;

export const UNKNOWN: Guess = { kind: 'unknown', description: 'unknown data', reason: 'it matches no known pattern' };
const FRAMES: Guess = { kind: 'seven-track', description: '7-track binary data', reason: 'each byte is a 6-bit frame' };

/** The sample as bytes in no order, of which some may be commoner than others. */
function asBytes(sample: Sample): Reading & { readonly distinct: number } {
  const { heads, fresh, fill, cost } = itemsOf(sample, 8);
  const counts = new Int32Array(256);
  let distinct = 0;
  for (let i = 0; i < fresh.length; i++) if (counts[heads[fresh[i]] >>> 24]++ === 0) distinct++;
  const naming = symbolCost([distinct, 256 - distinct]);
  const bits = Math.min(8 * sizeOf(sample), cost + (fill < 0 ? 0 : 8) + symbolCost(counts) + naming);
  // Bytes of so few values are better called small integers, if that explains them nearly as well.
  return {
    key: 'unknown',
    cost: distinct <= 16 ? 1.12 * bits + 12 : distinct <= 100 ? 1.025 * bits + 8 : bits + 4,
    guess: (): Guess => UNKNOWN,
    distinct,
  };
}

/** The 6-bit frames of each part, end to end. */
function packedFrames({ parts, lengths, isPartial }: Sample): Sample {
  const pack = (part: Uint8Array): Uint8Array =>
    Uint8Array.from({ length: Math.floor((6 * part.length) / 8) }, (_, i) => {
      const first = Math.floor((8 * i) / 6);
      return (((part[first] & 0x3f) << 6) | (part[first + 1] & 0x3f)) >> (4 - ((8 * i) % 6));
    });
  return { parts: parts.map(pack), lengths: lengths.map((length) => Math.ceil((6 * length) / 8)), isPartial };
}

function asFrames(sample: Sample, leaning: Leaning, bytesCost: number): Reading[] {
  const words = numberReadings(packedFrames(sample), leaning, (type) => type.startsWith('cdc')).map((reading) => ({
    ...reading,
    key: `frames of ${reading.key}`,
    guess(): Guess {
      const guess = reading.guess();
      return { ...guess, description: `${guess.description} on 7-track tape`, sevenTrack: true };
    },
  }));
  return [{ key: 'frames', cost: bytesCost, guess: (): Guess => FRAMES }, ...words];
}

/** The blanks of ASCII and of EBCDIC. */
function blanksIn(part: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < part.length; i++) if (part[i] === 0x20 || part[i] === 0x40) count++;
  return count;
}

/** A sample of which some parts are text and some are not, as in a record that has notes among its numbers. */
function asPartText(sample: Sample, leaning: Leaning): Reading[] {
  const isText = (part: Uint8Array): boolean =>
    part.length >= 80 &&
    20 * blanksIn(part) > part.length &&
    textReadings({ parts: [part], lengths: [] }, ['ascii', 'cp037']).some(
      ({ characters = 0, hasBlanks }) => hasBlanks && characters >= 80,
    );
  const own = sample.parts.filter(isText);
  if (own.length === 0 || own.length === sample.parts.length) return [];
  const [text] = textReadings({ ...sample, parts: own }, ['ascii', 'cp037']).sort((a, b) => a.cost - b.cost);
  const rest = text
    ? readingsOf({ ...sample, parts: sample.parts.filter((part) => !own.includes(part)) }, leaning)
    : [];
  if (rest.length === 0) return [];
  const guess = (): Guess => {
    const both = [text.guess(), rest[0].guess()].map((part) => ({
      ...part,
      reason: 'in part, but other data lies among it',
      isDoubtful: true,
    }));
    if (4 * own.length < sample.parts.length && rest[0].key !== 'unknown') both.reverse();
    return { ...both[0], alternatives: both.slice(1).filter(({ kind }) => kind !== 'unknown') };
  };
  return [{ key: 'part text', cost: text.cost + rest[0].cost + 2 * CLOSE_BITS, guess }];
}

/**
 * The ways to read a sample that is not all zeros, the best first. Numbers that are far behind may be left out.
 *
 * @param precedents Saves work if the same list is given with each sample of a file.
 */
export function readingsOf(sample: Sample, leaning: Leaning, precedents?: Precedents): Reading[] {
  const texts = textReadings(sample);
  const byCost = (a: Reading, b: Reading): number => a.cost - b.cost;
  const sure = texts.filter(
    ({ key, characters = 0, hasBlanks }) => characters >= (key === 'ascii' && hasBlanks ? SURE_TEXT / 2 : SURE_TEXT),
  );
  // Columns of figures are as regular as any numbers, so words with blanks between them get the benefit of the doubt.
  const hasWords = sure.some(({ hasBlanks }) => hasBlanks);
  const weighed = (rival: Reading): Reading =>
    hasWords && /int8|unknown/.test(rival.key) ? { ...rival, cost: 1.15 * rival.cost + 24 } : rival;
  if (sure.some(({ key }) => key === 'ascii' || key === 'cp037'))
    return [...texts, ...numberReadings(sample, leaning, (type) => type.endsWith('int8')).map(weighed)].sort(byCost);
  const bytes = asBytes(sample);
  // Among words or frames, the cheapest numbers may yet be set aside, and others take their place.
  const numbers = (
    hasWords || isFrames(sample) ? numberReadings(sample, leaning) : likelyNumberReadings(sample, leaning, precedents)
  ).map(weighed);
  // Numbers that varied this much would not leave the top of every byte empty.
  if (bytes.distinct >= 36 && isFrames(sample)) {
    const small = numbers.filter(({ values }) =>
      values?.().every((value) => value >= 0 && value < 64 && Number.isInteger(value)),
    );
    return [...texts, ...small, ...asFrames(sample, leaning, 0.98 * weighed(bytes).cost)].sort(byCost);
  }
  const words = isFrames(sample) ? asFrames(sample, leaning, Number.POSITIVE_INFINITY).slice(1) : [];
  return [...texts, ...numbers, ...words, ...asPartText(sample, leaning), weighed(bytes)].sort(byCost);
}

function hasFewValues(values: Float64Array): boolean {
  const seen = new Set<number>();
  return values.every((value) => seen.add(value).size <= FEW);
}

/**
 * The bits by which the model's own roughness may favour one of two readings. Reals of one size differ only in where
 * the exponent ends, so each is a smooth function of the other, and a small gain on every value means little.
 */
function slackBetween({ cost, reals, values }: Reading, other: Reading): number {
  if (!reals || reals.bits !== other.reals?.bits) return CLOSE_SHARE * cost;
  // A few values over and over are no more evidence than they would be once each.
  return reals.count > FEW && values && hasFewValues(values())
    ? 0.25 * cost
    : TWIN_BITS * reals.count + Math.sqrt(reals.count);
}

/** The readings that are about as good as the first, the likeliest first. */
function closest(readings: readonly Reading[]): Reading[] {
  const [first] = readings;
  const close = readings.filter((other) => other.cost - first.cost <= CLOSE_BITS + slackBetween(first, other));
  if (close.length === 1) return close;
  const excess = (other: Reading): number => {
    if (!first.reals || first.reals.bits !== other.reals?.bits) return other.cost - first.cost;
    const prior = other.reals.prior() - first.reals.prior();
    return prior + (other.cost - first.cost - prior) / (1 + slackBetween(first, other) / 4);
  };
  return close
    .map((other) => ({ other, excess: excess(other) }))
    .sort((a, b) => a.excess - b.excess)
    .map(({ other }) => other);
}

/** The names of the readings under which a record could be one of a series: those near the best, or fairly near and of its sort. */
export function tolerable(readings: readonly Reading[]): string[] {
  const [best] = readings;
  const sortOf = ({ key, values }: Reading): string => (values ? String(key.includes('int')) : key);
  const close = closest(readings);
  return readings
    .filter(
      (reading) =>
        close.includes(reading) ||
        (sortOf(reading) === sortOf(best) && reading.cost <= 1.03 * best.cost + 4 * CLOSE_BITS),
    )
    .map(({ key, integerShare = 0 }) => (integerShare >= 0.1 ? `mixed ${key}` : key));
}

function giveSameValues(one: Reading, other: Reading): boolean {
  const [first, second] = [one.values?.(), other.values?.()];
  return first !== undefined && first.length === second?.length && first.every((value, i) => value === second[i]);
}

/** Reals with integers among them can be read either way, and neither is right for all. */
function asMixture(best: Reading, readings: readonly Reading[]): Guess {
  const reals = best.guess();
  const integerType = best.key.includes('cdc') ? best.key.replace('cdc', 'cdcint') : best.key.replace(/^[a-z]+/, 'int');
  const integers = readings.find(({ key }) => key === integerType)?.guess();
  const note = (guess: Guess, other: string): Guess => ({
    ...guess,
    reason: `mixed with ${other}, so that only a layout reads them all`,
  });
  if (!integers) return { ...note(reals, 'integers'), isDoubtful: true };
  const both = [note(reals, 'integers'), note(integers, 'reals')];
  if ((best.integerShare ?? 0) > 0.5) both.reverse();
  return { ...both[0], isDoubtful: true, alternatives: [both[1]] };
}

/** The best of some readings, with its doubts. */
export function verdictOf(readings: readonly Reading[]): Guess {
  const [best, ...close] = closest(readings);
  const { oddShare = 0, integerShare = 0 } = best;
  const rivals = close.filter(
    (rival, i) => ![best, ...close.slice(0, i)].some((other) => giveSameValues(rival, other)),
  );
  const alternatives = rivals.filter(({ key }) => key !== 'unknown').map((rival) => rival.guess());
  if (best.key === 'unknown') return UNKNOWN;
  const guess = integerShare >= NOTABLE_SHARE ? asMixture(best, readings) : best.guess();
  const all = [
    ...(guess.alternatives ?? []),
    ...alternatives.filter(({ type }) => !type || (type !== guess.type && type !== guess.alternatives?.[0]?.type)),
  ];
  if (oddShare >= NOTABLE_SHARE)
    return {
      ...guess,
      reason: `${guess.reason}; some words are not such numbers`,
      isDoubtful: true,
      alternatives: all.slice(0, MOST_ALTERNATIVES),
    };
  // Nearly any bytes can be read as short integers, so those must do much better than no reading at all.
  const isWeak =
    /int(8|16)/.test(best.key) &&
    best.cost > 200 &&
    readings.some(({ key, cost }) => /^(unknown|frames)$/.test(key) && cost < 1.08 * best.cost);
  if (rivals.length === 0 && !isWeak) return guess;
  return { ...guess, isDoubtful: true, alternatives: all.slice(0, MOST_ALTERNATIVES) };
}
