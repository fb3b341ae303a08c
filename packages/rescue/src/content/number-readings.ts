// A sample read as each format of numbers.
import {
  decodeIntegers,
  decodeReals,
  describeFormat,
  type IntegerFormat,
  type NumberFormat,
  type RealFormat,
} from '@coslib/word';
import { type Items, itemsOf, symbolCost } from './items.ts';
import { extremesOf } from './order.ts';
import type { Sample } from './sample.ts';
import { once, scratch } from './scratch.ts';
import type { Guess, Reading } from './types.ts';
import { type LastBit, levelCostOf, singleCost, valueCost } from './value-cost.ts';

/** What the container suggests. */
export interface Leaning {
  readonly prefer?: 'ibm' | 'ieee';
  readonly littleEndian?: boolean;
}

interface RealFamily {
  readonly lastBit: LastBit;
  /** Whether an item with these first 32 bits, and for two words these of the second, is one that a machine would write. */
  isNormal(head: number, second: number): boolean;
}

function binary(bits: number, isNormal: RealFamily['isNormal']): RealFamily {
  return { lastBit: (exponent): number => exponent + 1 - bits, isNormal };
}

function hexadecimal(bits: number): RealFamily {
  return {
    lastBit: (exponent): number => 4 * (exponent >> 2) + 4 - bits,
    isNormal: (head): boolean => (head & 0xf0_0000) !== 0,
  };
}

const isCray = (head: number): boolean => (head & 0x8000) !== 0;
const isCdc = (head: number): boolean => ((head ^ (head >> 31)) & 0x8_0000) !== 0;
/** The second word has the first's sign, and an exponent that is less by 48, or by 49 across the gap at 1777 octal. */
const isCdcPair = (head: number, second: number): boolean => {
  const step = ((head ^ (head >> 31)) >> 20) - ((second ^ (head >> 31)) >> 20);
  return isCdc(head) && (step === 48 || step === 49);
};
const hasHiddenBit = (): boolean => true;

/** A format, its name, the bits by which it is rarer than the commonest, and for reals how they are built. */
type Format = readonly [type: string, name: string, rarity: number, family?: RealFamily];

const FORMATS: readonly Format[] = [
  ['cray64', 'Cray reals', 0, binary(48, isCray)],
  ['cray64le', 'Cray reals, bytes reversed', 4, binary(48, isCray)],
  ['cray128', 'Cray double-precision reals', 4, binary(96, (head, second) => isCray(head) && second >>> 16 === 0)],
  ['ibm32', 'IBM 32-bit reals', 1, hexadecimal(24)],
  ['ibm32le', 'IBM 32-bit reals, bytes reversed', 4, hexadecimal(24)],
  ['ibm64', 'IBM 64-bit reals', 2, hexadecimal(56)],
  ['ibm64le', 'IBM 64-bit reals, bytes reversed', 5, hexadecimal(56)],
  ['cdc60', 'CDC reals', 1, binary(48, isCdc)],
  ['cdc120', 'CDC double-precision reals', 5, binary(96, isCdcPair)],
  ['float32', 'IEEE 32-bit reals', 0, binary(24, (head) => (head & 0x7f80_0000) !== 0)],
  ['float32le', 'IEEE 32-bit reals, little-endian', 0, binary(24, (head) => (head & 0x7f80_0000) !== 0)],
  ['float64', 'IEEE 64-bit reals', 1, binary(53, hasHiddenBit)],
  ['float64le', 'IEEE 64-bit reals, little-endian', 1, binary(53, hasHiddenBit)],
  ['vaxf', 'VAX F reals', 3, binary(24, hasHiddenBit)],
  ['vaxd', 'VAX D reals', 4, binary(56, hasHiddenBit)],
  ['vaxg', 'VAX G reals', 5, binary(53, hasHiddenBit)],
  ['int64', '64-bit integers', 0],
  ['int64le', '64-bit integers, little-endian', 1],
  ['cdcint60', 'CDC integers', 3],
  ['int32', '32-bit integers', 0],
  ['int32le', '32-bit integers, little-endian', 0],
  ['int16', '16-bit integers', 0],
  ['int16le', '16-bit integers, little-endian', 0],
  ['uint16', 'unsigned 16-bit integers', 4],
  ['uint16le', 'unsigned 16-bit integers, little-endian', 4],
  ['uint8', 'unsigned 8-bit integers', 3],
  ['int8', '8-bit integers', 6],
];

/** Beyond 10 to the power of 90 either way, a real is a misreading. */
const WILDEST = 1e90;
const MISFIT_BITS = 12;

function reversed(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
}

const valueSpace = /* @__PURE__ */ scratch(Float64Array);
const ownSpace = /* @__PURE__ */ scratch(Float64Array);
const integerSpace = /* @__PURE__ */ scratch(Float64Array);

/** Integers of up to 32 bits, which the items already hold. */
function shortIntegers(type: NumberFormat, bits: number, { heads }: Items): Float64Array {
  const values = valueSpace(heads.length);
  const [isReversed, isSigned] = [type.endsWith('le'), type.startsWith('int')];
  const shift = 32 - bits;
  for (let i = 0; i < heads.length; i++) {
    const top = isReversed ? reversed(heads[i]) << shift : heads[i];
    values[i] = isSigned ? top >> shift : top >>> shift;
  }
  return values;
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

  constructor(sample: Sample, leaning: Leaning) {
    this.#sample = sample;
    this.#leaning = leaning;
  }

  read([name, description, rarity, family]: Format): Reading | undefined {
    const type = name as NumberFormat;
    const bits = describeFormat(type)?.bits;
    if (!bits) return undefined;
    const items = itemsOf(this.#sample, bits);
    if (items.fresh.length === 0 && items.fill < 0) return undefined;
    const sortOut = (all: Float64Array): Sorted | undefined =>
      family ? sortReals(type, bits, family, items, all) : sortIntegers(items, all);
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
    const cost = items.cost + found.cost() + rarity + lengthCost + this.#leaningCost(type);
    const reals = family && {
      bits,
      count: found.values.length,
      prior: once(() => rarity + this.#leaningCost(type) + levelCostOf(own(), family.lastBit) + (found.fillCost ?? 0)),
    };
    return { key: type, cost, guess, values, reals, oddShare: found.oddShare, integerShare: found.integerShare };
  }

  /** Every item's value, good until the next call. */
  #decoded(type: NumberFormat, bits: number, items: Items): Float64Array {
    if (bits <= 32 && type.includes('int')) return shortIntegers(type, bits, items);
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

  #leaningCost(type: string): number {
    const { prefer, littleEndian } = this.#leaning;
    const isOtherFamily = prefer !== undefined && type.startsWith(prefer === 'ibm' ? 'float' : 'ibm');
    const isOtherOrder = littleEndian !== undefined && !type.endsWith('int8') && littleEndian !== /le$|^vax/.test(type);
    return (isOtherFamily ? 2 : 0) + (isOtherOrder ? 3 : 0);
  }
}

/** The items of a sample, sorted out under one format. It is good until the next is made. */
interface Sorted extends Pick<Reading, 'oddShare' | 'integerShare'> {
  /** The fresh values that are of the format. */
  readonly values: Float64Array;
  readonly fillCost?: number;
  cost(): number;
}

/** Records often mix reals with integers of the same size, so items that are no reals are tried as those. */
function sortReals(
  type: NumberFormat,
  bits: number,
  family: RealFamily,
  { heads, tails, seconds, fill, fresh }: Items,
  values: Float64Array,
): Sorted | undefined {
  const [isVax, isIeee] = [type.startsWith('vax'), type.startsWith('float')];
  const isReversed = isVax || type.endsWith('le');
  const headOf = (i: number): number => (isReversed ? reversed(tails[i]) : heads[i]);
  const isReal = (i: number): boolean =>
    Math.abs(values[i]) < WILDEST &&
    Math.abs(values[i]) > 1 / WILDEST &&
    family.isNormal(headOf(i), bits > 64 ? seconds[i] : 0);
  // Minus zero and the usual NaN are no measurements, but machines write them.
  const isSpecial = (i: number): boolean =>
    values[i] === 0
      ? headOf(i) === -0x8000_0000 || headOf(i) === -1
      : isIeee && Number.isNaN(values[i]) && (headOf(i) & 0x7_ffff) === 0;
  const [own, small] = [ownSpace(fresh.length), integerSpace(fresh.length)];
  let [reals, integers, odd, special] = [0, 0, 0, 0];
  for (let f = 0; f < fresh.length && 2 * odd <= fresh.length; f++) {
    const i = fresh[f];
    const head = headOf(i);
    const low = isReversed ? reversed(heads[i]) : tails[i];
    const isSmall = bits === 32 ? Math.abs(head) < 0x10_0000 : bits <= 64 && head === low >> 31;
    if (isSmall && low !== 0 && !(bits === 60 && low === -1) && !isVax) small[integers++] = low;
    else if (isReal(i)) own[reals++] = values[i];
    else if (isSpecial(i)) special++;
    else odd++;
  }
  const isRealFill = fill >= 0 && isReal(fill);
  const isOddFill = fill >= 0 && !isRealFill && !isSpecial(fill);
  if (odd > reals || (reals === 0 && (fresh.length > 0 || isOddFill || values[fill] === 0))) return undefined;
  const fillCost =
    fill < 0 ? 0 : isRealFill ? singleCost(values[fill], family.lastBit, true) : isOddFill ? bits + 8 : 8;
  const kept = own.subarray(0, reals);
  const cost = (): number =>
    valueCost(kept, family.lastBit) +
    valueCost(small.subarray(0, integers), undefined) +
    symbolCost([reals, integers, odd, special]) +
    (integers > 0 ? 6 : 0) +
    odd * (bits + 2) +
    (odd + special > 0 ? 6 : 0) +
    fillCost;
  const all = Math.max(1, fresh.length);
  return { cost, fillCost, values: kept, oddShare: isOddFill ? 1 : odd / all, integerShare: integers / all };
}

function sortIntegers({ fresh, fill }: Items, values: Float64Array): Sorted | undefined {
  // Wider integers cannot be scored, having been cut to this; nor does anyone count so far.
  const isWide = (value: number): boolean => Math.abs(value) >= Number.MAX_SAFE_INTEGER;
  const own = ownSpace(fresh.length);
  for (let i = 0; i < fresh.length; i++) {
    own[i] = values[fresh[i]];
    if (isWide(own[i])) return undefined;
  }
  if (own.length === 0 && isWide(values[fill])) return undefined;
  const nonzero = own.includes(0) ? own.filter((value) => value !== 0) : own;
  const fillCost =
    fill < 0 ? 0 : values[fill] === 0 ? 4 : isWide(values[fill]) ? 66 : singleCost(values[fill], undefined, true);
  return {
    cost: (): number => valueCost(nonzero, undefined) + 4 * (own.length - nonzero.length) + fillCost,
    values: own,
  };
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
