// Math.sin and Math.cos differ between JavaScript engines in the last bit. These Taylor series, for angles up to pi/4,
// use only operations that IEEE 754 fixes, so a transform has the same bits everywhere.

/** 1 - z / (k (k + 1)) + z² / (k (k + 1) (k + 2) (k + 3)) - ..., as far as binary64 can tell. */
function seriesFrom(k: number, z: number): number {
  let total = 1;
  for (let term = k + 14; term >= k; term -= 2) total = 1 - total * (z / (term * (term + 1)));
  return total;
}

function sine(x: number): number {
  return x - ((x * x * x) / 6) * seriesFrom(4, x * x);
}

function cosine(x: number): number {
  const z = x * x;
  const lead = 1 - z / 2;
  // What was rounded off the leading terms joins the small ones.
  return lead + (1 - lead - z / 2 + ((z * z) / 24) * seriesFrom(5, z));
}

/**
 * Stores cos and sin of 2 pi k / n, for 0 <= k < n, at `at` and `at + gap`. The angle is folded into the first
 * octant in whole numbers, so the error does not grow with k and the axes are exact.
 */
export function storeRoot(table: Float64Array, at: number, k: number, n: number, gap = 1): void {
  const below = 2 * k > n;
  const halves = 2 * (below ? n - k : k);
  const left = 2 * halves > n;
  const quarters = 2 * (left ? n - halves : halves);
  const steep = 2 * quarters > n;
  const angle = (Math.PI / 2) * ((steep ? n - quarters : quarters) / n);
  const near = 2 * quarters === n ? Math.SQRT1_2 : cosine(angle);
  const far = 2 * quarters === n ? Math.SQRT1_2 : 3 * (steep ? n - quarters : quarters) === n ? 0.5 : sine(angle);
  table[at] = (left ? -1 : 1) * (steep ? far : near);
  table[at + gap] = (below ? -1 : 1) * (steep ? near : far);
}
