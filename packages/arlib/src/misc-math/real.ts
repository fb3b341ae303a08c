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

/** The magnitude. */
export function abs(x: number): number {
  checkFinite('abs', 'x', x);
  return Math.abs(x);
}

/** x without its fraction. */
export function aint(x: number): number {
  checkFinite('aint', 'x', x);
  return Math.trunc(x) + 0;
}

/** The nearest whole number, with halves away from zero. */
export function anint(x: number): number {
  checkFinite('anint', 'x', x);
  return roundHalfAway(x);
}

/** x without its fraction, as a 64-bit integer. `aint` gives it as a number. */
export function int(x: number): bigint {
  return toWhole('int', x, Math.trunc, truncate);
}

/** The same as `int`. */
export function ifix(x: number): bigint {
  return toWhole('ifix', x, Math.trunc, truncate);
}

/** The nearest 64-bit integer, with halves away from zero. `anint` gives it as a number. */
export function nint(x: number): bigint {
  return toWhole('nint', x, roundHalfAway, nearest);
}

/** The exact remainder of x / y, which has the sign of x. y is not 0. */
export function amod(x: number, y: number): number {
  checkBothFinite('amod', x, y);
  return y === 0 ? evaluate('amod', remainder, [REAL, REAL], REAL, [x, y]) : (x % y) + 0;
}

/** x - y if that is positive, else 0. */
export function dim(x: number, y: number): number {
  checkBothFinite('dim', x, y);
  const difference = Math.max(x - y, 0);
  return Number.isFinite(difference) ? difference : evaluate('dim', excess, [REAL, REAL], REAL, [x, y], 'AR001');
}

/** The magnitude of x, made negative if y is below 0. */
export function sign(x: number, y: number): number {
  checkBothFinite('sign', x, y);
  return y < 0 ? 0 - Math.abs(x) : Math.abs(x);
}

/** The nearest real to an integer. */
export function float(i: Integer): number {
  return Number(toInteger('float', 'i', i));
}

/** The magnitude. That of the least integer wraps to itself. */
export function iabs(i: Integer): bigint {
  const value = toInteger('iabs', 'i', i);
  return BigInt.asIntN(64, value < 0n ? -value : value);
}

/** i - j if i is the greater, else 0. The difference wraps at 64 bits. */
export function idim(i: Integer, j: Integer): bigint {
  const difference = toInteger('idim', 'i', i) - toInteger('idim', 'j', j);
  return difference > 0n ? BigInt.asIntN(64, difference) : 0n;
}

/** The magnitude of i, made negative if j is. */
export function isign(i: Integer, j: Integer): bigint {
  const value = toInteger('isign', 'i', i);
  return BigInt.asIntN(64, value < 0n === toInteger('isign', 'j', j) < 0n ? value : -value);
}

/** The real part of a complex number, or an integer or real as a real. */
export function real(z: Complex | Integer): number {
  if (typeof z === 'bigint') return Number(toInteger('real', 'z', z));
  const value = typeof z === 'number' ? { re: z, im: 0 } : z;
  checkFiniteComplex('real', value);
  return value.re + 0;
}

/** The imaginary part. */
export function aimag(z: Complex): number {
  checkFiniteComplex('aimag', z);
  return z.im + 0;
}

/** x + iy. */
export function cmplx(x: number, y: number): Complex {
  checkBothFinite('cmplx', x, y);
  return { re: x + 0, im: y + 0 };
}

/** The complex conjugate. */
export function conjg(z: Complex): Complex {
  checkFiniteComplex('conjg', z);
  return { re: z.re + 0, im: 0 - z.im };
}
