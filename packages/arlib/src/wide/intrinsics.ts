// FORTRAN's division, rounding and sign functions of wide numbers.
import { Refusal } from '../errors.ts';
import { outOfDomain } from './evaluate.ts';
import {
  abs,
  add,
  divide,
  floorUnits,
  fromInteger,
  isNegative,
  isZero,
  negate,
  subtract,
  type Wide,
  ZERO,
} from './number.ts';

export function quotient(a: Wide, b: Wide): Wide {
  if (isZero(b)) throw new Refusal('AR003', '', 'the divisor must not be zero', 1);
  return divide(a, b);
}

export function remainder(a: Wide, b: Wide): Wide {
  if (isZero(b)) throw outOfDomain('the divisor must not be zero', 1);
  const scale = Math.min(a.scale, b.scale);
  return { units: floorUnits(a, scale) % floorUnits(b, scale), scale };
}

export function sign(a: Wide, b: Wide): Wide {
  return isNegative(b) ? negate(abs(a)) : abs(a);
}

export function excess(a: Wide, b: Wide): Wide {
  const difference = subtract(a, b);
  return isNegative(difference) ? ZERO : difference;
}

/** The whole number toward zero. */
export function truncate(x: Wide): Wide {
  return sign(fromInteger(floorUnits(abs(x), 0)), x);
}

/** The nearest whole number, with halves away from zero. */
export function nearest(x: Wide): Wide {
  return truncate(add(x, sign({ units: 1n, scale: -1 }, x)));
}
