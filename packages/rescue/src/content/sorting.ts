// Sorts a sample's items into those that are numbers of some format and those that are not.
//
// Most formats are hopeless for most samples, and are the slowest to decode just then. So each sorting has a test that
// goes before it and needs no values. That refuses only what the sorting would.
import type { FormatDescription } from '@coslib/word';
import type { Items } from './items.ts';
import { type RealFamily, WILDEST } from './number-formats.ts';
import { scratch } from './scratch.ts';
import { symbolCost } from './symbol-cost.ts';
import type { Reading } from './types.ts';
import { singleCost, valueCost } from './value-cost.ts';

/** The items of a sample, sorted out under one format. It is good until the next is made. */
export interface Sorted extends Pick<Reading, 'oddShare' | 'integerShare'> {
  /** The fresh values that are of the format. */
  readonly values: Float64Array;
  readonly fillCost?: number;
  cost(): number;
}

const ownSpace = /* @__PURE__ */ scratch(Float64Array);
const integerSpace = /* @__PURE__ */ scratch(Float64Array);

/** Records often mix reals with integers of the same size. This is such an integer, by its first and last 32 bits. */
function isSmallInteger(bits: number, head: number, tail: number): boolean {
  if (bits === 32) return head !== 0 && head > -0x10_0000 && head < 0x10_0000;
  return bits <= 64 && head === tail >> 31 && tail !== 0 && !(bits === 60 && tail === -1);
}

/** Minus zero and the usual NaN are no measurements, but machines write them. */
function isSpecial(value: number, head: number, isIeee: boolean): boolean {
  return value === 0 ? head === -0x8000_0000 || head === -1 : isIeee && Number.isNaN(value) && (head & 0x7_ffff) === 0;
}

/** False if more of the fresh items are surely odd than could be reals. */
export function mayBeReals({ bits }: FormatDescription, { isLikely }: RealFamily, items: Items): boolean {
  const { heads, tails, seconds, fresh } = items;
  const rests = bits > 64 ? seconds : tails;
  let likely = 0;
  let odd = 0;
  for (let f = 0; f < fresh.length && 2 * Math.max(likely, odd) <= fresh.length; f++) {
    const head = heads[fresh[f]];
    const mayBeSpecial = (head & 0x7_ffff) === 0 || head === -1;
    if (isLikely(head, rests[fresh[f]])) likely++;
    else if (!mayBeSpecial && !isSmallInteger(bits, head, tails[fresh[f]])) odd++;
  }
  return odd <= likely && (likely > 0 || fresh.length === 0);
}

/** Items that are no reals are tried as integers. Undefined if most are neither. */
export function sortReals(
  format: FormatDescription,
  { isLikely, lastBit }: RealFamily,
  { heads, tails, seconds, fill, fresh }: Items,
  values: Float64Array,
): Sorted | undefined {
  const { bits } = format;
  const isVax = format.family.startsWith('vax');
  const isIeee = format.family === 'float';
  const rests = bits > 64 ? seconds : tails;
  const isReal = (i: number): boolean =>
    Math.abs(values[i]) < WILDEST && Math.abs(values[i]) > 1 / WILDEST && isLikely(heads[i], rests[i]);
  const own = ownSpace(fresh.length);
  const small = integerSpace(fresh.length);
  let reals = 0;
  let integers = 0;
  let special = 0;
  for (let f = 0; f < fresh.length; f++) {
    const i = fresh[f];
    if (!isVax && isSmallInteger(bits, heads[i], tails[i])) small[integers++] = tails[i];
    else if (isReal(i)) own[reals++] = values[i];
    else if (isSpecial(values[i], heads[i], isIeee)) special++;
  }
  const odd = fresh.length - reals - integers - special;
  const isRealFill = fill >= 0 && isReal(fill);
  const isOddFill = fill >= 0 && !isRealFill && !isSpecial(values[fill], heads[fill], isIeee);
  if (odd > reals || (reals === 0 && (fresh.length > 0 || isOddFill || values[fill] === 0))) return undefined;
  const fillCost = fill < 0 ? 0 : isRealFill ? singleCost(values[fill], lastBit, true) : isOddFill ? bits + 8 : 8;
  const kept = own.subarray(0, reals);
  const cost = (): number =>
    valueCost(kept, lastBit) +
    valueCost(small.subarray(0, integers), undefined) +
    symbolCost([reals, integers, odd, special]) +
    (integers > 0 ? 6 : 0) +
    odd * (bits + 2) +
    (odd + special > 0 ? 6 : 0) +
    fillCost;
  const all = Math.max(1, fresh.length);
  return { cost, fillCost, values: kept, oddShare: isOddFill ? 1 : odd / all, integerShare: integers / all };
}

/** Wider integers cannot be scored, having been cut to this; nor does anyone count so far. */
const isWide = (value: number): boolean => Math.abs(value) >= Number.MAX_SAFE_INTEGER;

/** False if the first 32 bits of a fresh item show that it is too wide. */
export function mayBeIntegers({ family, bits }: FormatDescription, { heads, fresh }: Items): boolean {
  if (bits <= 53 || family === 'packed') return true;
  const widest = 2 ** (53 - (bits - 32));
  return fresh.every((i) => Math.abs(heads[i]) <= widest);
}

/** Undefined if a fresh item is too wide. */
export function sortIntegers({ fresh, fill }: Items, values: Float64Array): Sorted | undefined {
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
