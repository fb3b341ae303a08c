// The elementary functions of wide numbers. Their domains are those of every form of the library.
import { outOfDomain } from './evaluate.ts';
import {
  abs,
  add,
  divide,
  fromInteger,
  fromNumber,
  isNegative,
  isZero,
  magnitude,
  multiply,
  nearestUnits,
  negate,
  ONE,
  PRECISION,
  shift,
  squareRoot,
  subtract,
  toNumber,
  type Wide,
  ZERO,
} from './number.ts';
import { inverseTangent, ln2, pi, taylor } from './series.ts';

/** e to this power is far outside every format, so larger powers need not be told apart. */
const SATURATED_POWER = 32768;
/** No argument of 106 bits comes within 2^-160 of a multiple of π/2. */
const CANCELLED_BITS = 160;

export function sqrt(x: Wide): Wide {
  if (isNegative(x)) throw outOfDomain('the argument must not be negative');
  return squareRoot(x);
}

export function hypot(x: Wide, y: Wide, bits: number = PRECISION): Wide {
  return squareRoot(add(multiply(x, x), multiply(y, y)), bits);
}

/** ln x = e ln 2 + 2 atanh((m - 1) / (m + 1)), where x = 2^e m with m near 1. */
export function log(x: Wide, bits: number = PRECISION): Wide {
  if (x.units <= 0n) throw outOfDomain('the argument must be positive');
  const size = magnitude(x);
  const e = toNumber(shift(x, -size)) < Math.SQRT1_2 ? size - 1 : size;
  const m = shift(x, -e);
  const half = inverseTangent(divide(subtract(m, ONE), add(m, ONE), bits), 'hyperbolic', bits);
  return add(multiply(fromNumber(e), ln2(bits)), shift(half, 1));
}

export function log10(x: Wide): Wide {
  return divide(log(x), log(fromInteger(10n)));
}

export function exp(x: Wide): Wide {
  const rough = toNumber(x);
  if (Math.abs(rough) > SATURATED_POWER) return shift(ONE, Math.sign(rough) * SATURATED_POWER);
  const e = Math.round(rough / Math.LN2);
  const r = subtract(x, multiply(fromNumber(e), ln2(PRECISION + 16)));
  return shift(add(taylor(r, 0, 'hyperbolic'), taylor(r, 1, 'hyperbolic')), e);
}

export function cosh(x: Wide): Wide {
  return shift(add(exp(x), exp(negate(x))), -1);
}

export function sinh(x: Wide): Wide {
  return magnitude(x) <= 0 ? taylor(x, 1, 'hyperbolic') : shift(subtract(exp(x), exp(negate(x))), -1);
}

export function tanh(x: Wide): Wide {
  return divide(sinh(x), cosh(x));
}

/** sin(x + quarters π/2). */
function shiftedSine(x: Wide, quarters: bigint): Wide {
  const wholeBits = Math.max(magnitude(x), 0);
  const halfPi = shift(pi(wholeBits + CANCELLED_BITS + PRECISION), -1);
  const k = nearestUnits(divide(x, halfPi, wholeBits + 16), 0);
  const r = subtract(x, multiply(fromInteger(k), halfPi));
  const value = taylor(r, ((k + quarters) & 1n) === 0n ? 1 : 0, 'circular');
  return ((k + quarters) & 2n) === 0n ? value : negate(value);
}

export function sin(x: Wide): Wide {
  return shiftedSine(x, 0n);
}

export function cos(x: Wide): Wide {
  return shiftedSine(x, 1n);
}

export function tan(x: Wide): Wide {
  return divide(sin(x), cos(x));
}

export function cot(x: Wide): Wide {
  if (isZero(x)) throw outOfDomain('the argument must not be zero');
  return divide(cos(x), sin(x));
}

/** The angle in (-π, π]. Adding a point's distance to its x halves its angle, which is done three times. */
export function atan2(y: Wide, x: Wide, bits: number = PRECISION): Wide {
  if (isZero(x) && isZero(y)) throw outOfDomain('the arguments must not both be zero');
  let across = abs(x);
  for (let halving = 0; halving < 3; halving++) across = add(across, hypot(across, y, bits));
  const acute = shift(inverseTangent(divide(abs(y), across, bits), 'circular', bits), 3);
  const upper = isNegative(x) ? subtract(pi(bits), acute) : acute;
  return isNegative(y) ? negate(upper) : upper;
}

export function atan(x: Wide): Wide {
  return atan2(x, ONE);
}

function otherSide(x: Wide): Wide {
  const square = subtract(ONE, multiply(x, x));
  if (isNegative(square)) throw outOfDomain('the argument must be from -1 to 1');
  return squareRoot(square);
}

export function asin(x: Wide): Wide {
  return atan2(x, otherSide(x));
}

export function acos(x: Wide): Wide {
  return atan2(otherSide(x), x);
}

/** A zero base needs a power whose real part has the sign of `units`, and that must be positive. */
export function checkPowerOfZero(units: bigint): void {
  if (units <= 0n) throw outOfDomain('a zero base needs a positive power', 1);
}

export function power(base: Wide, exponent: Wide): Wide {
  if (isNegative(base)) throw outOfDomain('a negative base needs a power of integer type');
  if (!isZero(base)) return exp(multiply(exponent, log(base)));
  checkPowerOfZero(exponent.units);
  return ZERO;
}
