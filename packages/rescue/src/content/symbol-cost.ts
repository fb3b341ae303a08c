// The bits that it takes to write down symbols, given how often each occurs.

const TABULATED = 1024;
let logarithms: Float64Array | undefined;

/** The same as `Math.log2`, for a count. Small ones are looked up, as scoring spends much of its time on them. */
export function log2(count: number): number {
  logarithms ??= new Float64Array(TABULATED).map((_, i) => Math.log2(i));
  return count < TABULATED ? logarithms[count] : Math.log2(count);
}

/** The bits for symbols that occur this many times each, with a charge for learning how often each does. */
export function symbolCost(counts: ArrayLike<number>): number {
  let total = 0;
  let bits = 0;
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i];
    if (count === 0) continue;
    total += count;
    bits += 1 + (0.5 - count) * log2(count);
  }
  return total === 0 ? 0 : bits - 1 + (total - 0.5) * log2(total);
}
