// The four operations on double-doubles, good to about 103 bits. Near overflow and underflow they go by wide numbers.
import type { Double } from '@coslib/word';
import { checkDouble } from '../checks.ts';
import { add, divide, multiply, subtract } from '../double-double.ts';
import { arithmeticKernel } from '../generated/arithmetic.ts';
import { type Binary, binary, loop } from '../vector/form.ts';
import { DOUBLES } from '../vector/kinds.ts';
import { evaluate } from '../wide/evaluate.ts';
import { DOUBLE } from '../wide/formats.ts';
import { quotient } from '../wide/intrinsics.ts';
import * as wide from '../wide/number.ts';

/** Below this the remainder of a division underflows. */
const LEAST_DIVIDEND = 1e-270;

type Operation = (a: wide.Wide, b: wide.Wide) => wide.Wide;
type VectorForm = Binary<Double | Float64Array, Double | Float64Array, Float64Array>;

function checkOperands(routine: string, d1: Double, d2: Double): void {
  checkDouble(routine, 'd1', d1);
  checkDouble(routine, 'd2', d2);
}

function widely(routine: string, operation: Operation, d1: Double, d2: Double): Double {
  return evaluate(routine, operation, [DOUBLE, DOUBLE], DOUBLE, [d1, d2], 'AR001');
}

/**
 * Adds in double precision.
 *
 * @param d1 One term, as `{ hi, lo }`.
 * @param d2 The other term, as `{ hi, lo }`.
 * @returns d1 + d2, to about 103 bits.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dadd(d1: Double, d2: Double): Double {
  checkOperands('dadd', d1, d2);
  const sum = add(d1, d2);
  return Number.isFinite(sum.lo) ? sum : widely('dadd', wide.add, d1, d2);
}

/**
 * Subtracts in double precision.
 *
 * @param d1 The number to subtract from, as `{ hi, lo }`.
 * @param d2 The number to subtract, as `{ hi, lo }`.
 * @returns d1 - d2, to about 103 bits.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dsub(d1: Double, d2: Double): Double {
  checkOperands('dsub', d1, d2);
  const difference = subtract(d1, d2);
  return Number.isFinite(difference.lo) ? difference : widely('dsub', wide.subtract, d1, d2);
}

/**
 * Multiplies in double precision.
 *
 * @param d1 One factor, as `{ hi, lo }`.
 * @param d2 The other factor, as `{ hi, lo }`.
 * @returns d1 × d2, to about 103 bits.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function dmul(d1: Double, d2: Double): Double {
  checkOperands('dmul', d1, d2);
  const product = multiply(d1, d2);
  return Number.isFinite(product.lo) ? product : widely('dmul', wide.multiply, d1, d2);
}

/**
 * Divides in double precision.
 *
 * @param d1 The dividend, as `{ hi, lo }`.
 * @param d2 The divisor, not 0, as `{ hi, lo }`.
 * @returns d1 / d2, to about 103 bits.
 * @throws `AR001` if the result overflows.
 * @throws `AR003` if `d2` is 0.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function ddiv(d1: Double, d2: Double): Double {
  checkOperands('ddiv', d1, d2);
  const ratio = divide(d1, d2);
  const underflows = Math.abs(d1.hi) < LEAST_DIVIDEND && d1.hi !== 0;
  return Number.isFinite(ratio.lo) && !underflows ? ratio : widely('ddiv', quotient, d1, d2);
}

function vectorForm(name: 'daddv' | 'dsubv' | 'dmulv' | 'ddivv', scalar: typeof dadd): VectorForm {
  return binary(name, scalar, [DOUBLES, DOUBLES], DOUBLES, loop(arithmeticKernel, name));
}

/**
 * Adds in double precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, one term. High and low parts alternate.
 * @param d2 For each element, the other term. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d1 + d2, to about 103 bits. High and low parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const daddv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ vectorForm('daddv', dadd);

/**
 * Subtracts in double precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, the number to subtract from. High and low parts alternate.
 * @param d2 For each element, the number to subtract. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d1 - d2, to about 103 bits. High and low parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dsubv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ vectorForm('dsubv', dsub);

/**
 * Multiplies in double precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, one factor. High and low parts alternate.
 * @param d2 For each element, the other factor. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d1 × d2, to about 103 bits. High and low parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dmulv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ vectorForm('dmulv', dmul);

/**
 * Divides in double precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, the dividend. High and low parts alternate.
 * @param d2 For each element, the divisor, not 0. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d1 / d2, to about 103 bits. High and low parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR003` if `d2` is 0.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ddivv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ vectorForm('ddivv', ddiv);
