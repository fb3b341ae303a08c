// A sample cut into items of one size, with the zeros, fill values and repeats set aside. That much is the same for
// every format of that size.
import type { Sample } from './sample.ts';

export interface Items {
  /** How many whole items each part has. */
  readonly counts: readonly number[];
  /** The first and last 32 bits of each item, as stored. */
  readonly heads: Int32Array;
  readonly tails: Int32Array;
  /** For items of two words, the first 32 bits of the second. */
  readonly seconds: Int32Array;
  /** The items that are not zero, the fill value, or the same as the one before. */
  readonly fresh: readonly number[];
  /** An item that holds the fill value, or -1. */
  readonly fill: number;
  /** The bits that it takes to say which items are which, and to give any bytes left over. */
  readonly cost: number;
}

/** The bits for symbols that occur this many times each, with a charge for learning how often each does. */
export function symbolCost(counts: Iterable<number>): number {
  let [total, bits] = [0, 0];
  for (const count of counts) {
    if (count === 0) continue;
    total += count;
    bits += 1 + (0.5 - count) * Math.log2(count);
  }
  return total === 0 ? 0 : bits - 1 + (total - 0.5) * Math.log2(total);
}

/** Up to 32 bits from a place that is a multiple of 4 bits, at the top of the result. */
function bitsAt(bytes: Uint8Array, bit: number, count: number): number {
  const at = bit >> 3;
  let word = 0;
  for (let i = 0; 8 * i < count; i++) word |= bytes[at + i] << (24 - 8 * i);
  return bit & 4 ? (word << 4) | (bytes[at + 4] >> 4) : word;
}

/** The commonest key other than zero, if it is common enough to be a fill value. */
function fillOf(keys: Int32Array): number {
  const sorted = keys.toSorted();
  let [best, most, second] = [0, 0, 0];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    if (sorted[start] === 0) continue;
    second = Math.max(second, Math.min(most, end - start));
    if (end - start > most) [best, most] = [sorted[start], end - start];
  }
  // In a row that is repeated, every value is common.
  if (most <= Math.max(2, keys.length / 25) || (most < 1.25 * second && most < keys.length / 4)) return -1;
  return keys.indexOf(best);
}

export function itemsOf({ parts }: Sample, bits: number): Items {
  const counts = parts.map((part) => Math.floor((8 * part.length) / bits));
  const total = counts.reduce((sum, count) => sum + count, 0);
  const [heads, tails, keys] = [new Int32Array(total), new Int32Array(total), new Int32Array(total)];
  const seconds = new Int32Array(bits > 64 ? total : 0);
  let [cost, index] = [0, 0];
  for (const [p, part] of parts.entries()) {
    for (let start = 0; start < counts[p] * bits; start += bits, index++) {
      heads[index] = bitsAt(part, start, Math.min(32, bits));
      tails[index] = bits > 32 ? bitsAt(part, start + bits - 32, 32) : heads[index];
      if (bits > 64) seconds[index] = bitsAt(part, start + bits / 2, 32);
      let key = heads[index];
      for (let bit = 32; bit < bits; bit += 32)
        key = Math.imul(key ^ (key >>> 15), 0x2c1b_3c6d) ^ bitsAt(part, start + Math.min(bit, bits - 32), 32);
      keys[index] = key;
    }
    for (let at = Math.ceil((counts[p] * bits) / 8); at < part.length; at++) cost += part[at] === 0 ? 1 : 8;
  }

  const fill = fillOf(keys);
  const fresh: number[] = [];
  // For zeros, fills and fresh values: how many runs have each power of two as their length.
  const runs = [new Int32Array(32), new Int32Array(32), new Int32Array(32)];
  for (let start = 0, end = 0; start < total; start = end) {
    while (end < total && keys[end] === keys[start]) end++;
    const kind = keys[start] === 0 ? 0 : fill >= 0 && keys[start] === keys[fill] ? 1 : 2;
    const power = 31 - Math.clz32(end - start);
    runs[kind][power]++;
    cost += power;
    if (kind === 2) fresh.push(start);
  }
  return {
    counts,
    heads,
    tails,
    seconds,
    fresh,
    fill,
    cost: cost + symbolCost(runs.flatMap((lengths) => [...lengths])),
  };
}
