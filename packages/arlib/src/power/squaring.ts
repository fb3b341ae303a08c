/** Up to this power, the error of repeated squaring in double-doubles stays below 2^-98. */
const LARGEST_SQUARED_POWER = 32;
/** Keeps every intermediate result moderate. */
const LARGEST_BINARY_EXPONENT = 390;

/** Whether repeated squaring suits a power of a base with about this magnitude. */
export function suitsSquaring(magnitude: number, power: number): boolean {
  const factors = Math.abs(power);
  const isSmallWhole = Number.isInteger(power) && factors >= 1 && factors <= LARGEST_SQUARED_POWER;
  return isSmallWhole && factors * (Math.abs(Math.log2(magnitude)) + 1) < LARGEST_BINARY_EXPONENT;
}

/** The product of `factors` copies of `base`, at least one. */
export function bySquaring<T>(base: T, factors: number, multiply: (a: T, b: T) => T): T {
  if (factors === 1) return base;
  const root = bySquaring(base, factors >> 1, multiply);
  const square = multiply(root, root);
  return factors & 1 ? multiply(square, base) : square;
}
