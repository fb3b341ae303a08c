import { type Integer, toInteger } from '../checks.ts';
import { Refusal } from '../errors.ts';
import { integerKernel } from '../generated/integer.ts';
import { type Binary, binary, loop } from '../vector/form.ts';
import { INTEGERS } from '../vector/kinds.ts';

type VectorForm = Binary<Integer | BigInt64Array, Integer | BigInt64Array, BigInt64Array>;

function operands(routine: string, code: 'AR003' | 'AR004', i: Integer, j: Integer): [bigint, bigint] {
  const dividend = toInteger(routine, 'i', i);
  const divisor = toInteger(routine, 'j', j);
  if (divisor === 0n) throw new Refusal(code, routine, `the divisor must not be zero; got ${dividend} and 0`, 1);
  return [dividend, divisor];
}

/**
 * Divides 64-bit integers.
 *
 * @param i The dividend.
 * @param j The divisor, not 0.
 * @returns The quotient, truncated toward zero (-2^63 / -1 wraps to -2^63).
 * @throws `AR003` if `j` is 0.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function ldiv(i: Integer, j: Integer): bigint {
  const [dividend, divisor] = operands('ldiv', 'AR003', i, j);
  return BigInt.asIntN(64, dividend / divisor);
}

/**
 * Finds the remainder of a 64-bit integer division.
 *
 * @param i The dividend.
 * @param j The divisor, not 0.
 * @returns i - j × ldiv(i, j), which has the sign of i.
 * @throws `AR004` if `j` is 0.
 * @throws `BAD_ARGUMENT` if an integer is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function mod(i: Integer, j: Integer): bigint {
  const [dividend, divisor] = operands('mod', 'AR004', i, j);
  return dividend % divisor;
}

function vectorForm(name: 'ldivv' | 'modv', scalar: typeof ldiv): VectorForm {
  return binary(name, scalar, [INTEGERS, INTEGERS], INTEGERS, loop(integerKernel, name));
}

/**
 * Divides 64-bit integers, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param i For each element, the dividend.
 * @param j For each element, the divisor, not 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the quotient, truncated toward zero (-2^63 / -1 wraps to -2^63).
 * @throws `AR003` if `j` is 0.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const ldivv: (i: Integer | BigInt64Array, j: Integer | BigInt64Array, result?: BigInt64Array) => BigInt64Array =
  /* @__PURE__ */ vectorForm('ldivv', ldiv);

/**
 * Finds the remainder of a 64-bit integer division, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param i For each element, the dividend.
 * @param j For each element, the divisor, not 0.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: i - j × ldiv(i, j), which has the sign of i.
 * @throws `AR006` if, at any element, `j` is 0.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const modv: (i: Integer | BigInt64Array, j: Integer | BigInt64Array, result?: BigInt64Array) => BigInt64Array =
  /* @__PURE__ */ vectorForm('modv', mod);
