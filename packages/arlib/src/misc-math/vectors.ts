import type { Double } from '@coslib/word';
import type { Integer } from '../checks.ts';
import { arithmeticKernel } from '../generated/arithmetic.ts';
import { type Binary, binary, loop, type Unary, unary } from '../vector/form.ts';
import { COMPLEXES, DOUBLES, INTEGERS, REALS } from '../vector/kinds.ts';
import * as double from './double.ts';
import * as real from './real.ts';

type Vector = Unary<Float64Array>;
type ToIntegers = Unary<Float64Array, BigInt64Array>;
type OfReals = Binary<number | Float64Array, number | Float64Array, Float64Array>;
type OfDoubles = Binary<Double | Float64Array, Double | Float64Array, Float64Array>;
type OfIntegers = Binary<Integer | BigInt64Array, Integer | BigInt64Array, BigInt64Array>;

function ofReal(name: 'absv' | 'aintv' | 'anintv', scalar: typeof real.abs): Vector {
  return unary(name, scalar, REALS, REALS, loop(arithmeticKernel, name));
}

function ofReals(name: 'amodv' | 'dimv' | 'signv', scalar: typeof real.dim): OfReals {
  return binary(name, scalar, [REALS, REALS], REALS, loop(arithmeticKernel, name));
}

export const absv: Vector = /* @__PURE__ */ ofReal('absv', real.abs);
export const aintv: Vector = /* @__PURE__ */ ofReal('aintv', real.aint);
export const anintv: Vector = /* @__PURE__ */ ofReal('anintv', real.anint);
export const amodv: OfReals = /* @__PURE__ */ ofReals('amodv', real.amod);
export const dimv: OfReals = /* @__PURE__ */ ofReals('dimv', real.dim);
export const signv: OfReals = /* @__PURE__ */ ofReals('signv', real.sign);
export const intv: ToIntegers = /* @__PURE__ */ unary('intv', real.int, REALS, INTEGERS);
export const ifixv: ToIntegers = /* @__PURE__ */ unary('ifixv', real.ifix, REALS, INTEGERS);
export const nintv: ToIntegers = /* @__PURE__ */ unary('nintv', real.nint, REALS, INTEGERS);
export const floatv: Unary<BigInt64Array, Float64Array> = /* @__PURE__ */ unary('floatv', real.float, INTEGERS, REALS);
export const iabsv: Unary<BigInt64Array> = /* @__PURE__ */ unary('iabsv', real.iabs, INTEGERS, INTEGERS);
export const idimv: OfIntegers = /* @__PURE__ */ binary('idimv', real.idim, [INTEGERS, INTEGERS], INTEGERS);
export const isignv: OfIntegers = /* @__PURE__ */ binary('isignv', real.isign, [INTEGERS, INTEGERS], INTEGERS);
export const realv: Vector = /* @__PURE__ */ unary('realv', real.real, COMPLEXES, REALS);
export const aimagv: Vector = /* @__PURE__ */ unary('aimagv', real.aimag, COMPLEXES, REALS);
export const conjgv: Vector = /* @__PURE__ */ unary('conjgv', real.conjg, COMPLEXES, COMPLEXES);
export const cmplxv: OfReals = /* @__PURE__ */ binary('cmplxv', real.cmplx, [REALS, REALS], COMPLEXES);

export const dabsv: Vector = /* @__PURE__ */ unary('dabsv', double.dabs, DOUBLES, DOUBLES);
export const dintv: Vector = /* @__PURE__ */ unary('dintv', double.dint, DOUBLES, DOUBLES);
export const dnintv: Vector = /* @__PURE__ */ unary('dnintv', double.dnint, DOUBLES, DOUBLES);
export const idintv: ToIntegers = /* @__PURE__ */ unary('idintv', double.idint, DOUBLES, INTEGERS);
export const idnintv: ToIntegers = /* @__PURE__ */ unary('idnintv', double.idnint, DOUBLES, INTEGERS);
export const dmodv: OfDoubles = /* @__PURE__ */ binary('dmodv', double.dmod, [DOUBLES, DOUBLES], DOUBLES);
export const ddimv: OfDoubles = /* @__PURE__ */ binary('ddimv', double.ddim, [DOUBLES, DOUBLES], DOUBLES);
export const dsignv: OfDoubles = /* @__PURE__ */ binary('dsignv', double.dsign, [DOUBLES, DOUBLES], DOUBLES);
export const dblev: Vector = /* @__PURE__ */ unary('dblev', double.dble, REALS, DOUBLES);
export const snglv: Vector = /* @__PURE__ */ unary('snglv', double.sngl, DOUBLES, REALS);
export const snglrv: Vector = /* @__PURE__ */ unary('snglrv', double.snglr, DOUBLES, REALS);
export const dprodv: OfReals = /* @__PURE__ */ binary('dprodv', double.dprod, [REALS, REALS], DOUBLES);
