// The searches' inner loops. Each returns how many of the n elements from x[at] on can be passed over, and stops
// within four of a match or eight of the end. They are unrolled, and apart so that each sees one type and one comparison.

export function skipToAtMost(x: Float64Array, at: number, step: number, n: number, limit: number): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (x[at] <= limit || x[(at + step) | 0] <= limit || x[(at + step2) | 0] <= limit || x[(at + step3) | 0] <= limit)
      break;
    at = (at + step2 + step2) | 0;
    if (x[at] <= limit || x[(at + step) | 0] <= limit || x[(at + step2) | 0] <= limit || x[(at + step3) | 0] <= limit)
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToAtLeast(x: Float64Array, at: number, step: number, n: number, limit: number): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (x[at] >= limit || x[(at + step) | 0] >= limit || x[(at + step2) | 0] >= limit || x[(at + step3) | 0] >= limit)
      break;
    at = (at + step2 + step2) | 0;
    if (x[at] >= limit || x[(at + step) | 0] >= limit || x[(at + step2) | 0] >= limit || x[(at + step3) | 0] >= limit)
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToEqual(x: Float64Array, at: number, step: number, n: number, target: number): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (
      x[at] === target ||
      x[(at + step) | 0] === target ||
      x[(at + step2) | 0] === target ||
      x[(at + step3) | 0] === target
    )
      break;
    at = (at + step2 + step2) | 0;
    if (
      x[at] === target ||
      x[(at + step) | 0] === target ||
      x[(at + step2) | 0] === target ||
      x[(at + step3) | 0] === target
    )
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToUnequal(x: Float64Array, at: number, step: number, n: number, target: number): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (
      x[at] !== target ||
      x[(at + step) | 0] !== target ||
      x[(at + step2) | 0] !== target ||
      x[(at + step3) | 0] !== target
    )
      break;
    at = (at + step2 + step2) | 0;
    if (
      x[at] !== target ||
      x[(at + step) | 0] !== target ||
      x[(at + step2) | 0] !== target ||
      x[(at + step3) | 0] !== target
    )
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToInteger(
  x: Int32Array,
  at: number,
  step: number,
  n: number,
  shift: number,
  limit: number,
): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (
      ((x[at] + shift) | 0) <= limit ||
      ((x[(at + step) | 0] + shift) | 0) <= limit ||
      ((x[(at + step2) | 0] + shift) | 0) <= limit ||
      ((x[(at + step3) | 0] + shift) | 0) <= limit
    )
      break;
    at = (at + step2 + step2) | 0;
    if (
      ((x[at] + shift) | 0) <= limit ||
      ((x[(at + step) | 0] + shift) | 0) <= limit ||
      ((x[(at + step2) | 0] + shift) | 0) <= limit ||
      ((x[(at + step3) | 0] + shift) | 0) <= limit
    )
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

// V8 compares 64-bit bigints as machine words, with no allocation, which beats comparing halves.

export function skipToWordAtMost(x: BigInt64Array, at: number, step: number, n: number, limit: bigint): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (x[at] <= limit || x[(at + step) | 0] <= limit || x[(at + step2) | 0] <= limit || x[(at + step3) | 0] <= limit)
      break;
    at = (at + step2 + step2) | 0;
    if (x[at] <= limit || x[(at + step) | 0] <= limit || x[(at + step2) | 0] <= limit || x[(at + step3) | 0] <= limit)
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToWordAtLeast(x: BigInt64Array, at: number, step: number, n: number, limit: bigint): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (x[at] >= limit || x[(at + step) | 0] >= limit || x[(at + step2) | 0] >= limit || x[(at + step3) | 0] >= limit)
      break;
    at = (at + step2 + step2) | 0;
    if (x[at] >= limit || x[(at + step) | 0] >= limit || x[(at + step2) | 0] >= limit || x[(at + step3) | 0] >= limit)
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToWordEqual(x: BigInt64Array, at: number, step: number, n: number, target: bigint): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (
      x[at] === target ||
      x[(at + step) | 0] === target ||
      x[(at + step2) | 0] === target ||
      x[(at + step3) | 0] === target
    )
      break;
    at = (at + step2 + step2) | 0;
    if (
      x[at] === target ||
      x[(at + step) | 0] === target ||
      x[(at + step2) | 0] === target ||
      x[(at + step3) | 0] === target
    )
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}

export function skipToWordUnequal(x: BigInt64Array, at: number, step: number, n: number, target: bigint): number {
  const step2 = (2 * step) | 0;
  const step3 = (3 * step) | 0;
  let left = n;
  for (; left >= 8; left -= 8) {
    if (
      x[at] !== target ||
      x[(at + step) | 0] !== target ||
      x[(at + step2) | 0] !== target ||
      x[(at + step3) | 0] !== target
    )
      break;
    at = (at + step2 + step2) | 0;
    if (
      x[at] !== target ||
      x[(at + step) | 0] !== target ||
      x[(at + step2) | 0] !== target ||
      x[(at + step3) | 0] !== target
    )
      return n - left + 4;
    at = (at + step2 + step2) | 0;
  }
  return n - left;
}
