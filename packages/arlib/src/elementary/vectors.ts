import type { Double } from '@coslib/word';
import { arithmeticKernel } from '../generated/arithmetic.ts';
import { exponentialKernel } from '../generated/exponential.ts';
import { trigonometricKernel } from '../generated/trigonometric.ts';
import { binary, loop, loopWithTable, type Unary, unary } from '../vector/form.ts';
import { COMPLEXES, DOUBLES, REALS } from '../vector/kinds.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';
import { angleTable, exponentialTable, sineTable } from './tables.ts';

type Vector = Unary<Float64Array>;
type Scalar = (x: number) => number;

function exponential(name: 'expv' | 'alogv' | 'alog10v' | 'coshv' | 'sinhv' | 'tanhv', scalar: Scalar): Vector {
  return unary(name, scalar, REALS, REALS, loopWithTable(exponentialKernel, name, exponentialTable));
}

function circular(name: 'sinv' | 'cosv' | 'tanv' | 'cotv', scalar: Scalar): Vector {
  return unary(name, scalar, REALS, REALS, loopWithTable(trigonometricKernel, name, sineTable));
}

function arc(name: 'asinv' | 'acosv', scalar: Scalar): Vector {
  return unary(name, scalar, REALS, REALS, loop(trigonometricKernel, name));
}

/**
 * Computes the natural logarithm, for each element of a vector.
 *
 * @param x For each element, a positive number.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ln x.
 * @throws `AR005` if, at any element, `x` is not positive, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const alogv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ exponential(
  'alogv',
  real.alog,
);

/**
 * Computes the base-10 logarithm, for each element of a vector.
 *
 * @param x For each element, a positive number.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: log₁₀ x.
 * @throws `AR005` if, at any element, `x` is not positive, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const alog10v: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ exponential(
  'alog10v',
  real.alog10,
);

/**
 * Raises e to a power, for each element of a vector.
 *
 * @param x For each element, the exponent.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: eˣ, or 0 if that underflows.
 * @throws `AR005` if, at any element, the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const expv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ exponential(
  'expv',
  real.exp,
);

/**
 * Computes the sine, for each element of a vector.
 *
 * @param x For each element, the angle in radians, however large.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: sin x.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const sinv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ circular(
  'sinv',
  real.sin,
);

/**
 * Computes the cosine, for each element of a vector.
 *
 * @param x For each element, the angle in radians, however large.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cos x.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const cosv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ circular(
  'cosv',
  real.cos,
);

/**
 * Computes the tangent, for each element of a vector.
 *
 * @param x For each element, the angle in radians, however large.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: tan x.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const tanv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ circular(
  'tanv',
  real.tan,
);

/**
 * Computes the cotangent, for each element of a vector.
 *
 * @param x For each element, the angle in radians, not 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cos x / sin x.
 * @throws `AR005` if, at any element, `x` is 0, the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const cotv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ circular(
  'cotv',
  real.cot,
);

/**
 * Computes the arcsine, for each element of a vector.
 *
 * @param x For each element, a sine, from -1 to 1.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, from -π/2 to π/2.
 * @throws `AR005` if, at any element, `x` is outside -1 to 1, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const asinv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ arc('asinv', real.asin);

/**
 * Computes the arccosine, for each element of a vector.
 *
 * @param x For each element, a cosine, from -1 to 1.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, from 0 to π.
 * @throws `AR005` if, at any element, `x` is outside -1 to 1, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const acosv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ arc('acosv', real.acos);

/**
 * Computes the arctangent, for each element of a vector.
 *
 * @param x For each element, a tangent.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, from -π/2 to π/2.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const atanv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'atanv',
  real.atan,
  REALS,
  REALS,
  /* @__PURE__ */ loopWithTable(trigonometricKernel, 'atanv', angleTable),
);

/**
 * Computes the hyperbolic cosine, for each element of a vector.
 *
 * @param x For each element, the hyperbolic angle.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: (eˣ + e⁻ˣ) / 2.
 * @throws `AR005` if, at any element, the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const coshv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ exponential(
  'coshv',
  real.cosh,
);

/**
 * Computes the hyperbolic sine, for each element of a vector.
 *
 * @param x For each element, the hyperbolic angle.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: (eˣ - e⁻ˣ) / 2.
 * @throws `AR005` if, at any element, the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const sinhv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ exponential(
  'sinhv',
  real.sinh,
);

/**
 * Computes the hyperbolic tangent, for each element of a vector.
 *
 * @param x For each element, the hyperbolic angle.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: sinh x / cosh x, from -1 to 1.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const tanhv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ exponential(
  'tanhv',
  real.tanh,
);

/**
 * Computes the square root, for each element of a vector.
 *
 * @param x For each element, a number that is not negative.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: √x.
 * @throws `AR005` if, at any element, `x` is negative, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const sqrtv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'sqrtv',
  real.sqrt,
  REALS,
  REALS,
  /* @__PURE__ */ loop(arithmeticKernel, 'sqrtv'),
);

/**
 * Finds the angle of the point (x, y) from the positive x axis, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param y For each element, the point's height.
 * @param x For each element, the point's distance along the axis.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, above -π and at most π.
 * @throws `AR005` if, at any element, both are 0, or `y` is not finite.
 * @throws `AR006` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const atan2v: (y: number | Float64Array, x: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary(
    'atan2v',
    real.atan2,
    [REALS, REALS],
    REALS,
    /* @__PURE__ */ loopWithTable(trigonometricKernel, 'atan2v', angleTable),
  );

/**
 * Computes the cosine and the sine together, for each element of a vector.
 *
 * @param x For each element, the angle in radians, however large.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cos x as the real part and sin x as the imaginary part. The
 *   parts alternate.
 * @throws `AR005` if, at any element, `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const cossv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'cossv',
  real.coss,
  REALS,
  COMPLEXES,
  /* @__PURE__ */ loopWithTable(trigonometricKernel, 'cossv', sineTable),
);

/**
 * Computes the hyperbolic cosine and sine together, for each element of a vector.
 *
 * @param x For each element, the hyperbolic angle.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cosh x as the real part and sinh x as the imaginary part. The
 *   parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `x` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const cosshv: (x: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'cosshv',
  real.cossh,
  REALS,
  COMPLEXES,
  /* @__PURE__ */ loopWithTable(exponentialKernel, 'cosshv', exponentialTable),
);

/**
 * Computes the principal natural logarithm of a complex number, for each element of a vector.
 *
 * @param z For each element, a complex number other than 0. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ln z, whose imaginary part is above -π and at most π. Real and
 *   imaginary parts alternate.
 * @throws `AR005` if, at any element, `z` is 0, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const clogv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'clogv',
  complex.clog,
  COMPLEXES,
  COMPLEXES,
);

/**
 * Raises e to a complex power, for each element of a vector.
 *
 * @param z For each element, the exponent, whose imaginary part is in radians. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: eᶻ. Real and imaginary parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cexpv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'cexpv',
  complex.cexp,
  COMPLEXES,
  COMPLEXES,
);

/**
 * Computes the principal square root of a complex number, for each element of a vector.
 *
 * @param z For each element, any complex number. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the root whose real part is positive, or if that is 0, whose
 *   imaginary part is not negative. Real and imaginary parts alternate.
 * @throws `AR005` if, at any element, `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const csqrtv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'csqrtv',
  complex.csqrt,
  COMPLEXES,
  COMPLEXES,
);

/**
 * Computes the sine of a complex number, for each element of a vector.
 *
 * @param z For each element, the angle in radians. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: sin z. Real and imaginary parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const csinv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'csinv',
  complex.csin,
  COMPLEXES,
  COMPLEXES,
);

/**
 * Computes the cosine of a complex number, for each element of a vector.
 *
 * @param z For each element, the angle in radians. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cos z. Real and imaginary parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ccosv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'ccosv',
  complex.ccos,
  COMPLEXES,
  COMPLEXES,
);

/**
 * Computes the modulus of a complex number, with no overflow or underflow on the way, for each element of a vector.
 *
 * @param z For each element, any complex number. Real and imaginary parts alternate.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: √(re² + im²).
 * @throws `AR005` if, at any element, the result overflows, or `z` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cabsv: (z: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'cabsv',
  complex.cabs,
  COMPLEXES,
  REALS,
);

/**
 * Computes the natural logarithm in double precision, for each element of a vector.
 *
 * @param d For each element, a positive number. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ln d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not positive, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dlogv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dlogv',
  double.dlog,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the base-10 logarithm in double precision, for each element of a vector.
 *
 * @param d For each element, a positive number. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: log₁₀ d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not positive, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dlog10v: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dlog10v',
  double.dlog10,
  DOUBLES,
  DOUBLES,
);

/**
 * Raises e to a power in double precision, for each element of a vector.
 *
 * @param d For each element, the exponent. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: eᵈ, or 0 if that underflows. High and low parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dexpv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dexpv',
  double.dexp,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the square root in double precision, for each element of a vector.
 *
 * @param d For each element, a number that is not negative. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: √d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is negative, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dsqrtv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dsqrtv',
  double.dsqrt,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the sine in double precision, for each element of a vector.
 *
 * @param d For each element, the angle in radians, however large. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: sin d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dsinv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dsinv',
  double.dsin,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the cosine in double precision, for each element of a vector.
 *
 * @param d For each element, the angle in radians, however large. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cos d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dcosv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dcosv',
  double.dcos,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the tangent in double precision, for each element of a vector.
 *
 * @param d For each element, the angle in radians, however large. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: tan d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dtanv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dtanv',
  double.dtan,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the cotangent in double precision, for each element of a vector.
 *
 * @param d For each element, the angle in radians, not 0. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: cos d / sin d. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is 0, the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dcotv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dcotv',
  double.dcot,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the arcsine in double precision, for each element of a vector.
 *
 * @param d For each element, a sine, from -1 to 1. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, from -π/2 to π/2. High and low parts
 *   alternate.
 * @throws `AR005` if, at any element, `d` is outside -1 to 1, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dasinv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dasinv',
  double.dasin,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the arccosine in double precision, for each element of a vector.
 *
 * @param d For each element, a cosine, from -1 to 1. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, from 0 to π. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is outside -1 to 1, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dacosv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dacosv',
  double.dacos,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the arctangent in double precision, for each element of a vector.
 *
 * @param d For each element, a tangent. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, from -π/2 to π/2. High and low parts
 *   alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const datanv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'datanv',
  double.datan,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the hyperbolic cosine in double precision, for each element of a vector.
 *
 * @param d For each element, the hyperbolic angle. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: (eᵈ + e⁻ᵈ) / 2. High and low parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dcoshv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dcoshv',
  double.dcosh,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the hyperbolic sine in double precision, for each element of a vector.
 *
 * @param d For each element, the hyperbolic angle. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: (eᵈ - e⁻ᵈ) / 2. High and low parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dsinhv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dsinhv',
  double.dsinh,
  DOUBLES,
  DOUBLES,
);

/**
 * Computes the hyperbolic tangent in double precision, for each element of a vector.
 *
 * @param d For each element, the hyperbolic angle. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: sinh d / cosh d, from -1 to 1. High and low parts alternate.
 * @throws `AR005` if, at any element, `d` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dtanhv: (d: Float64Array, result?: Float64Array) => Float64Array = /* @__PURE__ */ unary(
  'dtanhv',
  double.dtanh,
  DOUBLES,
  DOUBLES,
);

/**
 * Finds the angle of the point (dx, dy) from the positive x axis in double precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param dy For each element, the point's height. High and low parts alternate.
 * @param dx For each element, the point's distance along the axis. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the angle in radians, above -π and at most π. High and low parts
 *   alternate.
 * @throws `AR005` if, at any element, both are 0, or `dy` is not finite.
 * @throws `AR006` if, at any element, `dx` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const datan2v: (dy: Double | Float64Array, dx: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('datan2v', double.datan2, [DOUBLES, DOUBLES], DOUBLES);
