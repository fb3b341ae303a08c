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

/** The 64-bit quotient, truncated toward zero. The least integer divided by -1 wraps to itself. */
export function ldiv(i: Integer, j: Integer): bigint {
  const [dividend, divisor] = operands('ldiv', 'AR003', i, j);
  return BigInt.asIntN(64, dividend / divisor);
}

/** The remainder of `ldiv`, which has the sign of i. */
export function mod(i: Integer, j: Integer): bigint {
  const [dividend, divisor] = operands('mod', 'AR004', i, j);
  return dividend % divisor;
}

function vectorForm(name: 'ldivv' | 'modv', scalar: typeof ldiv): VectorForm {
  return binary(name, scalar, [INTEGERS, INTEGERS], INTEGERS, loop(integerKernel, name));
}

export const ldivv: VectorForm = /* @__PURE__ */ vectorForm('ldivv', ldiv);
export const modv: VectorForm = /* @__PURE__ */ vectorForm('modv', mod);
