const SIGN: u64 = (<u64>1) << 63;
const INFINITY: u64 = (<u64>0x7ff) << 52;

export function rankIntegers(n: i32, keys: usize): void {
  for (; n > 0; n--, keys += 8) store<u64>(keys, load<u64>(keys) ^ SIGN);
}

/**
 * Reals are a sign and a magnitude in both Cray and IEEE form. Counting the magnitude from the middle of the range
 * makes the two zeros equal. With `ieee`, NaNs are equal and last.
 */
export function rankReals(n: i32, keys: usize, ieee: i32): void {
  const largest = ieee ? INFINITY : ~SIGN;
  for (; n > 0; n--, keys += 8) {
    const word = load<u64>(keys);
    const magnitude = word & ~SIGN;
    const negative = <u64>(<i64>word >> 63);
    store<u64>(keys, magnitude > largest ? ~(<u64>0) : SIGN + (magnitude ^ negative) - negative);
  }
}

/** Clears the last `spareBytes` bytes of each key. */
export function trimKeys(n: i32, keys: usize, keyWords: i32, spareBytes: i32): void {
  const mask = ~(<u64>0) << (<u64>spareBytes * 8);
  const step = <usize>keyWords * 8;
  for (let last = keys + step - 8; n > 0; n--, last += step) store<u64>(last, load<u64>(last) & mask);
}
