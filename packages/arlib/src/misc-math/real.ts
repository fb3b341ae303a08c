// FORTRAN's small functions of reals, complex numbers and 64-bit integers. Adding 0 turns -0 into 0.
import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { checkComplex, type Integer, toInteger } from '../checks.ts';
import { Refusal } from '../errors.ts';
import { evaluate } from '../wide/evaluate.ts';
import { REAL, WHOLE } from '../wide/formats.ts';
import { excess, nearest, remainder, truncate } from '../wide/intrinsics.ts';
import type { Wide } from '../wide/number.ts';

export function checkFinite(routine: string, name: string, x: number, operand = 0): void {
  if (Number.isFinite(x)) return;
  checkNumber(routine, name, x);
  throw new Refusal('AR004', routine, `arguments must be finite; got ${x}`, operand);
}

function checkBothFinite(routine: string, x: number, y: number): void {
  checkFinite(routine, 'x', x);
  checkFinite(routine, 'y', y, 1);
}

function checkFiniteComplex(routine: string, z: Complex): void {
  checkComplex(routine, 'z', z);
  checkFinite(routine, 'z', z.re);
  checkFinite(routine, 'z', z.im);
}

/** Adding 0.5 itself would round the number just below a half up to 1. */
function roundHalfAway(x: number): number {
  return Math.trunc(x + Math.sign(x) * 0.49999999999999994) + 0;
}

function toWhole(routine: string, x: number, rounding: (x: number) => number, operation: (x: Wide) => Wide): bigint {
  checkNumber(routine, 'x', x);
  return Math.abs(x) < 2 ** 63 ? BigInt(rounding(x)) : evaluate(routine, operation, [REAL], WHOLE, [x]);
}

/**
 * Takes the magnitude of a real.
 *
 * @param x A number of either sign.
 * @returns x without its sign.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function abs(x: number): number {
  checkFinite('abs', 'x', x);
  return Math.abs(x);
}

/**
 * Truncates a real toward zero.
 *
 * @param x The number to truncate.
 * @returns Its whole part, as a real.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function aint(x: number): number {
  checkFinite('aint', 'x', x);
  return Math.trunc(x) + 0;
}

/**
 * Rounds a real to the nearest whole number, with halves away from zero.
 *
 * @param x The number to round.
 * @returns The whole number, as a real.
 * @throws `AR004` if `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function anint(x: number): number {
  checkFinite('anint', 'x', x);
  return roundHalfAway(x);
}

/**
 * Converts a real to an integer by truncating toward zero.
 *
 * @param x The number to truncate.
 * @returns Its whole part.
 * @throws `AR004` if the result does not fit 64 bits, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function int(x: number): bigint {
  return toWhole('int', x, Math.trunc, truncate);
}

/**
 * Converts a real to an integer by truncating toward zero.
 *
 * @param x The number to truncate.
 * @returns Its whole part.
 * @throws `AR004` if the result does not fit 64 bits, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function ifix(x: number): bigint {
  return toWhole('ifix', x, Math.trunc, truncate);
}

/**
 * Converts a real to the nearest integer, with halves away from zero.
 *
 * @param x The number to round.
 * @returns The nearest whole number.
 * @throws `AR004` if the result does not fit 64 bits, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function nint(x: number): bigint {
  return toWhole('nint', x, roundHalfAway, nearest);
}

/**
 * Finds the exact remainder of a real division.
 *
 * @param x The dividend.
 * @param y The divisor, not 0.
 * @returns x - y × aint(x / y), which has the sign of x.
 * @throws `AR004` if `y` is 0, or an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function amod(x: number, y: number): number {
  checkBothFinite('amod', x, y);
  return y === 0 ? evaluate('amod', remainder, [REAL, REAL], REAL, [x, y]) : (x % y) + 0;
}

/**
 * Finds the positive difference of two reals.
 *
 * @param x The number to subtract from.
 * @param y The number to subtract.
 * @returns x - y if that is positive, else 0.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dim(x: number, y: number): number {
  checkBothFinite('dim', x, y);
  const difference = Math.max(x - y, 0);
  return Number.isFinite(difference) ? difference : evaluate('dim', excess, [REAL, REAL], REAL, [x, y], 'AR001');
}

/**
 * Gives one real the sign of another.
 *
 * @param x The number whose magnitude is taken.
 * @param y The number whose sign is taken, with 0 counted as positive.
 * @returns The magnitude of x, negated if y is below 0.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function sign(x: number, y: number): number {
  checkBothFinite('sign', x, y);
  return y < 0 ? 0 - Math.abs(x) : Math.abs(x);
}

/**
 * Converts an integer to a real.
 *
 * @param i The integer to convert.
 * @returns The nearest real.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function float(i: Integer): number {
  return Number(toInteger('float', 'i', i));
}

/**
 * Takes the magnitude of an integer.
 *
 * @param i An integer of either sign.
 * @returns i without its sign, except that -2^63 wraps to itself.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function iabs(i: Integer): bigint {
  const value = toInteger('iabs', 'i', i);
  return BigInt.asIntN(64, value < 0n ? -value : value);
}

/**
 * Finds the positive difference of two integers.
 *
 * @param i The integer to subtract from.
 * @param j The integer to subtract.
 * @returns i - j, wrapped to 64 bits, if i is the greater, else 0.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function idim(i: Integer, j: Integer): bigint {
  const difference = toInteger('idim', 'i', i) - toInteger('idim', 'j', j);
  return difference > 0n ? BigInt.asIntN(64, difference) : 0n;
}

/**
 * Gives one integer the sign of another.
 *
 * @param i The integer whose magnitude is taken.
 * @param j The integer whose sign is taken, with 0 counted as positive.
 * @returns The magnitude of i, negated if j is below 0.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function isign(i: Integer, j: Integer): bigint {
  const value = toInteger('isign', 'i', i);
  return BigInt.asIntN(64, value < 0n === toInteger('isign', 'j', j) < 0n ? value : -value);
}

/**
 * Takes the real part of a complex number.
 *
 * @param z A complex number `{ re, im }`, or an integer or a real, which is converted to a real.
 * @returns Its real part, or its value as a real.
 * @throws `AR004` if `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function real(z: Complex | Integer): number {
  if (typeof z === 'bigint') return Number(toInteger('real', 'z', z));
  const value = typeof z === 'number' ? { re: z, im: 0 } : z;
  checkFiniteComplex('real', value);
  return value.re + 0;
}

/**
 * Takes the imaginary part of a complex number.
 *
 * @param z Any complex number, as `{ re, im }`.
 * @returns Its imaginary part, as a real.
 * @throws `AR004` if `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function aimag(z: Complex): number {
  checkFiniteComplex('aimag', z);
  return z.im + 0;
}

/**
 * Makes a complex number from its parts.
 *
 * @param x The real part.
 * @param y The imaginary part.
 * @returns x + iy.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function cmplx(x: number, y: number): Complex {
  checkBothFinite('cmplx', x, y);
  return { re: x + 0, im: y + 0 };
}

/**
 * Forms the complex conjugate.
 *
 * @param z Any complex number, as `{ re, im }`.
 * @returns z with its imaginary part negated.
 * @throws `AR004` if `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function conjg(z: Complex): Complex {
  checkFiniteComplex('conjg', z);
  return { re: z.re + 0, im: 0 - z.im };
}
