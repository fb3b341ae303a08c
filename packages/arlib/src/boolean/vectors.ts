import type { Integer } from '../checks.ts';
import { integerKernel } from '../generated/integer.ts';
import { type Binary, binary, loop, type Unary, unary } from '../vector/form.ts';
import { COUNTS, WORDS } from '../vector/kinds.ts';
import { and, compl, eqv, leadz, mask, neqv, or, popcnt, poppar, shift, shiftl, shiftr, xor } from './boolean.ts';

type Logical = Binary<Integer | BigUint64Array, Integer | BigUint64Array, BigUint64Array>;
type Counting = Unary<BigUint64Array, Int32Array>;
type Shifting = Binary<Integer | BigUint64Array, Integer | Int32Array, BigUint64Array>;

function logical(name: 'andv' | 'orv' | 'xorv' | 'neqvv' | 'eqvv', scalar: typeof and): Logical {
  return binary(name, scalar, [WORDS, WORDS], WORDS, loop(integerKernel, name === 'neqvv' ? 'xorv' : name));
}

function counting(name: 'leadzv' | 'popcntv' | 'popparv', scalar: typeof leadz): Counting {
  return unary(name, scalar, WORDS, COUNTS, loop(integerKernel, name));
}

function shifting(name: 'shiftv' | 'shiftlv' | 'shiftrv', scalar: typeof shift): Shifting {
  return binary(name, scalar, [WORDS, COUNTS], WORDS, loop(integerKernel, name));
}

/**
 * Forms the bitwise AND of two words, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, one word.
 * @param b For each element, the other word.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ones where both have ones.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const andv: (
  a: Integer | BigUint64Array,
  b: Integer | BigUint64Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ logical('andv', and);

/**
 * Forms the bitwise OR of two words, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, one word.
 * @param b For each element, the other word.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ones where either has a one.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const orv: (
  a: Integer | BigUint64Array,
  b: Integer | BigUint64Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ logical('orv', or);

/**
 * Forms the bitwise exclusive OR of two words, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, one word.
 * @param b For each element, the other word.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ones where the two differ.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const xorv: (
  a: Integer | BigUint64Array,
  b: Integer | BigUint64Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ logical('xorv', xor);

/**
 * Forms the bitwise non-equivalence of two words, which is their exclusive OR, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, one word.
 * @param b For each element, the other word.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ones where the two differ.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const neqvv: (
  a: Integer | BigUint64Array,
  b: Integer | BigUint64Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ logical('neqvv', neqv);

/**
 * Forms the bitwise equivalence of two words, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, one word.
 * @param b For each element, the other word.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ones where the two agree.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const eqvv: (
  a: Integer | BigUint64Array,
  b: Integer | BigUint64Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ logical('eqvv', eqv);

/**
 * Inverts all the bits of a word, for each element of a vector.
 *
 * @param a For each element, the word to invert.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: ones where `a` has zeros.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const complv: (a: BigUint64Array, result?: BigUint64Array) => BigUint64Array = /* @__PURE__ */ unary(
  'complv',
  compl,
  WORDS,
  WORDS,
  /* @__PURE__ */ loop(integerKernel, 'complv'),
);

/**
 * Counts the zero bits before a word's first one, for each element of a vector.
 *
 * @param a For each element, the word to examine.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the count from the left, which is 64 for a word of zeros.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const leadzv: (a: BigUint64Array, result?: Int32Array) => Int32Array = /* @__PURE__ */ counting('leadzv', leadz);

/**
 * Counts the one bits in a word, for each element of a vector.
 *
 * @param a For each element, the word to examine.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the count, from 0 to 64.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const popcntv: (a: BigUint64Array, result?: Int32Array) => Int32Array = /* @__PURE__ */ counting(
  'popcntv',
  popcnt,
);

/**
 * Finds the parity of a word, for each element of a vector.
 *
 * @param a For each element, the word to examine.
 * @param result Receives the answers, if given: one number for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: 1 if it has an odd number of one bits, else 0.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const popparv: (a: BigUint64Array, result?: Int32Array) => Int32Array = /* @__PURE__ */ counting(
  'popparv',
  poppar,
);

/**
 * Makes a word with a run of ones at one end, for each element of a vector.
 *
 * @param i For each element, 0 to 64 for i ones at the left, or 64 to 128 for 128 - i ones at the right.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the run of ones, with zeros elsewhere.
 * @throws `AR005` if, at any element, `i` is outside 0 to 128.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or `result` is too short.
 */
export const maskv: (i: Int32Array, result?: BigUint64Array) => BigUint64Array = /* @__PURE__ */ unary(
  'maskv',
  mask,
  COUNTS,
  WORDS,
);

/**
 * Rotates a word to the left, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, the word to rotate.
 * @param i For each element, the number of places, from 0 to 64.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the word, with the bits that left at the top back in at the
 *   bottom.
 * @throws `AR006` if, at any element, `i` is outside 0 to 64.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const shiftv: (a: Integer | BigUint64Array, i: Integer | Int32Array, result?: BigUint64Array) => BigUint64Array =
  /* @__PURE__ */ shifting('shiftv', shift);

/**
 * Shifts a word to the left, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, the word to shift.
 * @param i For each element, the number of places, from 0 to 64.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the word, filled with zeros from the right.
 * @throws `AR006` if, at any element, `i` is outside 0 to 64.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const shiftlv: (
  a: Integer | BigUint64Array,
  i: Integer | Int32Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ shifting('shiftlv', shiftl);

/**
 * Shifts a word to the right, for each element of two vectors.
 *
 * Either argument may be a scalar, which serves for every element.
 *
 * @param a For each element, the word to shift.
 * @param i For each element, the number of places, from 0 to 64.
 * @param result Receives the answers, if given: one word for each element. It may overlap an argument.
 * @returns `result`, or a new array. For each element: the word, filled with zeros from the left whatever its sign.
 * @throws `AR006` if, at any element, `i` is outside 0 to 64.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type or length, or `result` is too short.
 */
export const shiftrv: (
  a: Integer | BigUint64Array,
  i: Integer | Int32Array,
  result?: BigUint64Array,
) => BigUint64Array = /* @__PURE__ */ shifting('shiftrv', shiftr);
