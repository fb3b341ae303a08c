// A sample read as each format of numbers.
import {
  decodeIntegers,
  decodeReals,
  describeFormat,
  type FormatDescription,
  type IntegerFormat,
  type NumberFormat,
  type RealFormat,
} from '@coslib/word';
import { type Items, itemsOf, reversedItems } from './items.ts';
import { FORMATS, type Format } from './number-formats.ts';
import { extremesOf } from './order.ts';
import type { Sample } from './sample.ts';
import { once, scratch } from './scratch.ts';
import { mayBeIntegers, mayBeReals, type Sorted, sortIntegers, sortReals } from './sorting.ts';
import type { Guess, Reading } from './types.ts';
import { levelCostOf } from './value-cost.ts';

/** What the container suggests. */
export interface Leaning {
  readonly prefer?: 'ibm' | 'ieee';
  readonly littleEndian?: boolean;
}

const MISFIT_BITS = 12;

const valueSpace = /* @__PURE__ */ scratch(Float64Array);

/** Integers of up to 32 bits, which the items already hold. */
function shortIntegers(heads: Int32Array, bits: number, isSigned: boolean): Float64Array {
  const values = valueSpace(heads.length);
  const shift = 32 - bits;
  for (let i = 0; i < heads.length; i++) values[i] = isSigned ? heads[i] >> shift : heads[i] >>> shift;
  return values;
}

function hasTopBit(heads: Int32Array): boolean {
  for (let i = 0; i < heads.length; i++) if (heads[i] < 0) return true;
  return false;
}

/** The parts' whole items, joined into as few stretches as can each start on a byte. */
function stretchesOf({ parts }: Sample, bits: number, { counts }: Items): Stretch[] {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  const stretches: Stretch[] = [];
  let [start, end, count] = [0, 0, 0];
  for (const [p, part] of parts.entries()) {
    bytes.set(part, end);
    end += Math.ceil((counts[p] * bits) / 8);
    count += counts[p];
    if (p < parts.length - 1 && (count * bits) % 8 === 0) continue;
    stretches.push({ bytes: bytes.subarray(start, end), count });
    [start, count] = [end, 0];
  }
  return stretches;
}

interface Stretch {
  readonly bytes: Uint8Array;
  readonly count: number;
}

function shown(value: number): string {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e10) return String(value);
  const rounded = Number(value.toPrecision(4));
  return size >= 1e7 || size < 1e-4 ? rounded.toExponential() : String(rounded);
}

function rangeOf(values: Float64Array, fill: number | undefined, hasZeros: boolean): string {
  const ends = extremesOf(values);
  const [least, most] = hasZeros ? [Math.min(0, ends[0]), Math.max(0, ends[1])] : ends;
  const isEmpty = least > most;
  if (fill === undefined)
    return least === most ? `values of ${shown(least)}` : `values from ${shown(least)} to ${shown(most)}`;
  if (isEmpty || !Number.isFinite(fill))
    return isEmpty ? `values of ${shown(fill)}` : rangeOf(values, undefined, hasZeros);
  const isApart = least < most && !(fill >= 3 * least - 2 * most && fill <= 3 * most - 2 * least);
  if (isApart) return `${rangeOf(values, undefined, hasZeros)}, and often ${shown(fill)}`;
  return rangeOf(Float64Array.from([...values, fill]), undefined, hasZeros);
}

/** A width in bytes at which every item ends in a sign and has only digits before it. */
function packedDecimalWidth({ parts }: Sample): number | undefined {
  const width = (parts[0]?.findIndex((byte) => (byte & 0xf) > 9) ?? -1) + 1;
  const isValid = (byte: number, i: number): boolean =>
    byte < 0xa0 && (i % width === width - 1 ? [0xc, 0xd, 0xf].includes(byte & 0xf) : (byte & 0xf) <= 9);
  const isPacked =
    width >= 2 && width <= 8 && parts[0].length >= 6 * width && parts.every((part) => part.every(isValid));
  return isPacked ? width : undefined;
}

/** Reads one sample in each format, sharing the work that depends only on the size of an item. */
class NumberReader {
  readonly #sample: Sample;
  readonly #leaning: Leaning;
  readonly #stretches = new Map<number, Stretch[]>();
  readonly #positiveCosts = new Map<Items, number>();
  readonly #reversed = new Map<number, Items>();

  constructor(sample: Sample, leaning: Leaning) {
    this.#sample = sample;
    this.#leaning = leaning;
  }

  read([name, description, rarity, family]: Format): Reading | undefined {
    const type = name as NumberFormat;
    const format = describeFormat(type);
    if (!format) return undefined;
    const { bits } = format;
    const isLittle = format.littleEndian || type.startsWith('vax');
    const items = isLittle ? this.#reversedItems(bits) : itemsOf(this.#sample, bits);
    if (items.fresh.length === 0 && items.fill < 0) return undefined;
    if (!(family ? mayBeReals(format, family, items) : mayBeIntegers(format, items))) return undefined;
    const sortOut = (all: Float64Array): Sorted | undefined =>
      family ? sortReals(format, family, items, all) : sortIntegers(items, all);
    const found = sortOut(this.#decoded(type, bits, items));
    if (!found) return undefined;
    // Few readings are looked at again, so values are decoded afresh for those and not kept for all.
    const values = once(() => this.#decoded(type, bits, items).slice());
    const own = once(() => (sortOut(values()) as Sorted).values.slice());
    const isWhole = (length: number): boolean =>
      !Number.isFinite(length) || (8 * length) % bits < (bits % 8 === 0 ? 1 : length % 8 === 0 ? 64 : 8);
    const fits = this.#sample.lengths.every(isWhole);
    const guess = (): Guess => {
      const hasZeros = items.heads.some((head, i) => head === 0 && items.tails[i] === 0 && values()[i] === 0);
      const range = rangeOf(own(), items.fill < 0 ? undefined : values()[items.fill], hasZeros);
      const kind = family ? 'reals' : 'integers';
      const reason = this.#sample.isPartial ? `sampled ${range}` : range;
      return { kind, description, reason, type, ...(fits ? {} : { hasRemainder: true }) };
    };
    // A length that a large item divides says more for it than the same would for a small one.
    const lengthCost = fits ? Math.log2(128 / bits) / 2 : MISFIT_BITS;
    const leaningCost = this.#leaningCost(type, isLittle);
    const cost = items.cost + this.#costOf(found, format, items) + rarity + lengthCost + leaningCost;
    const reals = family && {
      bits,
      count: found.values.length,
      prior: once(() => rarity + leaningCost + levelCostOf(own(), family.lastBit) + (found.fillCost ?? 0)),
    };
    return { key: type, cost, guess, values, reals, oddShare: found.oddShare, integerShare: found.integerShare };
  }

  /** Signed and unsigned integers are the same values if no top bit is set, as in all ASCII, so they are scored once. */
  #costOf(found: Sorted, { family }: FormatDescription, items: Items): number {
    if (family !== 'int' && family !== 'uint') return found.cost();
    const cost = this.#positiveCosts.get(items) ?? found.cost();
    if (!hasTopBit(items.heads)) this.#positiveCosts.set(items, cost);
    return cost;
  }

  #reversedItems(bits: number): Items {
    const items = this.#reversed.get(bits) ?? reversedItems(itemsOf(this.#sample, bits), bits);
    this.#reversed.set(bits, items);
    return items;
  }

  /** Every item's value, good until the next call. */
  #decoded(type: NumberFormat, bits: number, items: Items): Float64Array {
    if (bits <= 32 && type.includes('int')) return shortIntegers(items.heads, bits, type.startsWith('int'));
    const stretches = this.#stretches.get(bits) ?? stretchesOf(this.#sample, bits, items);
    this.#stretches.set(bits, stretches);
    const values = valueSpace(items.heads.length);
    let at = 0;
    for (const { bytes, count } of stretches) {
      const options = { count, into: values.subarray(at) };
      if (describeFormat(type)?.kind === 'real') decodeReals(type as RealFormat, bytes, options);
      else decodeIntegers(type as IntegerFormat, bytes, options);
      at += count;
    }
    return values;
  }

  #leaningCost(type: string, isLittle: boolean): number {
    const { prefer, littleEndian } = this.#leaning;
    const isOtherFamily = prefer !== undefined && type.startsWith(prefer === 'ibm' ? 'float' : 'ibm');
    const isOtherOrder = littleEndian !== undefined && !type.endsWith('int8') && littleEndian !== isLittle;
    return (isOtherFamily ? 2 : 0) + (isOtherOrder ? 3 : 0);
  }
}

/** Some readings in the order of their formats, which settles ties. */
export function inFormatOrder(readings: readonly Reading[]): Reading[] {
  const placeOf = ({ key }: Reading): number => FORMATS.findIndex(([type]) => type === key) >>> 0;
  return readings.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The sample as each format of numbers that it could be, or as each of those that `wanted` accepts. */
export function numberReadings(
  sample: Sample,
  leaning: Leaning,
  wanted: (type: string) => boolean = () => true,
): Reading[] {
  const width = packedDecimalWidth(sample);
  const packed: Format[] = width ? [[`packed${8 * width}`, `packed decimals of ${width} bytes`, 4]] : [];
  const reader = new NumberReader(sample, leaning);
  return [...FORMATS, ...packed].flatMap((format) => (wanted(format[0]) && reader.read(format)) || []);
}
