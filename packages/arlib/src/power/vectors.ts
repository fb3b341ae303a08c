import type { Complex, Double } from '@coslib/word';
import type { Integer } from '../checks.ts';
import { exponentialTable } from '../elementary/tables.ts';
import { exponentialKernel } from '../generated/exponential.ts';
import { binary, loopWithTable } from '../vector/form.ts';
import { COMPLEXES, COUNTS, DOUBLES, INTEGERS, REALS } from '../vector/kinds.ts';
import { ctoc, ctoi, ctor } from './complex.ts';
import { dtod, dtoi, dtor } from './double.ts';
import { itoi, rtoi, rtor } from './real.ts';

/**
 * Raises a real to a real power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise, not negative even if the power is whole.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power, or 0 if that underflows.
 * @throws `AR005` if, at any element, the base is negative, the result overflows, or `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive, or `power` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const rtorv: (base: number | Float64Array, power: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary(
    'rtorv',
    rtor,
    [REALS, REALS],
    REALS,
    /* @__PURE__ */ loopWithTable(exponentialKernel, 'rtorv', exponentialTable),
  );

/**
 * Raises a real to an integer power, with an error that does not grow with the power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise, of either sign.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power, or 0 if that underflows.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const rtoiv: (base: number | Float64Array, power: Integer | Int32Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary(
    'rtoiv',
    rtoi,
    [REALS, COUNTS],
    REALS,
    /* @__PURE__ */ loopWithTable(exponentialKernel, 'rtoiv', exponentialTable),
  );

/**
 * Raises an integer to an integer power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the integer to raise.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power, wrapped to 64 bits (a negative power gives 0
 *   unless the base is 1 or -1).
 * @throws `AR006` if, at any element, a zero base has a power that is not positive.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const itoiv: (
  base: Integer | BigInt64Array,
  power: Integer | BigInt64Array,
  result?: BigInt64Array,
) => BigInt64Array = /* @__PURE__ */ binary('itoiv', itoi, [INTEGERS, INTEGERS], INTEGERS);

/**
 * Raises a double-precision number to a double-precision power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise, not negative even if the power is whole. High and low parts
 *   alternate.
 * @param power For each element, the exponent, positive if the base is 0. High and low parts alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power. High and low parts alternate.
 * @throws `AR005` if, at any element, the base is negative, the result overflows, or `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive, or `power` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dtodv: (base: Double | Float64Array, power: Double | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('dtodv', dtod, [DOUBLES, DOUBLES], DOUBLES);

/**
 * Raises a double-precision number to a real power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise, not negative even if the power is whole. High and low parts
 *   alternate.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power. High and low parts alternate.
 * @throws `AR005` if, at any element, the base is negative, the result overflows, or `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive, or `power` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dtorv: (base: Double | Float64Array, power: number | Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('dtorv', dtor, [DOUBLES, REALS], DOUBLES);

/**
 * Raises a double-precision number to an integer power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise, of either sign. High and low parts alternate.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power. High and low parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const dtoiv: (base: Double | Float64Array, power: Integer | Int32Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('dtoiv', dtoi, [DOUBLES, COUNTS], DOUBLES);

/**
 * Raises a complex number to a complex power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise. Real and imaginary parts alternate.
 * @param power For each element, the exponent, with a positive real part if the base is 0. Real and imaginary parts
 *   alternate.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the principal value, exp(power × clog(base)). Real and imaginary
 *   parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power whose real part is not positive, or `power` is not
 *   finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ctocv: (
  base: Complex | Float64Array,
  power: Complex | Float64Array,
  result?: Float64Array,
) => Float64Array = /* @__PURE__ */ binary('ctocv', ctoc, [COMPLEXES, COMPLEXES], COMPLEXES);

/**
 * Raises a complex number to a real power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise. Real and imaginary parts alternate.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the principal value, exp(power × clog(base)). Real and imaginary
 *   parts alternate.
 * @throws `AR005` if, at any element, the result overflows, or `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive, or `power` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ctorv: (
  base: Complex | Float64Array,
  power: number | Float64Array,
  result?: Float64Array,
) => Float64Array = /* @__PURE__ */ binary('ctorv', ctor, [COMPLEXES, REALS], COMPLEXES);

/**
 * Raises a complex number to an integer power, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param base For each element, the number to raise. Real and imaginary parts alternate.
 * @param power For each element, the exponent, positive if the base is 0.
 * @param result Receives the answers, if given: two numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: base ** power. Real and imaginary parts alternate.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `base` is not finite.
 * @throws `AR006` if, at any element, a zero base has a power that is not positive.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ctoiv: (base: Complex | Float64Array, power: Integer | Int32Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('ctoiv', ctoi, [COMPLEXES, COUNTS], COMPLEXES);
