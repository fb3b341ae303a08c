// A sample cut into items of one size, with the zeros, fill values and repeats set aside. That much is the same for
// every format of that size.
import type { Sample } from './sample.ts';
import { scratch } from './scratch.ts';
import { symbolCost } from './symbol-cost.ts';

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

/** Up to 32 bits from a place that is a multiple of 4 bits, at the top of the result. */
function bitsAt(bytes: Uint8Array, bit: number, count: number): number {
  const at = bit >> 3;
  if (count === 8) return bytes[at] << 24;
  const top = (bytes[at] << 24) | (bytes[at + 1] << 16);
  const word = count === 16 ? top : top | (bytes[at + 2] << 8) | (count === 24 ? 0 : bytes[at + 3]);
  return bit & 4 ? (word << 4) | (bytes[at + 4] >> 4) : word;
}

/** The powers of two that a run's length can have. */
const POWERS = 32;

const tableSpace = /* @__PURE__ */ scratch(Int32Array);
const keySpace = /* @__PURE__ */ scratch(Int32Array);
const wordSpace = /* @__PURE__ */ scratch(Int32Array);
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
  const items = sizes.get(bits) ?? cutInto(sample.parts, bits);
  known.set(sample, sizes.set(bits, items));
  return items;
}

/** Fills `words` with the 32 bits, or as many as there are, that lie `offset` bits into each item of `bits` bits. */
function readWords(parts: Sample['parts'], bits: number, offset: number, words: Int32Array): Int32Array {
  const width = Math.min(32, bits);
  for (let p = 0, index = 0; p < parts.length; p++) {
    const part = parts[p];
    for (let start = 0; start + bits <= 8 * part.length; start += bits)
      words[index++] = bitsAt(part, start + offset, width);
  }
  return words;
}

/** A number for each item that is the same for equal items, and zero for zeros. */
function keysOf(parts: Sample['parts'], bits: number, heads: Int32Array, tails: Int32Array): Int32Array {
  if (bits <= 32) return heads;
  const keys = keySpace(heads.length);
  keys.set(heads);
  for (let bit = 32; bit < bits; bit += 32) {
    const words = bit + 32 < bits ? readWords(parts, bits, bit, wordSpace(keys.length)) : tails;
    for (let i = 0; i < keys.length; i++) keys[i] = Math.imul(keys[i] ^ (keys[i] >>> 15), 0x2c1b_3c6d) ^ words[i];
  }
  return keys;
}

/** The bits for the bytes that follow the last whole item of a part. */
function leftoverCost(part: Uint8Array, bits: number): number {
  let cost = 0;
  const end = 8 * part.length - ((8 * part.length) % bits);
  for (let at = Math.ceil(end / 8); at < part.length; at++) cost += part[at] === 0 ? 1 : 8;
  return cost;
}

/**
 * Goes through the runs of equal keys, and returns how many are fresh.
 *
 * @param fresh Receives where each of those starts.
 * @param runs For zeros, fills and fresh values in turn: counts the runs that have each power of two as their length.
 */
function findRuns(keys: Int32Array, fillKey: number, fresh: Int32Array, runs: Int32Array): number {
  let count = 0;
  for (let start = 0, end = 1; start < keys.length; start = end++) {
    const key = keys[start];
    while (end < keys.length && keys[end] === key) end++;
    const kind = key === 0 ? 0 : key === fillKey ? 1 : 2;
    runs[POWERS * kind + 31 - Math.clz32(end - start)]++;
    if (kind === 2) fresh[count++] = start;
  }
  return count;
}

function cutInto(parts: Sample['parts'], bits: number): Items {
  const counts = parts.map((part) => Math.floor((8 * part.length) / bits));
  const total = counts.reduce((sum, count) => sum + count, 0);
  const store = new Int32Array(total * (bits > 64 ? 4 : bits > 32 ? 3 : 2));
  const share = (i: number): Int32Array => store.subarray(i * total, (i + 1) * total);
  const heads = readWords(parts, bits, 0, share(1));
  const tails = bits > 32 ? readWords(parts, bits, bits - 32, share(2)) : heads;
  const seconds = bits > 64 ? readWords(parts, bits, bits / 2, share(3)) : heads;
  const keys = keysOf(parts, bits, heads, tails);
  const fill = fillOf(keys, bits);
  const runs = runSpace(3 * POWERS).fill(0);
  const fresh = store.subarray(0, findRuns(keys, fill < 0 ? 0 : keys[fill], store, runs));
  let cost = parts.reduce((sum, part) => sum + leftoverCost(part, bits), 0);
  for (let i = 0; i < runs.length; i++) cost += runs[i] * (i % POWERS);
  return { counts, heads, tails, seconds, fresh, fill, cost: cost + symbolCost(runs) };
}

function reversed(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
}

/** The same items with the order of their bytes reversed. Those of under 32 bits stay at the top of their words. */
export function reversedItems(items: Items, bits: number): Items {
  const { counts, seconds, fresh, fill, cost } = items;
  const turned = (words: Int32Array): Int32Array => {
    const shift = Math.max(0, 32 - bits);
    const result = new Int32Array(words.length);
    for (let i = 0; i < words.length; i++) result[i] = reversed(words[i]) << shift;
    return result;
  };
  const heads = turned(items.tails);
  return { counts, heads, tails: bits > 32 ? turned(items.heads) : heads, seconds, fresh, fill, cost };
}
