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
  const near = 2 * quarters === n ? Math.SQRT1_2 : Math.cos(angle);
  const far = 2 * quarters === n ? Math.SQRT1_2 : 3 * (steep ? n - quarters : quarters) === n ? 0.5 : Math.sin(angle);
  table[at] = (left ? -1 : 1) * (steep ? far : near);
  table[at + gap] = (below ? -1 : 1) * (steep ? near : far);
}
