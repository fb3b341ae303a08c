import type { Double } from '@coslib/word';
import { arithmeticKernel } from '../generated/arithmetic.ts';
import { exponentialKernel } from '../generated/exponential.ts';
import { trigonometricKernel } from '../generated/trigonometric.ts';
import { type Binary, binary, loop, loopWithTable, type Unary, unary } from '../vector/form.ts';
import { COMPLEXES, DOUBLES, REALS } from '../vector/kinds.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';
import { angleTable, exponentialTable, sineTable } from './tables.ts';

type Vector = Unary<Float64Array>;
type Scalar = (x: number) => number;

function exponential(name: 'expv' | 'alogv' | 'alog10v' | 'coshv' | 'sinhv' | 'tanhv', scalar: Scalar): Vector {
  return unary(name, scalar, REALS, REALS, loopWithTable(exponentialKernel, name, exponentialTable));
}

function circular(name: 'sinv' | 'cosv' | 'tanv' | 'cotv', scalar: Scalar): Vector {
  return unary(name, scalar, REALS, REALS, loopWithTable(trigonometricKernel, name, sineTable));
}

function arc(name: 'asinv' | 'acosv', scalar: Scalar): Vector {
  return unary(name, scalar, REALS, REALS, loop(trigonometricKernel, name));
}

export const alogv: Vector = /* @__PURE__ */ exponential('alogv', real.alog);
export const alog10v: Vector = /* @__PURE__ */ exponential('alog10v', real.alog10);
export const expv: Vector = /* @__PURE__ */ exponential('expv', real.exp);
export const sinv: Vector = /* @__PURE__ */ circular('sinv', real.sin);
export const cosv: Vector = /* @__PURE__ */ circular('cosv', real.cos);
export const tanv: Vector = /* @__PURE__ */ circular('tanv', real.tan);
export const cotv: Vector = /* @__PURE__ */ circular('cotv', real.cot);
export const asinv: Vector = /* @__PURE__ */ arc('asinv', real.asin);
export const acosv: Vector = /* @__PURE__ */ arc('acosv', real.acos);
export const atanv: Vector = /* @__PURE__ */ unary(
  'atanv',
  real.atan,
  REALS,
  REALS,
  /* @__PURE__ */ loopWithTable(trigonometricKernel, 'atanv', angleTable),
);
export const coshv: Vector = /* @__PURE__ */ exponential('coshv', real.cosh);
export const sinhv: Vector = /* @__PURE__ */ exponential('sinhv', real.sinh);
export const tanhv: Vector = /* @__PURE__ */ exponential('tanhv', real.tanh);
export const sqrtv: Vector = /* @__PURE__ */ unary(
  'sqrtv',
  real.sqrt,
  REALS,
  REALS,
  /* @__PURE__ */ loop(arithmeticKernel, 'sqrtv'),
);
export const atan2v: Binary<number | Float64Array, number | Float64Array, Float64Array> = /* @__PURE__ */ binary(
  'atan2v',
  real.atan2,
  [REALS, REALS],
  REALS,
  /* @__PURE__ */ loopWithTable(trigonometricKernel, 'atan2v', angleTable),
);
export const cossv: Vector = /* @__PURE__ */ unary(
  'cossv',
  real.coss,
  REALS,
  COMPLEXES,
  /* @__PURE__ */ loopWithTable(trigonometricKernel, 'cossv', sineTable),
);
export const cosshv: Vector = /* @__PURE__ */ unary(
  'cosshv',
  real.cossh,
  REALS,
  COMPLEXES,
  /* @__PURE__ */ loopWithTable(exponentialKernel, 'cosshv', exponentialTable),
);

export const clogv: Vector = /* @__PURE__ */ unary('clogv', complex.clog, COMPLEXES, COMPLEXES);
export const cexpv: Vector = /* @__PURE__ */ unary('cexpv', complex.cexp, COMPLEXES, COMPLEXES);
export const csqrtv: Vector = /* @__PURE__ */ unary('csqrtv', complex.csqrt, COMPLEXES, COMPLEXES);
export const csinv: Vector = /* @__PURE__ */ unary('csinv', complex.csin, COMPLEXES, COMPLEXES);
export const ccosv: Vector = /* @__PURE__ */ unary('ccosv', complex.ccos, COMPLEXES, COMPLEXES);
export const cabsv: Vector = /* @__PURE__ */ unary('cabsv', complex.cabs, COMPLEXES, REALS);

export const dlogv: Vector = /* @__PURE__ */ unary('dlogv', double.dlog, DOUBLES, DOUBLES);
export const dlog10v: Vector = /* @__PURE__ */ unary('dlog10v', double.dlog10, DOUBLES, DOUBLES);
export const dexpv: Vector = /* @__PURE__ */ unary('dexpv', double.dexp, DOUBLES, DOUBLES);
export const dsqrtv: Vector = /* @__PURE__ */ unary('dsqrtv', double.dsqrt, DOUBLES, DOUBLES);
export const dsinv: Vector = /* @__PURE__ */ unary('dsinv', double.dsin, DOUBLES, DOUBLES);
export const dcosv: Vector = /* @__PURE__ */ unary('dcosv', double.dcos, DOUBLES, DOUBLES);
export const dtanv: Vector = /* @__PURE__ */ unary('dtanv', double.dtan, DOUBLES, DOUBLES);
export const dcotv: Vector = /* @__PURE__ */ unary('dcotv', double.dcot, DOUBLES, DOUBLES);
export const dasinv: Vector = /* @__PURE__ */ unary('dasinv', double.dasin, DOUBLES, DOUBLES);
export const dacosv: Vector = /* @__PURE__ */ unary('dacosv', double.dacos, DOUBLES, DOUBLES);
export const datanv: Vector = /* @__PURE__ */ unary('datanv', double.datan, DOUBLES, DOUBLES);
export const dcoshv: Vector = /* @__PURE__ */ unary('dcoshv', double.dcosh, DOUBLES, DOUBLES);
export const dsinhv: Vector = /* @__PURE__ */ unary('dsinhv', double.dsinh, DOUBLES, DOUBLES);
export const dtanhv: Vector = /* @__PURE__ */ unary('dtanhv', double.dtanh, DOUBLES, DOUBLES);
export const datan2v: Binary<Double | Float64Array, Double | Float64Array, Float64Array> = /* @__PURE__ */ binary(
  'datan2v',
  double.datan2,
  [DOUBLES, DOUBLES],
  DOUBLES,
);
