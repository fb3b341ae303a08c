// The complex functions, on their principal branches. There is no -0: the negative real axis has the angle π.
import type { Complex, Double } from '@coslib/word';
import { checkComplex } from '../checks.ts';
import { add, exactProduct, isModerateNumber, squareRoot } from '../double-double.ts';
import * as wide from '../wide/complex.ts';
import { evaluate } from '../wide/evaluate.ts';
import { COMPLEX, REAL } from '../wide/formats.ts';
import { alog, atan2, cos, cosh, exp, sin, sinh } from './real.ts';

/** Up to here e^x and cosh x are normal numbers. */
const LARGEST_POWER = 708;

/** Whether the larger part is moderate. Zero is not. */
export function isModerateComplex(z: Complex): boolean {
  return isModerateNumber(Math.max(Math.abs(z.re), Math.abs(z.im)));
}

/** |z|² of a moderate z. */
export function norm(z: Complex): Double {
  return add(exactProduct(z.re, z.re), exactProduct(z.im, z.im));
}

function widely(routine: string, operation: (z: wide.WideComplex) => wide.WideComplex, z: Complex): Complex {
  return evaluate(routine, operation, [COMPLEX], COMPLEX, [z]);
}

function isInRange(power: number, angle: number): boolean {
  return Math.abs(power) < LARGEST_POWER && Number.isFinite(angle);
}

/**
 * Computes the modulus of a complex number, with no overflow or underflow on the way.
 *
 * @param z Any complex number, as `{ re, im }`.
 * @returns √(re² + im²).
 * @throws `AR004` if the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cabs(z: Complex): number {
  checkComplex('cabs', 'z', z);
  if (z.re === 0 && z.im === 0) return 0;
  return isModerateComplex(z) ? squareRoot(norm(z)).hi : evaluate('cabs', wide.cabs, [COMPLEX], REAL, [z]);
}

/**
 * Computes the principal square root of a complex number.
 *
 * @param z Any complex number, as `{ re, im }`.
 * @returns The root whose real part is positive, or if that is 0, whose imaginary part is not negative.
 * @throws `AR004` if `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function csqrt(z: Complex): Complex {
  checkComplex('csqrt', 'z', z);
  if (!isModerateComplex(z)) return widely('csqrt', wide.csqrt, z);
  const larger = Math.sqrt((cabs(z) + Math.abs(z.re)) / 2);
  const smaller = z.im / (2 * larger) + 0;
  return z.re >= 0 ? { re: larger, im: smaller } : { re: Math.abs(smaller), im: z.im < 0 ? -larger : larger };
}

/**
 * Computes the principal natural logarithm of a complex number.
 *
 * @param z A complex number other than 0, as `{ re, im }`.
 * @returns ln z, whose imaginary part is above -π and at most π.
 * @throws `AR004` if `z` is 0, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function clog(z: Complex): Complex {
  checkComplex('clog', 'z', z);
  if (!isModerateComplex(z)) return widely('clog', wide.clog, z);
  // Near the unit circle the logarithm is mostly in the low part.
  const { hi, lo } = norm(z);
  return { re: (alog(hi) + lo / hi) / 2, im: atan2(z.im, z.re) };
}

/**
 * Raises e to a complex power.
 *
 * @param z The exponent, whose imaginary part is in radians, as `{ re, im }`.
 * @returns eᶻ.
 * @throws `AR004` if the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cexp(z: Complex): Complex {
  checkComplex('cexp', 'z', z);
  if (!isInRange(z.re, z.im)) return widely('cexp', wide.cexp, z);
  const modulus = exp(z.re);
  return { re: modulus * cos(z.im) + 0, im: modulus * sin(z.im) + 0 };
}

/**
 * Computes the sine of a complex number.
 *
 * @param z The angle in radians, as `{ re, im }`.
 * @returns sin z.
 * @throws `AR004` if the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function csin(z: Complex): Complex {
  checkComplex('csin', 'z', z);
  if (!isInRange(z.im, z.re)) return widely('csin', wide.csin, z);
  return { re: sin(z.re) * cosh(z.im), im: cos(z.re) * sinh(z.im) + 0 };
}

/**
 * Computes the cosine of a complex number.
 *
 * @param z The angle in radians, as `{ re, im }`.
 * @returns cos z.
 * @throws `AR004` if the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function ccos(z: Complex): Complex {
  checkComplex('ccos', 'z', z);
  if (!isInRange(z.im, z.re)) return widely('ccos', wide.ccos, z);
  return { re: cos(z.re) * cosh(z.im), im: 0 - sin(z.re) * sinh(z.im) };
}
