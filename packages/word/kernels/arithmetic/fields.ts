export const SIGN: u64 = 0x8000000000000000;
export const COEFFICIENT: u64 = 0xffffffffffff;
export const NORMAL_BIT: u64 = 0x800000000000;
export const BIAS: u64 = 0x4000;
export const LEAST_EXPONENT: u64 = 0x2000;
export const OVERFLOW_EXPONENT: u64 = 0x6000;

/** @inline */
export function exponentOf(word: u64): u64 {
  return (word << 1) >> 49;
}

/** A unit delivers exponent 0o60000 on a range error and never otherwise. Gives 1 or 0. @inline */
export function rangeErrorIn(result: u64): u32 {
  return <u32>((result >> 62) & (result >> 61) & 1);
}
