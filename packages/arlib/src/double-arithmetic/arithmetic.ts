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

/** d1 + d2. */
export function dadd(d1: Double, d2: Double): Double {
  checkOperands('dadd', d1, d2);
  const sum = add(d1, d2);
  return Number.isFinite(sum.lo) ? sum : widely('dadd', wide.add, d1, d2);
}

/** d1 - d2. */
export function dsub(d1: Double, d2: Double): Double {
  checkOperands('dsub', d1, d2);
  const difference = subtract(d1, d2);
  return Number.isFinite(difference.lo) ? difference : widely('dsub', wide.subtract, d1, d2);
}

/** d1 × d2. */
export function dmul(d1: Double, d2: Double): Double {
  checkOperands('dmul', d1, d2);
  const product = multiply(d1, d2);
  return Number.isFinite(product.lo) ? product : widely('dmul', wide.multiply, d1, d2);
}

/** d1 / d2. A zero divisor is AR003. */
export function ddiv(d1: Double, d2: Double): Double {
  checkOperands('ddiv', d1, d2);
  const ratio = divide(d1, d2);
  const underflows = Math.abs(d1.hi) < LEAST_DIVIDEND && d1.hi !== 0;
  return Number.isFinite(ratio.lo) && !underflows ? ratio : widely('ddiv', quotient, d1, d2);
}

function vectorForm(name: 'daddv' | 'dsubv' | 'dmulv' | 'ddivv', scalar: typeof dadd): VectorForm {
  return binary(name, scalar, [DOUBLES, DOUBLES], DOUBLES, loop(arithmeticKernel, name));
}

export const daddv: VectorForm = /* @__PURE__ */ vectorForm('daddv', dadd);
export const dsubv: VectorForm = /* @__PURE__ */ vectorForm('dsubv', dsub);
export const dmulv: VectorForm = /* @__PURE__ */ vectorForm('dmulv', dmul);
export const ddivv: VectorForm = /* @__PURE__ */ vectorForm('ddivv', ddiv);
