// Rotations without square roots (Gentleman, 1973; Hammarling, 1974). Each row is held as a vector and the square of a
// scale factor, its weight. Moving part of the rotation into the weights leaves a matrix H with two elements of ±1,
// which halves the multiplications. The weights drift, so they are rescaled when they grow too large or too small.
import { badArgument, checkArray, checkNumber } from '@coslib/word/library';
import { rotate } from '../../algorithms/vector/strided.ts';
import { checkVector, vectorStart } from '../../arguments/checks.ts';

// The values of the flag in `param`.
const IDENTITY = -2;
const FULL = -1;
const UNIT_DIAGONAL = 0;
/** h12 = 1 and h21 = -1. */
const UNIT_OFF_DIAGONAL = 1;

const RESCALE = 4096;

/** The power of 4096 whose square, divided into a weight, brings it between 4096^-2 and 4096^2. */
function rescaling(weight: number): number {
  let size = Math.abs(weight);
  let factor = 1;
  if (size === 0 || !Number.isFinite(size)) return factor;
  for (; size <= RESCALE ** -2; size *= RESCALE ** 2) factor /= RESCALE;
  for (; size >= RESCALE ** 2; size /= RESCALE ** 2) factor *= RESCALE;
  return factor;
}

/**
 * Finds the modified Givens rotation H that zeroes the second component of (√d1 b1, √d2 b2), with no square root. H
 * takes (b1, b2) to (new b1, 0), and Hᵀ diag(new d1, new d2) H = diag(d1, d2).
 *
 * @param d1 The weight of the first row: the square of its scale factor.
 * @param d2 The weight of the second row. A negative one takes that row out of a least squares problem.
 * @param b1 The first component, without its scale factor.
 * @param b2 The component to be zeroed, without its scale factor.
 * @param param Receives H for `srotm`, as the 5 elements (flag, h11, h21, h12, h22). The flag is one of:
 * - -2: H is the identity.
 * - -1: all four elements are stored.
 * - 0: h11 = h22 = 1, and are not stored.
 * - 1: h12 = 1 and h21 = -1, and are not stored.
 * @returns The new weights `d1` and `d2`, and the new first component `b1`. If no H exists, as when d1 < 0, these and H
 *   are all zero.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, or `param` is too short.
 */
export function srotmg(
  d1: number,
  d2: number,
  b1: number,
  b2: number,
  param: Float64Array,
): { d1: number; d2: number; b1: number } {
  for (const [name, value] of Object.entries({ d1, d2, b1, b2 })) checkNumber('srotmg', name, value);
  checkArray('srotmg', 'param', param, Float64Array, 5);
  if (d1 >= 0 && d2 * b2 === 0) {
    param[0] = IDENTITY;
    return { d1, d2, b1 };
  }

  const firstLeads = Math.abs(d1 * b1 * b1) > Math.abs(d2 * b2 * b2);
  const [h11, h21, h12, h22] = firstLeads
    ? [1, -b2 / b1, (d2 * b2) / (d1 * b1), 1]
    : [(d1 * b1) / (d2 * b2), -1, 1, b1 / b2];
  const determinant = h11 * h22 - h12 * h21;
  if (d1 < 0 || (firstLeads ? determinant <= 0 : d2 < 0)) {
    param.set([FULL, 0, 0, 0, 0]);
    return { d1: 0, d2: 0, b1: 0 };
  }

  const weight1 = (firstLeads ? d1 : d2) / determinant;
  const weight2 = (firstLeads ? d2 : d1) / determinant;
  const scale1 = rescaling(weight1);
  const scale2 = rescaling(weight2);
  if (scale1 !== 1 || scale2 !== 1) param.set([FULL, h11 * scale1, h21 * scale2, h12 * scale1, h22 * scale2]);
  else if (firstLeads) param.set([UNIT_DIAGONAL, param[1], h21, h12]);
  else param.set([UNIT_OFF_DIAGONAL, h11, param[2], param[3], h22]);
  return {
    d1: weight1 / scale1 / scale1,
    d2: weight2 / scale2 / scale2,
    b1: (firstLeads ? b1 : b2) * determinant * scale1,
  };
}

/**
 * Applies a modified Givens rotation H, such as `srotmg` finds, to two real vectors x and y.
 *
 * @param n How many elements to take. With 0 or less, nothing is done.
 * @param sx x, in an array of at least 1 + (n - 1) |incx| elements. Receives h11 x + h12 y.
 * @param incx The step between elements of `sx`. If it is negative, they are taken from the far end backwards.
 * @param sy y, in an array of at least 1 + (n - 1) |incy| elements. Receives h21 x + h22 y.
 * @param incy The step between elements of `sy`. If it is negative, they are taken from the far end backwards.
 * @param param H, as the 5 elements (flag, h11, h21, h12, h22). The flag is one of:
 * - -2: H is the identity.
 * - -1: all four elements are stored.
 * - 0: h11 = h22 = 1, and are not stored.
 * - 1: h12 = 1 and h21 = -1, and are not stored.
 * @throws `BAD_ARGUMENT` for any other flag, an argument of the wrong type, or an array that is too short.
 */
export function srotm(
  n: number,
  sx: Float64Array,
  incx: number,
  sy: Float64Array,
  incy: number,
  param: Float64Array,
): void {
  checkVector('srotm', n, 'sx', sx, 'incx', incx);
  checkVector('srotm', n, 'sy', sy, 'incy', incy);
  checkArray('srotm', 'param', param, Float64Array, 5);
  const flag = param[0];
  if (flag === IDENTITY) return;
  if (flag !== FULL && flag !== UNIT_DIAGONAL && flag !== UNIT_OFF_DIAGONAL) {
    throw badArgument('srotm', `param(1) must be -2, -1, 0 or 1, not ${flag}`);
  }
  const h11 = flag === UNIT_DIAGONAL ? 1 : param[1];
  const h21 = flag === UNIT_OFF_DIAGONAL ? -1 : param[2];
  const h12 = flag === UNIT_OFF_DIAGONAL ? 1 : param[3];
  const h22 = flag === UNIT_DIAGONAL ? 1 : param[4];
  rotate(n, sx, vectorStart(n, incx), incx, sy, vectorStart(n, incy), incy, h11, h12, h21, h22);
}
