// Triple precision: three binary64 numbers of falling size whose sum is the value, good to about 150 bits.
import { checkArray } from '@coslib/word/library';
import { isModerateNumber } from '../double-double.ts';
import { binary } from '../vector/form.ts';
import type { Kind } from '../vector/kinds.ts';
import { evaluate } from '../wide/evaluate.ts';
import { TRIPLE } from '../wide/formats.ts';
import { quotient } from '../wide/intrinsics.ts';
import * as wide from '../wide/number.ts';
import { ExactSum } from './exact-sum.ts';

type Triple = Float64Array;

function checkTriple(routine: string, name: string, t: Triple): void {
  checkArray(routine, name, t, Float64Array, 3);
}

/** Whether t is normalised and far from overflow and underflow. Zero is not. */
function isModerate(t: Triple): boolean {
  const size = Math.abs(t[0]);
  return isModerateNumber(size) && Math.abs(t[1]) <= size * 1e-15 && Math.abs(t[2]) <= size * 1e-30;
}

function sum(a: Triple, b: Triple, sign: number): ExactSum {
  const total = new ExactSum();
  for (let i = 2; i >= 0; i--) {
    total.add(a[i]);
    total.add(sign * b[i]);
  }
  return total;
}

/** The products below 2^-150 of the whole are left out, and those below 2^-100 are rounded. */
function product(a: Triple, b: Triple): ExactSum {
  const total = new ExactSum();
  total.add(a[0] * b[2] + a[1] * b[1] + a[2] * b[0] + (a[1] * b[2] + a[2] * b[1]));
  total.addProduct(a[0], b[1]);
  total.addProduct(a[1], b[0]);
  total.addProduct(a[0], b[0]);
  return total;
}

/** Long division, with digits of about 50 bits. */
function ratio(a: Triple, b: Triple): ExactSum {
  const total = new ExactSum();
  const remainder = new ExactSum();
  for (let i = 2; i >= 0; i--) remainder.add(a[i]);
  for (let place = 0; place < 4; place++) {
    const digit = remainder.estimate() / b[0];
    total.add(digit);
    for (let i = 0; i + place < 3; i++) remainder.addProduct(-digit, b[i]);
  }
  return total;
}

function operate(
  routine: string,
  quick: (a: Triple, b: Triple) => ExactSum,
  operation: (a: wide.Wide, b: wide.Wide) => wide.Wide,
  t1: Triple,
  t2: Triple,
  result: Triple,
): Triple {
  checkTriple(routine, 't1', t1);
  checkTriple(routine, 't2', t2);
  checkTriple(routine, 'result', result);
  if (isModerate(t1) && isModerate(t2)) {
    const total = quick(t1, t2);
    for (let i = 0; i < 3; i++) result[i] = total.takeLeading();
  } else {
    const [a, b] = [t1, t2].map((t: Triple): readonly number[] => [t[0], t[1], t[2]]);
    result.set(evaluate(routine, operation, [TRIPLE, TRIPLE], TRIPLE, [a, b], 'AR001'));
  }
  return result;
}

/**
 * Adds in triple precision.
 *
 * @param t1 One term: three reals, largest first, whose sum is the value.
 * @param t2 The other term: three reals, largest first, whose sum is the value.
 * @param result Receives the three parts of the answer, if given. It may be an operand.
 * @returns t1 + t2, to about 150 bits: `result`, or a new array.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an array is not a Float64Array of at least three elements.
 */
export function tadd(t1: Float64Array, t2: Float64Array, result: Float64Array = new Float64Array(3)): Float64Array {
  return operate('tadd', (a: Triple, b: Triple): ExactSum => sum(a, b, 1), wide.add, t1, t2, result);
}

/**
 * Subtracts in triple precision.
 *
 * @param t1 The number to subtract from: three reals, largest first, whose sum is the value.
 * @param t2 The number to subtract: three reals, largest first, whose sum is the value.
 * @param result Receives the three parts of the answer, if given. It may be an operand.
 * @returns t1 - t2, to about 150 bits: `result`, or a new array.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an array is not a Float64Array of at least three elements.
 */
export function tsub(t1: Float64Array, t2: Float64Array, result: Float64Array = new Float64Array(3)): Float64Array {
  return operate('tsub', (a: Triple, b: Triple): ExactSum => sum(a, b, -1), wide.subtract, t1, t2, result);
}

/**
 * Multiplies in triple precision.
 *
 * @param t1 One factor: three reals, largest first, whose sum is the value.
 * @param t2 The other factor: three reals, largest first, whose sum is the value.
 * @param result Receives the three parts of the answer, if given. It may be an operand.
 * @returns t1 × t2, to about 150 bits: `result`, or a new array.
 * @throws `AR001` if the result overflows.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an array is not a Float64Array of at least three elements.
 */
export function tmlt(t1: Float64Array, t2: Float64Array, result: Float64Array = new Float64Array(3)): Float64Array {
  return operate('tmlt', product, wide.multiply, t1, t2, result);
}

/**
 * Divides in triple precision.
 *
 * @param t1 The dividend: three reals, largest first, whose sum is the value.
 * @param t2 The divisor, not 0: three reals, largest first, whose sum is the value.
 * @param result Receives the three parts of the answer, if given. It may be an operand.
 * @returns t1 / t2, to about 150 bits: `result`, or a new array.
 * @throws `AR001` if the result overflows.
 * @throws `AR003` if `t2` is 0.
 * @throws `AR004` if an argument is not finite.
 * @throws `BAD_ARGUMENT` if an array is not a Float64Array of at least three elements.
 */
export function tdiv(t1: Float64Array, t2: Float64Array, result: Float64Array = new Float64Array(3)): Float64Array {
  return operate('tdiv', ratio, quotient, t1, t2, result);
}

const TRIPLES: Kind<Triple, Float64Array> = {
  type: Float64Array,
  width: 3,
  check: checkTriple,
  read: (array: Float64Array, i: number): Triple => array.subarray(3 * i, 3 * i + 3),
  write: (array: Float64Array, i: number, t: Triple): void => array.set(t, 3 * i),
};

/**
 * Adds in triple precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param t1 For each element, one term. Each is three reals, largest first.
 * @param t2 For each element, the other term. Each is three reals, largest first.
 * @param result Receives the answers, if given: three numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: t1 + t2, to about 150 bits. Each is three reals, largest first.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `t1` is not finite.
 * @throws `AR006` if, at any element, `t2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const taddv: (t1: Float64Array, t2: Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('taddv', tadd, [TRIPLES, TRIPLES], TRIPLES);

/**
 * Subtracts in triple precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param t1 For each element, the number to subtract from. Each is three reals, largest first.
 * @param t2 For each element, the number to subtract. Each is three reals, largest first.
 * @param result Receives the answers, if given: three numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: t1 - t2, to about 150 bits. Each is three reals, largest first.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `t1` is not finite.
 * @throws `AR006` if, at any element, `t2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const tsubv: (t1: Float64Array, t2: Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('tsubv', tsub, [TRIPLES, TRIPLES], TRIPLES);

/**
 * Multiplies in triple precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param t1 For each element, one factor. Each is three reals, largest first.
 * @param t2 For each element, the other factor. Each is three reals, largest first.
 * @param result Receives the answers, if given: three numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: t1 × t2, to about 150 bits. Each is three reals, largest first.
 * @throws `AR001` if the result overflows.
 * @throws `AR005` if, at any element, `t1` is not finite.
 * @throws `AR006` if, at any element, `t2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const tmltv: (t1: Float64Array, t2: Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('tmltv', tmlt, [TRIPLES, TRIPLES], TRIPLES);

/**
 * Divides in triple precision, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param t1 For each element, the dividend. Each is three reals, largest first.
 * @param t2 For each element, the divisor, not 0. Each is three reals, largest first.
 * @param result Receives the answers, if given: three numbers for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: t1 / t2, to about 150 bits. Each is three reals, largest first.
 * @throws `AR001` if the result overflows.
 * @throws `AR003` if `t2` is 0.
 * @throws `AR005` if, at any element, `t1` is not finite.
 * @throws `AR006` if, at any element, `t2` is not finite.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const tdivv: (t1: Float64Array, t2: Float64Array, result?: Float64Array) => Float64Array =
  /* @__PURE__ */ binary('tdivv', tdiv, [TRIPLES, TRIPLES], TRIPLES);
