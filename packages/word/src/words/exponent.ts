// The exponent of a Cray real: the 15 bits after the sign.

/** The exponent of the reals from 0.5 up to 1. */
export const EXPONENT_BIAS = 0o40000;
/** The least exponent in range. Below it a real has underflowed. */
export const LEAST_EXPONENT = 0o20000;
/** The first exponent out of range, and the one that a range error delivers. */
export const OVERFLOW_EXPONENT = 0o60000;

/**
 * Extracts the exponent of a Cray real.
 *
 * @param word The real's 64 bits.
 * @returns The 15 bits after the sign, with their bias of 0o40000.
 */
export function exponentOf(word: bigint): number {
  return Number(word >> 48n) & 0o77777;
}
