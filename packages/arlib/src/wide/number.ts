// Binary floating point of any length and range. It is slow and plainly right: it fills the kernels' tables, and
// answers whatever the fast paths decline.

/** units × 2^scale. */
export interface Wide {
  readonly units: bigint;
  readonly scale: number;
}

/** Enough for a triple's 159 bits, with guard bits. */
export const PRECISION = 192;
export const ZERO: Wide = { units: 0n, scale: 0 };
export const ONE: Wide = { units: 1n, scale: 0 };

function bitLength(size: bigint): number {
  const rough = Number(size);
  if (rough < 2 ** 32) return 32 - Math.clz32(rough);
  const surelyUsed = rough === Number.POSITIVE_INFINITY ? 1000 : Math.floor(Math.log2(rough)) - 8;
  return surelyUsed + bitLength(size >> BigInt(surelyUsed));
}

export function isZero(x: Wide): boolean {
  return x.units === 0n;
}

export function isNegative(x: Wide): boolean {
  return x.units < 0n;
}

/** The m with 2^(m-1) <= |x| < 2^m, or minus infinity for zero. */
export function magnitude(x: Wide): number {
  return isZero(x) ? Number.NEGATIVE_INFINITY : bitLength(abs(x).units) + x.scale;
}

export function fromInteger(units: bigint): Wide {
  return { units, scale: 0 };
}

/** The exact value of a finite number. */
export function fromNumber(x: number): Wide {
  if (x === 0) return ZERO;
  const scale = Math.max(Math.floor(Math.log2(Math.abs(x))) - 54, -1074);
  return { units: BigInt(x / 2 ** scale), scale };
}

/** x / 2^scale, rounded down. */
export function floorUnits(x: Wide, scale: number): bigint {
  return x.units << BigInt(x.scale - scale);
}

/** x / 2^scale, rounded to nearest and ties to even. */
export function nearestUnits(x: Wide, scale: number): bigint {
  if (x.scale >= scale) return floorUnits(x, scale);
  const dropped = BigInt(scale - x.scale);
  return (x.units + (1n << (dropped - 1n)) - 1n + ((x.units >> dropped) & 1n)) >> dropped;
}

/** The nearest number of `bits` significant bits. */
export function round(x: Wide, bits: number): Wide {
  const scale = magnitude(x) - bits;
  return scale > x.scale ? { units: nearestUnits(x, scale), scale } : x;
}

/** The nearest binary64 number, which is infinite on overflow and never -0. */
export function toNumber(x: Wide): number {
  const scale = Math.max(magnitude(x) - 53, -1074);
  return isZero(x) ? 0 : Number(nearestUnits(x, scale)) * 2 ** scale + 0;
}

/** Numbers, each the nearest to what those before it leave of x. */
export function toParts(x: Wide, count: number): number[] {
  const parts = [toNumber(x)];
  if (count === 1 || !Number.isFinite(parts[0])) return parts;
  return [parts[0], ...toParts(subtract(x, fromNumber(parts[0])), count - 1)];
}

export function negate(x: Wide): Wide {
  return { units: -x.units, scale: x.scale };
}

export function abs(x: Wide): Wide {
  return isNegative(x) ? negate(x) : x;
}

/** x × 2^exponent. */
export function shift(x: Wide, exponent: number): Wide {
  return { units: x.units, scale: x.scale + exponent };
}

/** The exact sum. */
export function add(a: Wide, b: Wide): Wide {
  if (isZero(a)) return b;
  if (isZero(b)) return a;
  const scale = Math.min(a.scale, b.scale);
  return { units: floorUnits(a, scale) + floorUnits(b, scale), scale };
}

export function subtract(a: Wide, b: Wide): Wide {
  return add(a, negate(b));
}

/** The exact product. */
export function multiply(a: Wide, b: Wide): Wide {
  return isZero(a) || isZero(b) ? ZERO : { units: a.units * b.units, scale: a.scale + b.scale };
}

/** The quotient, rounded to `bits` bits. b is not zero. */
export function divide(a: Wide, b: Wide, bits: number = PRECISION): Wide {
  if (isZero(a)) return ZERO;
  const scale = magnitude(a) - magnitude(b) - bits - 4;
  return round({ units: floorUnits(a, scale + b.scale) / b.units, scale }, bits);
}

/** The square root to at least `bits` bits, by Newton's method on integers. x is not negative. */
export function squareRoot(x: Wide, bits: number = PRECISION): Wide {
  if (isZero(x)) return ZERO;
  const half = Math.floor(magnitude(x) / 2);
  const square = floorUnits(x, 2 * (half - bits));
  // From just above the root, the iterates fall until they reach its floor.
  let root = BigInt(Math.ceil(Math.sqrt(toNumber(shift(x, -2 * half))) * 2 ** 50) + 1) << BigInt(bits - 50);
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return { units: root, scale: half - bits };
    root = next;
  }
}
