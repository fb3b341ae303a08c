/** Fills every `step`-th element with numbers from -1 to 1 that follow no pattern, and depend on `seed` alone. */
export function fillStartVector(x: Float64Array, step: number, seed: number): void {
  let state = Math.imul(seed + 1, 0x9e37_79b1) | 1;
  for (let i = 0; i < x.length; i += step) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    x[i] = state / 2 ** 31;
  }
}
