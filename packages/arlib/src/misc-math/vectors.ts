import type { Double } from '@coslib/word';
import type { Integer } from '../checks.ts';
import { arithmeticKernel } from '../generated/arithmetic.ts';
import { type Binary, binary, loop, type Unary, unary } from '../vector/form.ts';
import { COMPLEXES, DOUBLES, INTEGERS, REALS } from '../vector/kinds.ts';
import * as double from './double.ts';
import * as real from './real.ts';

type Vector = Unary<Float64Array>;
type OfReals = Binary<number | Float64Array, number | Float64Array, Float64Array>;

function ofReal(name: 'absv' | 'aintv' | 'anintv', scalar: typeof real.abs): Vector {
  return unary(name, scalar, REALS, REALS, loop(arithmeticKernel, name));
}

function ofReals(name: 'amodv' | 'dimv' | 'signv', scalar: typeof real.dim): OfReals {
  return binary(name, scalar, [REALS, REALS], REALS, loop(arithmeticKernel, name));
}

/**
 * Takes the magnitude of a real, for each element of a vector.
 *
 * @param x For each element, a number of either sign.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: x without its sign.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const absv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ ofReal('absv', real.abs);

/**
 * Truncates a real toward zero, for each element of a vector.
 *
 * @param x For each element, the number to truncate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its whole part, as a real.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const aintv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ ofReal(
  'aintv',
  real.aint,
);

/**
 * Rounds a real to the nearest whole number, with halves away from zero, for each element of a vector.
 *
 * @param x For each element, the number to round.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the whole number, as a real.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const anintv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ ofReal(
  'anintv',
  real.anint,
);

/**
 * Finds the exact remainder of a real division, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param x For each element, the dividend.
 * @param y For each element, the divisor, not 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: x - y × aint(x / y), which has the sign of x.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `AR006` if, at any element, `y` is 0, or `y` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const amodv: (x: number | Float64Array, y: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ ofReals('amodv', real.amod);

/**
 * Finds the positive difference of two reals, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param x For each element, the number to subtract from.
 * @param y For each element, the number to subtract.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: x - y if that is positive, else 0.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `AR006` if, at any element, `y` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dimv: (x: number | Float64Array, y: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ ofReals('dimv', real.dim);

/**
 * Gives one real the sign of another, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param x For each element, the number whose magnitude is taken.
 * @param y For each element, the number whose sign is taken, with 0 counted as positive.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the magnitude of x, negated if y is below 0.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `AR006` if, at any element, `y` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const signv: (x: number | Float64Array, y: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ ofReals('signv', real.sign);

/**
 * Converts a real to an integer by truncating toward zero, for each element of a vector.
 *
 * @param x For each element, the number to truncate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its whole part.
 * @throws `AR005` if, at any element, the result does not fit 64 bits, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const intv: (x: Float64Array, result?: BigInt64Array) => BigInt64Array = /* @__PURE__ */ unary(
  'intv',
  real.int,
  REALS,
  INTEGERS,
);

/**
 * Converts a real to an integer by truncating toward zero, for each element of a vector.
 *
 * @param x For each element, the number to truncate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its whole part.
 * @throws `AR005` if, at any element, the result does not fit 64 bits, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const ifixv: (x: Float64Array, result?: BigInt64Array) => BigInt64Array = /* @__PURE__ */ unary(
  'ifixv',
  real.ifix,
  REALS,
  INTEGERS,
);

/**
 * Converts a real to the nearest integer, with halves away from zero, for each element of a vector.
 *
 * @param x For each element, the number to round.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the nearest whole number.
 * @throws `AR005` if, at any element, the result does not fit 64 bits, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const nintv: (x: Float64Array, result?: BigInt64Array) => BigInt64Array = /* @__PURE__ */ unary(
  'nintv',
  real.nint,
  REALS,
  INTEGERS,
);

/**
 * Converts an integer to a real, for each element of a vector.
 *
 * @param i For each element, the integer to convert.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the nearest real.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const floatv: (i: BigInt64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'floatv',
  real.float,
  INTEGERS,
  REALS,
);

/**
 * Takes the magnitude of an integer, for each element of a vector.
 *
 * @param i For each element, an integer of either sign.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: i without its sign, except that -2^63 wraps to itself.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const iabsv: (i: BigInt64Array, result?: BigInt64Array) => BigInt64Array = /* @__PURE__ */ unary(
  'iabsv',
  real.iabs,
  INTEGERS,
  INTEGERS,
);

/**
 * Finds the positive difference of two integers, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param i For each element, the integer to subtract from.
 * @param j For each element, the integer to subtract.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: i - j, wrapped to 64 bits, if i is the greater, else 0.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const idimv: (i: Integer | BigInt64Array, j: Integer | BigInt64Array, result?: BigInt64Array) => BigInt64Array =
  /* @__PURE__ */ binary('idimv', real.idim, [INTEGERS, INTEGERS], INTEGERS);

/**
 * Gives one integer the sign of another, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param i For each element, the integer whose magnitude is taken.
 * @param j For each element, the integer whose sign is taken, with 0 counted as positive.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the magnitude of i, negated if j is below 0.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const isignv: (i: Integer | BigInt64Array, j: Integer | BigInt64Array, result?: BigInt64Array) => BigInt64Array =
  /* @__PURE__ */ binary('isignv', real.isign, [INTEGERS, INTEGERS], INTEGERS);

/**
 * Takes the real part of a complex number, for each element of a vector.
 *
 * @param z For each element, any complex number. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its real part.
 * @throws `AR005` if, at any element, `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const realv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'realv',
  real.real,
  COMPLEXES,
  REALS,
);

/**
 * Takes the imaginary part of a complex number, for each element of a vector.
 *
 * @param z For each element, any complex number. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its imaginary part, as a real.
 * @throws `AR005` if, at any element, `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const aimagv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'aimagv',
  real.aimag,
  COMPLEXES,
  REALS,
);

/**
 * Forms the complex conjugate, for each element of a vector.
 *
 * @param z For each element, any complex number. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: z with its imaginary part negated. Real and imaginary parts
 *   alternate.
 * @throws `AR005` if, at any element, `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const conjgv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'conjgv',
  real.conjg,
  COMPLEXES,
  COMPLEXES,
);

/**
 * Makes a complex number from its parts, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param x For each element, the real part.
 * @param y For each element, the imaginary part.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: x + iy. Real and imaginary parts alternate.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `AR006` if, at any element, `y` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cmplxv: (x: number | Float64Array, y: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('cmplxv', real.cmplx, [REALS, REALS], COMPLEXES);

/**
 * Takes the magnitude in double precision, for each element of a vector.
 *
 * @param d For each element, a number of either sign. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d without its sign. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dabsv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dabsv',
  double.dabs,
  DOUBLES,
  DOUBLES,
);

/**
 * Truncates a double-precision number toward zero, for each element of a vector.
 *
 * @param d For each element, the number to truncate. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its whole part. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dintv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dintv',
  double.dint,
  DOUBLES,
  DOUBLES,
);

/**
 * Rounds in double precision to the nearest whole number, with halves away from zero, for each element of a vector.
 *
 * @param d For each element, the number to round. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the nearest whole number. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dnintv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dnintv',
  double.dnint,
  DOUBLES,
  DOUBLES,
);

/**
 * Converts a double-precision number to an integer by truncating toward zero, for each element of a vector.
 *
 * @param d For each element, the number to truncate. High and low parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: its whole part.
 * @throws `AR005` if, at any element, the result does not fit 64 bits, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const idintv: (d: Float64Array, result?: BigInt64Array) => BigInt64Array = /* @__PURE__ */ unary(
  'idintv',
  double.idint,
  DOUBLES,
  INTEGERS,
);

/**
 * Converts a double-precision number to the nearest integer, with halves away from zero, for each element of a vector.
 *
 * @param d For each element, the number to round. High and low parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the nearest whole number.
 * @throws `AR005` if, at any element, the result does not fit 64 bits, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const idnintv: (d: Float64Array, result?: BigInt64Array) => BigInt64Array = /* @__PURE__ */ unary(
  'idnintv',
  double.idnint,
  DOUBLES,
  INTEGERS,
);

/**
 * Finds the remainder of a double-precision division, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, the dividend. High and low parts alternate.
 * @param d2 For each element, the divisor, not 0. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d1 - d2 × dint(d1 / d2), which has the sign of d1. High and low
 *   parts alternate.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is 0, or `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dmodv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('dmodv', double.dmod, [DOUBLES, DOUBLES], DOUBLES);

/**
 * Finds the positive difference in double precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, the number to subtract from. High and low parts alternate.
 * @param d2 For each element, the number to subtract. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d1 - d2 if that is positive, else 0. High and low parts
 *   alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ddimv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('ddimv', double.ddim, [DOUBLES, DOUBLES], DOUBLES);

/**
 * Gives one double-precision number the sign of another, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param d1 For each element, the number whose magnitude is taken. High and low parts alternate.
 * @param d2 For each element, the number whose sign is taken, with 0 counted as positive. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the magnitude of d1, negated if d2 is below 0. High and low
 *   parts alternate.
 * @throws `AR005` if, at any element, `d1` is not finite.
 * @throws `AR006` if, at any element, `d2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dsignv: (d1: Double | Float64Array, d2: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('dsignv', double.dsign, [DOUBLES, DOUBLES], DOUBLES);

/**
 * Converts a real to double precision, for each element of a vector.
 *
 * @param x For each element, the number to widen.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the same value, with a low part of 0. High and low parts
 *   alternate.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const dblev: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dblev',
  double.dble,
  REALS,
  DOUBLES,
);

/**
 * Converts a double-precision number to a real by truncating, for each element of a vector.
 *
 * @param d For each element, the number to narrow. High and low parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: d if a real can hold it, else the next real toward zero.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const snglv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'snglv',
  double.sngl,
  DOUBLES,
  REALS,
);

/**
 * Converts a double-precision number to a real by rounding, for each element of a vector.
 *
 * @param d For each element, the number to narrow. High and low parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the nearest real.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const snglrv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'snglrv',
  double.snglr,
  DOUBLES,
  REALS,
);

/**
 * Multiplies two reals to a double-precision product, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param x For each element, one factor.
 * @param y For each element, the other factor.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: x × y, exact unless it underflows. High and low parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `AR006` if, at any element, `y` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dprodv: (x: number | Float64Array, y: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('dprodv', double.dprod, [REALS, REALS], DOUBLES);
