// Whether two samples are the same sort of data, judged on their bytes alone, which is far quicker than scoring them.
import type { Sample } from './sample.ts';
import { symbolCost } from './symbol-cost.ts';

/** Tables of how often things occur in a sample. Samples of different formats differ in at least one. */
export type Profile = readonly Int32Array[];

const COLUMNS = 8;
/** The bytes from one item to the next, in the formats; 15 bytes hold two CDC words. */
const STRIDES = [1, 2, 4, 8, 15];
/** What may be lost, in bits for each byte, by describing two like samples together. */
const LIKE_BITS = 0.02;

/** Counts each top half of a byte, at each place in a word. This shows where signs and exponents lie, and their values. */
function countTops(part: Uint8Array, counts: Int32Array): void {
  for (let i = 0; i < part.length; i++) counts[16 * (i % COLUMNS) + (part[i] >> 4)]++;
}

/** Counts the steps between bytes `stride` apart, by their bits. This shows at what size of item the data is smooth. */
function countSteps(part: Uint8Array, stride: number, counts: Int32Array): void {
  for (let i = stride; i < part.length; i++) counts[32 - Math.clz32(Math.abs(part[i] - part[i - stride]))]++;
}

export function profileOf({ parts }: Sample): Profile {
  const tops = new Int32Array(16 * COLUMNS);
  const steps = STRIDES.map(() => new Int32Array(9));
  for (const part of parts) {
    countTops(part, tops);
    for (let s = 0; s < STRIDES.length; s++) countSteps(part, STRIDES[s], steps[s]);
  }
  return [...steps, tops];
}

/** Two tables are alike if one set of odds serves both about as well as a set for each. */
function fitTogether(one: Int32Array, other: Int32Array): boolean {
  const both = one.map((count, i) => count + other[i]);
  const smaller = Math.min(...[one, other].map((counts) => counts.reduce((sum, count) => sum + count, 0)));
  return symbolCost(both) <= symbolCost(one) + symbolCost(other) + LIKE_BITS * smaller;
}

export function areAlike(one: Profile, other: Profile): boolean {
  return one.every((counts, i) => fitTogether(counts, other[i]));
}
