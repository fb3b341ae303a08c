// The power series under every wide function, and the constants that they give.
import {
  add,
  divide,
  floorUnits,
  fromInteger,
  multiply,
  ONE,
  PRECISION,
  shift,
  subtract,
  type Wide,
} from './number.ts';

/** Whether a series alternates, as those of sin, cos and atan do, or not, as those of sinh, cosh and atanh. */
export type Geometry = 'circular' | 'hyperbolic';

const GUARD_BITS = 16;

/** The even Taylor series for `first` = 0, which is cos or cosh, or the odd one for 1, sin or sinh. |x| <= 1. */
export function taylor(x: Wide, first: 0 | 1, geometry: Geometry): Wide {
  const point = BigInt(PRECISION);
  const square = floorUnits(multiply(x, x), -PRECISION);
  let sum = 0n;
  for (let k = 0, term = 1n << point; term > 0n; k++) {
    sum += geometry === 'circular' && k % 2 === 1 ? -term : term;
    term = ((term * square) >> point) / BigInt((2 * k + first + 1) * (2 * k + first + 2));
  }
  return multiply({ units: sum, scale: -PRECISION }, first === 0 ? ONE : x);
}

/** atan t or atanh t to `bits` bits, for |t| well below 1. */
export function inverseTangent(t: Wide, geometry: Geometry, bits: number): Wide {
  const scale = -bits - GUARD_BITS;
  const point = BigInt(-scale);
  const square = floorUnits(multiply(t, t), scale);
  let sum = 0n;
  for (let k = 0, power = 1n << point; power > 0n; k++, power = (power * square) >> point) {
    sum += (geometry === 'circular' && k % 2 === 1 ? -power : power) / BigInt(2 * k + 1);
  }
  return multiply({ units: sum, scale }, t);
}

function ofReciprocal(n: bigint, geometry: Geometry, bits: number): Wide {
  return inverseTangent(divide(ONE, fromInteger(n), bits), geometry, bits);
}

/** A constant near 1 that is worked out again only when more bits are asked for than ever before. */
function constant(compute: (bits: number) => Wide): (bits?: number) => Wide {
  let knownBits = 0;
  let known = ONE;
  return (bits: number = PRECISION): Wide => {
    if (bits > knownBits) {
      knownBits = Math.max(bits, 2 * knownBits);
      known = compute(knownBits + GUARD_BITS);
    }
    return { units: floorUnits(known, -bits), scale: -bits };
  };
}

/** By the formula of Machin (1706), π = 16 atan(1/5) - 4 atan(1/239). */
export const pi: (bits?: number) => Wide = /* @__PURE__ */ constant(
  (bits: number): Wide =>
    subtract(shift(ofReciprocal(5n, 'circular', bits), 4), shift(ofReciprocal(239n, 'circular', bits), 2)),
);

/** ln 2 = ln(3/2) + ln(4/3) = 2 atanh(1/5) + 2 atanh(1/7). */
export const ln2: (bits?: number) => Wide = /* @__PURE__ */ constant(
  (bits: number): Wide => shift(add(ofReciprocal(5n, 'hyperbolic', bits), ofReciprocal(7n, 'hyperbolic', bits)), 1),
);
