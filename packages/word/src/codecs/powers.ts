const LEAST = -1074;
const MOST = 1023;

let powers: Float64Array | undefined;

function tabulate(): Float64Array {
  const table = new Float64Array(MOST - LEAST + 1);
  table[0] = Number.MIN_VALUE;
  for (let i = 1; i < table.length; i++) table[i] = 2 * table[i - 1];
  return table;
}

/** 2^n for n from -1074 to 1023. `2 ** n` is slow, and engines need not get it exact. */
export function powerOfTwo(n: number): number {
  powers ??= tabulate();
  return powers[n - LEAST];
}

/** x · 2^n for n from -2148 to 2046: exact whenever the result can be. */
export function scale(x: number, n: number): number {
  if (n >= LEAST && n <= MOST) return x * powerOfTwo(n);
  const half = n >> 1;
  return x * powerOfTwo(half) * powerOfTwo(n - half);
}

/** The number of bits in a whole number from 0 to 2^53. */
export function bitLength(n: number): number {
  return n < 2 ** 32 ? 32 - Math.clz32(n) : 64 - Math.clz32(n / 2 ** 32);
}
