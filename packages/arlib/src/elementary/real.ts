// The real functions. Each runs one lane of its vector kernel; the wide function explains what the kernel refuses.
import type { Complex } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { exponentialKernel } from '../generated/exponential.ts';
import { trigonometricKernel } from '../generated/trigonometric.ts';
import * as wideComplex from '../wide/complex.ts';
import { evaluate } from '../wide/evaluate.ts';
import { COMPLEX, REAL } from '../wide/formats.ts';
import * as wide from '../wide/functions.ts';
import type { Wide } from '../wide/number.ts';
import { angleTable, exponentialTable, sineTable } from './tables.ts';

function settle(routine: string, x: number, result: number, operation: (x: Wide) => Wide): number {
  return Number.isFinite(result) ? result : evaluate(routine, operation, [REAL], REAL, [x]);
}

/** The square root. x >= 0. */
export function sqrt(x: number): number {
  checkNumber('sqrt', 'x', x);
  return settle('sqrt', x, Math.sqrt(x) + 0, wide.sqrt);
}

/** The natural logarithm. x > 0. */
export function alog(x: number): number {
  checkNumber('alog', 'x', x);
  return settle('alog', x, exponentialKernel().alog(x, exponentialTable()), wide.log);
}

/** The base-10 logarithm, exact for powers of ten. x > 0. */
export function alog10(x: number): number {
  checkNumber('alog10', 'x', x);
  return settle('alog10', x, exponentialKernel().alog10(x, exponentialTable()), wide.log10);
}

/** e^x, which underflows to 0. */
export function exp(x: number): number {
  checkNumber('exp', 'x', x);
  return settle('exp', x, exponentialKernel().exp(x, exponentialTable()), wide.exp);
}

/** The sine of any finite x, in radians. */
export function sin(x: number): number {
  checkNumber('sin', 'x', x);
  return settle('sin', x, trigonometricKernel().sin(x, sineTable()), wide.sin);
}

/** The cosine of any finite x, in radians. */
export function cos(x: number): number {
  checkNumber('cos', 'x', x);
  return settle('cos', x, trigonometricKernel().cos(x, sineTable()), wide.cos);
}

/** The tangent. */
export function tan(x: number): number {
  checkNumber('tan', 'x', x);
  return settle('tan', x, trigonometricKernel().tan(x, sineTable()), wide.tan);
}

/** The cotangent. x is not 0. */
export function cot(x: number): number {
  checkNumber('cot', 'x', x);
  return settle('cot', x, trigonometricKernel().cot(x, sineTable()), wide.cot);
}

/** The arcsine, from -π/2 to π/2. |x| <= 1. */
export function asin(x: number): number {
  checkNumber('asin', 'x', x);
  return settle('asin', x, trigonometricKernel().asin(x), wide.asin);
}

/** The arccosine, from 0 to π. |x| <= 1. */
export function acos(x: number): number {
  checkNumber('acos', 'x', x);
  return settle('acos', x, trigonometricKernel().acos(x), wide.acos);
}

/** The arctangent, from -π/2 to π/2. */
export function atan(x: number): number {
  checkNumber('atan', 'x', x);
  return settle('atan', x, trigonometricKernel().atan(x, angleTable()), wide.atan);
}

/** The hyperbolic cosine. */
export function cosh(x: number): number {
  checkNumber('cosh', 'x', x);
  return settle('cosh', x, exponentialKernel().cosh(x, exponentialTable()), wide.cosh);
}

/** The hyperbolic sine. */
export function sinh(x: number): number {
  checkNumber('sinh', 'x', x);
  return settle('sinh', x, exponentialKernel().sinh(x, exponentialTable()), wide.sinh);
}

/** The hyperbolic tangent. */
export function tanh(x: number): number {
  checkNumber('tanh', 'x', x);
  return settle('tanh', x, exponentialKernel().tanh(x, exponentialTable()), wide.tanh);
}

/** The angle of the point (x, y), above -π and at most π. They are not both 0. */
export function atan2(y: number, x: number): number {
  checkNumber('atan2', 'y', y);
  checkNumber('atan2', 'x', x);
  const angle = trigonometricKernel().atan2(y, x, angleTable());
  return Number.isFinite(angle) ? angle : evaluate('atan2', wide.atan2, [REAL, REAL], REAL, [y, x]);
}

/** cos x as `re` and sin x as `im`. */
export function coss(x: number): Complex {
  checkNumber('coss', 'x', x);
  const re = trigonometricKernel().cos(x, sineTable());
  if (!Number.isFinite(re)) return evaluate('coss', wideComplex.coss, [REAL], COMPLEX, [x]);
  return { re, im: sin(x) };
}

/** cosh x as `re` and sinh x as `im`. */
export function cossh(x: number): Complex {
  checkNumber('cossh', 'x', x);
  const re = exponentialKernel().cosh(x, exponentialTable());
  if (!Number.isFinite(re)) return evaluate('cossh', wideComplex.cossh, [REAL], COMPLEX, [x]);
  return { re, im: sinh(x) };
}
