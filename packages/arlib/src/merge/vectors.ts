import { checkRange } from '@coslib/word/library';
import type { Integer } from '../checks.ts';
import { integerKernel } from '../generated/integer.ts';
import { loop, mapElements } from '../vector/form.ts';
import type { VectorKernel } from '../vector/kernel-call.ts';
import { type Elements, INTEGERS, type Kind, REALS, WORDS } from '../vector/kinds.ts';
import type { AnyKind } from '../vector/operands.ts';
import { checkLogical, csmg, cvmgm, cvmgn, cvmgp, cvmgt, cvmgz } from './merge.ts';

/** Any argument may be a scalar. The result has the array type of i, j or `result`, or else holds reals or words. */
export type Merge<Test> = <A extends Elements = Float64Array>(
  i: A | A[number],
  j: A | A[number],
  k: Test,
  result?: A,
) => A;

type Tested = Elements | number | bigint;

const LOGICALS: Kind<boolean, Int32Array> = {
  type: Int32Array,
  width: 1,
  check: checkLogical,
  read: (array: Int32Array, i: number): boolean => array[i] !== 0,
  write(array: Int32Array, i: number, value: boolean): void {
    array[i] = Number(value);
  },
};

/** Unlike a power, a merged integer must fit the result's array. */
const SHORT_INTEGERS: Kind<number, Int32Array> = {
  type: Int32Array,
  width: 1,
  check: (routine: string, name: string, value: number): void =>
    checkRange(routine, name, value, -(2 ** 31), 2 ** 31 - 1),
  read: (array: Int32Array, i: number): number => array[i],
  write(array: Int32Array, i: number, value: number): void {
    array[i] = value;
  },
};

/** The kind of the first array among some operands. */
function kindOf(...operands: unknown[]): AnyKind {
  const array = operands.find(ArrayBuffer.isView) as Elements | undefined;
  if (array === undefined) return typeof operands[0] === 'bigint' ? WORDS : REALS;
  const kinds: AnyKind[] = [WORDS, INTEGERS, SHORT_INTEGERS];
  return kinds.find((kind: AnyKind): boolean => kind.type.name === array[Symbol.toStringTag]) ?? REALS;
}

/** The kernel chooses its first operand where k is zero, or negative. The opposite tests swap the operands. */
function merge(routine: string, scalar: typeof cvmgp, test: 'zero' | 'negative', isOpposite: boolean): Merge<Tested> {
  return <A extends Elements>(i: unknown, j: unknown, k: Tested, result?: A): A => {
    const values = kindOf(i, j, result);
    const tested = kindOf(k);
    const kernel: VectorKernel = (count: number, results: number, is: number, js: number, ks: number): boolean =>
      integerKernel().mergev(
        count,
        results,
        isOpposite ? js : is,
        isOpposite ? is : js,
        ks,
        test === 'zero',
        tested === REALS,
      );
    const holdsWords = values !== SHORT_INTEGERS && tested !== SHORT_INTEGERS;
    return mapElements(
      routine,
      scalar,
      [values, values, tested],
      values,
      [i, j, k, result],
      holdsWords ? kernel : undefined,
    ) as A;
  };
}

/**
 * Merges two vectors, taking the first where a test value is positive or zero and the second elsewhere. Any of the
 * three may be a scalar, which serves for every element.
 *
 * @param i The values for where `k` is positive or zero.
 * @param j The values for elsewhere, in the same type of array.
 * @param k The test values, in any type of array. The top bit of a 64-bit word is its sign.
 * @param result Receives the chosen values, if given. It may overlap an argument.
 * @returns `result`, or a new array of the type of `i` or `j`. If both are scalars it holds reals, or words for
 *   bigints.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cvmgpv: Merge<Tested> = /* @__PURE__ */ merge('cvmgpv', cvmgp, 'negative', true);

/**
 * Merges two vectors, taking the first where a test value is negative and the second elsewhere. Any of the three may be
 * a scalar, which serves for every element.
 *
 * @param i The values for where `k` is negative.
 * @param j The values for elsewhere, in the same type of array.
 * @param k The test values, in any type of array. The top bit of a 64-bit word is its sign.
 * @param result Receives the chosen values, if given. It may overlap an argument.
 * @returns `result`, or a new array of the type of `i` or `j`. If both are scalars it holds reals, or words for
 *   bigints.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cvmgmv: Merge<Tested> = /* @__PURE__ */ merge('cvmgmv', cvmgm, 'negative', false);

/**
 * Merges two vectors, taking the first where a test value is zero and the second elsewhere. Any of the three may be a
 * scalar, which serves for every element.
 *
 * @param i The values for where `k` is zero.
 * @param j The values for elsewhere, in the same type of array.
 * @param k The test values, in any type of array. The top bit of a 64-bit word is its sign.
 * @param result Receives the chosen values, if given. It may overlap an argument.
 * @returns `result`, or a new array of the type of `i` or `j`. If both are scalars it holds reals, or words for
 *   bigints.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cvmgzv: Merge<Tested> = /* @__PURE__ */ merge('cvmgzv', cvmgz, 'zero', false);

/**
 * Merges two vectors, taking the first where a test value is not zero and the second elsewhere. Any of the three may be
 * a scalar, which serves for every element.
 *
 * @param i The values for where `k` is not zero.
 * @param j The values for elsewhere, in the same type of array.
 * @param k The test values, in any type of array. The top bit of a 64-bit word is its sign.
 * @param result Receives the chosen values, if given. It may overlap an argument.
 * @returns `result`, or a new array of the type of `i` or `j`. If both are scalars it holds reals, or words for
 *   bigints.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cvmgnv: Merge<Tested> = /* @__PURE__ */ merge('cvmgnv', cvmgn, 'zero', true);

/**
 * Merges two vectors, taking the first where a test value is true and the second elsewhere. Any of the three may be a
 * scalar, which serves for every element.
 *
 * @param i The values for where `k` is true.
 * @param j The values for elsewhere, in the same type of array.
 * @param k The conditions. In an array, anything but 0 is true.
 * @param result Receives the chosen values, if given. It may overlap an argument.
 * @returns `result`, or a new array of the type of `i` or `j`. If both are scalars it holds reals, or words for
 *   bigints.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const cvmgtv: Merge<Int32Array | boolean> = <A extends Elements>(
  i: unknown,
  j: unknown,
  k: Int32Array | boolean,
  result?: A,
): A => {
  const values = kindOf(i, j, result);
  return mapElements('cvmgtv', cvmgt, [values, values, LOGICALS], values, [i, j, k, result]) as A;
};

/**
 * Merges two vectors of words bit by bit under masks. Any of the three may be a scalar, which serves for every element.
 *
 * @param i The words whose bits are taken where `k` has ones.
 * @param j The words whose bits are taken where `k` has zeros.
 * @param k The masks.
 * @param result Receives the merged words, if given. It may overlap an argument.
 * @returns `result` or a new array, holding the merged words.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export function csmgv(
  i: Integer | BigUint64Array,
  j: Integer | BigUint64Array,
  k: Integer | BigUint64Array,
  result?: BigUint64Array,
): BigUint64Array {
  const kernel = loop(integerKernel, 'csmgv');
  return mapElements('csmgv', csmg, [WORDS, WORDS, WORDS], WORDS, [i, j, k, result], kernel) as BigUint64Array;
}
