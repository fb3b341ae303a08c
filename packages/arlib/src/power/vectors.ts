import type { Complex, Double } from '@coslib/word';
import type { Integer } from '../checks.ts';
import { exponentialTable } from '../elementary/tables.ts';
import { exponentialKernel } from '../generated/exponential.ts';
import { type Binary, binary, loopWithTable } from '../vector/form.ts';
import { COMPLEXES, COUNTS, DOUBLES, INTEGERS, REALS } from '../vector/kinds.ts';
import { ctoc, ctoi, ctor } from './complex.ts';
import { dtod, dtoi, dtor } from './double.ts';
import { itoi, rtoi, rtor } from './real.ts';

type ToFloats<Base, Power> = Binary<Base | Float64Array, Power | Float64Array, Float64Array>;
type ToIntegers<Base> = Binary<Base | Float64Array, Integer | Int32Array, Float64Array>;

export const rtorv: ToFloats<number, number> = /* @__PURE__ */ binary(
  'rtorv',
  rtor,
  [REALS, REALS],
  REALS,
  /* @__PURE__ */ loopWithTable(exponentialKernel, 'rtorv', exponentialTable),
);
export const rtoiv: ToIntegers<number> = /* @__PURE__ */ binary(
  'rtoiv',
  rtoi,
  [REALS, COUNTS],
  REALS,
  /* @__PURE__ */ loopWithTable(exponentialKernel, 'rtoiv', exponentialTable),
);
export const itoiv: Binary<Integer | BigInt64Array, Integer | BigInt64Array, BigInt64Array> = /* @__PURE__ */ binary(
  'itoiv',
  itoi,
  [INTEGERS, INTEGERS],
  INTEGERS,
);
export const dtodv: ToFloats<Double, Double> = /* @__PURE__ */ binary('dtodv', dtod, [DOUBLES, DOUBLES], DOUBLES);
export const dtorv: ToFloats<Double, number> = /* @__PURE__ */ binary('dtorv', dtor, [DOUBLES, REALS], DOUBLES);
export const dtoiv: ToIntegers<Double> = /* @__PURE__ */ binary('dtoiv', dtoi, [DOUBLES, COUNTS], DOUBLES);
export const ctocv: ToFloats<Complex, Complex> = /* @__PURE__ */ binary(
  'ctocv',
  ctoc,
  [COMPLEXES, COMPLEXES],
  COMPLEXES,
);
export const ctorv: ToFloats<Complex, number> = /* @__PURE__ */ binary('ctorv', ctor, [COMPLEXES, REALS], COMPLEXES);
export const ctoiv: ToIntegers<Complex> = /* @__PURE__ */ binary('ctoiv', ctoi, [COMPLEXES, COUNTS], COMPLEXES);
