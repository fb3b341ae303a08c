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

export const andv: Logical = /* @__PURE__ */ logical('andv', and);
export const orv: Logical = /* @__PURE__ */ logical('orv', or);
export const xorv: Logical = /* @__PURE__ */ logical('xorv', xor);
export const neqvv: Logical = /* @__PURE__ */ logical('neqvv', neqv);
export const eqvv: Logical = /* @__PURE__ */ logical('eqvv', eqv);
export const complv: Unary<BigUint64Array> = /* @__PURE__ */ unary(
  'complv',
  compl,
  WORDS,
  WORDS,
  /* @__PURE__ */ loop(integerKernel, 'complv'),
);
export const leadzv: Counting = /* @__PURE__ */ counting('leadzv', leadz);
export const popcntv: Counting = /* @__PURE__ */ counting('popcntv', popcnt);
export const popparv: Counting = /* @__PURE__ */ counting('popparv', poppar);
export const maskv: Unary<Int32Array, BigUint64Array> = /* @__PURE__ */ unary('maskv', mask, COUNTS, WORDS);
export const shiftv: Shifting = /* @__PURE__ */ shifting('shiftv', shift);
export const shiftlv: Shifting = /* @__PURE__ */ shifting('shiftlv', shiftl);
export const shiftrv: Shifting = /* @__PURE__ */ shifting('shiftrv', shiftr);
