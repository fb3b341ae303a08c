// A sample cut into items of one size, with the zeros, fill values and repeats set aside. That much is the same for
// every format of that size.
import type { Sample } from './sample.ts';
import { scratch } from './scratch.ts';

export interface Items {
  /** How many whole items each part has. */
  readonly counts: readonly number[];
  /** The first and last 32 bits of each item, as stored. */
  readonly heads: Int32Array;
  readonly tails: Int32Array;
  /** For items of two words, the first 32 bits of the second. */
  readonly seconds: Int32Array;
  /** The items that are not zero, the fill value, or the same as the one before. */
  readonly fresh: Int32Array;
  /** An item that holds the fill value, or -1. */
  readonly fill: number;
  /** The bits that it takes to say which items are which, and to give any bytes left over. */
  readonly cost: number;
}

/** The bits for symbols that occur this many times each, with a charge for learning how often each does. */
export function symbolCost(counts: ArrayLike<number>): number {
  let total = 0;
  let bits = 0;
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i];
    if (count === 0) continue;
    total += count;
    bits += 1 + (0.5 - count) * Math.log2(count);
  }
  return total === 0 ? 0 : bits - 1 + (total - 0.5) * Math.log2(total);
}

/** Up to 32 bits from a place that is a multiple of 4 bits, at the top of the result. */
function bitsAt(bytes: Uint8Array, bit: number, count: number): number {
  const at = bit >> 3;
  if (count === 8) return bytes[at] << 24;
  const top = (bytes[at] << 24) | (bytes[at + 1] << 16);
  const word = count === 16 ? top : top | (bytes[at + 2] << 8) | (count === 24 ? 0 : bytes[at + 3]);
  return bit & 4 ? (word << 4) | (bytes[at + 4] >> 4) : word;
}

const tableSpace = /* @__PURE__ */ scratch(Int32Array);
const keySpace = /* @__PURE__ */ scratch(Int32Array);
const runSpace = /* @__PURE__ */ scratch(Int32Array);

/** The commonest key other than zero, if it is common enough to be a fill value. Of equals, the least. */
function fillOf(keys: Int32Array, bits: number): number {
  // A hash table of pairs, a key and its count, that is at most half full.
  const shift = Math.clz32(Math.min(keys.length, 2 ** bits) | 1) - 1;
  const table = tableSpace(2 << (32 - shift)).fill(0);
  let best = 0;
  let most = 0;
  let second = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key === 0) continue;
    let slot = (Math.imul(key, 0x9e37_79b1) >>> shift) << 1;
    while (table[slot] !== 0 && table[slot] !== key) slot = (slot + 2) & (table.length - 1);
    table[slot] = key;
    const count = ++table[slot + 1];
    if (key === best) most = count;
    else if (count > most || (count === most && key < best)) {
      second = most;
      most = count;
      best = key;
    } else if (count > second) second = count;
  }
  // In a row that is repeated, every value is common.
  if (most <= Math.max(2, keys.length / 25) || (most < 1.25 * second && most < keys.length / 4)) return -1;
  return keys.indexOf(best);
}

const known = /* @__PURE__ */ new WeakMap<Sample, Map<number, Items>>();

/** A sample's items of so many bits. They are found once for each size. */
export function itemsOf(sample: Sample, bits: number): Items {
  const sizes = known.get(sample) ?? new Map<number, Items>();
  const items = sizes.get(bits) ?? cutInto(sample, bits);
  known.set(sample, sizes.set(bits, items));
  return items;
}

function cutInto({ parts }: Sample, bits: number): Items {
  const counts = parts.map((part) => Math.floor((8 * part.length) / bits));
  const total = counts.reduce((sum, count) => sum + count, 0);
  const store = new Int32Array(total * (bits > 64 ? 4 : bits > 32 ? 3 : 2));
  const [fresh, heads, wideTails, seconds] = [0, 1, 2, 3].map((i) => store.subarray(i * total, (i + 1) * total));
  const tails = bits > 32 ? wideTails : heads;
  const keys = keySpace(total);
  let cost = 0;
  let index = 0;
  for (const [p, part] of parts.entries()) {
    for (let start = 0; start < counts[p] * bits; start += bits, index++) {
      heads[index] = bitsAt(part, start, Math.min(32, bits));
      if (bits > 32) tails[index] = bitsAt(part, start + bits - 32, 32);
      if (bits > 64) seconds[index] = bitsAt(part, start + bits / 2, 32);
      let key = heads[index];
      for (let bit = 32; bit < bits; bit += 32)
        key = Math.imul(key ^ (key >>> 15), 0x2c1b_3c6d) ^ bitsAt(part, start + Math.min(bit, bits - 32), 32);
      keys[index] = key;
    }
    for (let at = Math.ceil((counts[p] * bits) / 8); at < part.length; at++) cost += part[at] === 0 ? 1 : 8;
  }

  const fill = fillOf(keys, bits);
  let freshCount = 0;
  // For zeros, fills and fresh values: how many runs have each power of two as their length.
  const runs = runSpace(3 * 32).fill(0);
  for (let start = 0, end = 0; start < total; start = end) {
    while (end < total && keys[end] === keys[start]) end++;
    const kind = keys[start] === 0 ? 0 : fill >= 0 && keys[start] === keys[fill] ? 1 : 2;
    const power = 31 - Math.clz32(end - start);
    runs[32 * kind + power]++;
    cost += power;
    if (kind === 2) fresh[freshCount++] = start;
  }
  return { counts, heads, tails, seconds, fresh: fresh.subarray(0, freshCount), fill, cost: cost + symbolCost(runs) };
}
