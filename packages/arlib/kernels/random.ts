const MULTIPLIER: u64 = 44485709377909;
const ONE_BITS: u64 = 0x3ff0000000000000;

/** Two states, each in the top 48 bits of its word, as fractions: under the exponent of 1 they read as 1 + s / 2^48. @inline */
function fractions(first: u64, second: u64): v128 {
  return f64x2.sub(v128.or(i64x2.shr_u(i64x2(first, second), 12), i64x2.splat(ONE_BITS)), f64x2.splat(1));
}

/** Stores the `count` numbers that follow `state`, rounded up to a multiple of four. */
export function ranfv(count: usize, results: usize, state: f64): void {
  const second = MULTIPLIER * MULTIPLIER;
  const third = second * MULTIPLIER;
  const fourth = third * MULTIPLIER;
  // In the top bits of a word, the product is modulo 2^48 by itself. Only one multiply in four waits for another.
  let s = u64(state) << 16;
  for (let at: usize = 0; at < count << 3; at += 32) {
    v128.store(results + at, fractions(s * MULTIPLIER, s * second));
    v128.store(results + at, fractions(s * third, s * fourth), 16);
    s *= fourth;
  }
}
