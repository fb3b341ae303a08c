// The complex functions of wide numbers, from their real and imaginary parts.
import { outOfDomain } from './evaluate.ts';
import { atan2, checkPowerOfZero, cos, cosh, exp, hypot, log, sin, sinh } from './functions.ts';
import {
  abs,
  add,
  divide,
  isNegative,
  isZero,
  magnitude,
  multiply,
  negate,
  ONE,
  PRECISION,
  round,
  shift,
  squareRoot,
  subtract,
  type Wide,
  ZERO,
} from './number.ts';

export interface WideComplex {
  readonly re: Wide;
  readonly im: Wide;
}

/** A power with more bits than this before or after the point is outside every format. */
const SATURATED_MAGNITUDE = 32768;

function isOrigin(z: WideComplex): boolean {
  return isZero(z.re) && isZero(z.im);
}

function size(z: WideComplex): number {
  return Math.max(magnitude(z.re), magnitude(z.im));
}

function norm(z: WideComplex): Wide {
  return add(multiply(z.re, z.re), multiply(z.im, z.im));
}

function times(a: WideComplex, b: WideComplex, bits: number): WideComplex {
  return {
    re: round(subtract(multiply(a.re, b.re), multiply(a.im, b.im)), bits),
    im: round(add(multiply(a.re, b.im), multiply(a.im, b.re)), bits),
  };
}

export function cabs(z: WideComplex): Wide {
  return hypot(z.re, z.im);
}

export function csqrt(z: WideComplex): WideComplex {
  if (isOrigin(z)) return z;
  const larger = squareRoot(shift(add(cabs(z), abs(z.re)), -1));
  const smaller = divide(z.im, shift(larger, 1));
  if (!isNegative(z.re)) return { re: larger, im: smaller };
  return { re: abs(smaller), im: isNegative(z.im) ? negate(larger) : larger };
}

export function clog(z: WideComplex, bits: number = PRECISION): WideComplex {
  if (isOrigin(z)) throw outOfDomain('the argument must not be zero');
  return { re: shift(log(norm(z), bits), -1), im: atan2(z.im, z.re, bits) };
}

export function cexp(z: WideComplex): WideComplex {
  const modulus = exp(z.re);
  return { re: multiply(modulus, cos(z.im)), im: multiply(modulus, sin(z.im)) };
}

export function csin(z: WideComplex): WideComplex {
  return { re: multiply(sin(z.re), cosh(z.im)), im: multiply(cos(z.re), sinh(z.im)) };
}

export function ccos(z: WideComplex): WideComplex {
  return { re: multiply(cos(z.re), cosh(z.im)), im: negate(multiply(sin(z.re), sinh(z.im))) };
}

export function coss(x: Wide): WideComplex {
  return { re: cos(x), im: sin(x) };
}

export function cossh(x: Wide): WideComplex {
  return { re: cosh(x), im: sinh(x) };
}

/** Each bit of the power before its point costs the angle one, so the logarithm gets that many more. */
export function complexPower(base: WideComplex, power: WideComplex): WideComplex {
  if (isOrigin(base)) {
    checkPowerOfZero(power.re.units);
    return base;
  }
  const bits = PRECISION + Math.max(size(power), 0);
  return cexp(times(power, clog(base, bits), bits));
}

export function complexRealPower(base: WideComplex, power: Wide): WideComplex {
  return complexPower(base, { re: power, im: ZERO });
}

/** By repeated squaring, from the power's highest bit down. */
export function complexIntegerPower(base: WideComplex, power: bigint): WideComplex {
  if (isOrigin(base)) checkPowerOfZero(power);
  let result: WideComplex = { re: ONE, im: ZERO };
  for (const bit of (power < 0n ? -power : power).toString(2)) {
    if (Math.abs(size(result)) > SATURATED_MAGNITUDE) break;
    result = times(result, result, PRECISION);
    if (bit === '1') result = times(result, base, PRECISION);
  }
  if (power >= 0n) return result;
  return { re: divide(result.re, norm(result)), im: negate(divide(result.im, norm(result))) };
}

export function integerPower(base: Wide, power: bigint): Wide {
  return complexIntegerPower({ re: base, im: ZERO }, power).re;
}
