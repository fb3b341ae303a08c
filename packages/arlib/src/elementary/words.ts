// The elementary functions from Cray words to Cray words.
import { CRAY_COMPLEX, CRAY_DOUBLE, CRAY_REAL, type CrayPair } from '../cray/formats.ts';
import { onCray } from '../cray/function.ts';
import * as wideComplex from '../wide/complex.ts';
import * as wide from '../wide/functions.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';

type OfWord = (x: bigint) => bigint;
type OfPair = (x: CrayPair) => CrayPair;

export const alog: OfWord = /* @__PURE__ */ onCray('alog', wide.log, [CRAY_REAL], CRAY_REAL, real.alog);
export const alog10: OfWord = /* @__PURE__ */ onCray('alog10', wide.log10, [CRAY_REAL], CRAY_REAL, real.alog10);
export const exp: OfWord = /* @__PURE__ */ onCray('exp', wide.exp, [CRAY_REAL], CRAY_REAL, real.exp);
export const sin: OfWord = /* @__PURE__ */ onCray('sin', wide.sin, [CRAY_REAL], CRAY_REAL, real.sin);
export const cos: OfWord = /* @__PURE__ */ onCray('cos', wide.cos, [CRAY_REAL], CRAY_REAL, real.cos);
export const tan: OfWord = /* @__PURE__ */ onCray('tan', wide.tan, [CRAY_REAL], CRAY_REAL, real.tan);
export const cot: OfWord = /* @__PURE__ */ onCray('cot', wide.cot, [CRAY_REAL], CRAY_REAL, real.cot);
export const asin: OfWord = /* @__PURE__ */ onCray('asin', wide.asin, [CRAY_REAL], CRAY_REAL, real.asin);
export const acos: OfWord = /* @__PURE__ */ onCray('acos', wide.acos, [CRAY_REAL], CRAY_REAL, real.acos);
export const atan: OfWord = /* @__PURE__ */ onCray('atan', wide.atan, [CRAY_REAL], CRAY_REAL, real.atan);
export const cosh: OfWord = /* @__PURE__ */ onCray('cosh', wide.cosh, [CRAY_REAL], CRAY_REAL, real.cosh);
export const sinh: OfWord = /* @__PURE__ */ onCray('sinh', wide.sinh, [CRAY_REAL], CRAY_REAL, real.sinh);
export const tanh: OfWord = /* @__PURE__ */ onCray('tanh', wide.tanh, [CRAY_REAL], CRAY_REAL, real.tanh);
export const sqrt: OfWord = /* @__PURE__ */ onCray('sqrt', wide.sqrt, [CRAY_REAL], CRAY_REAL, real.sqrt);
export const atan2: (y: bigint, x: bigint) => bigint = /* @__PURE__ */ onCray(
  'atan2',
  wide.atan2,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.atan2,
);
export const coss: (x: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'coss',
  wideComplex.coss,
  [CRAY_REAL],
  CRAY_COMPLEX,
  real.coss,
);
export const cossh: (x: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'cossh',
  wideComplex.cossh,
  [CRAY_REAL],
  CRAY_COMPLEX,
  real.cossh,
);

export const clog: OfPair = /* @__PURE__ */ onCray(
  'clog',
  wideComplex.clog,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.clog,
);
export const cexp: OfPair = /* @__PURE__ */ onCray(
  'cexp',
  wideComplex.cexp,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.cexp,
);
export const csqrt: OfPair = /* @__PURE__ */ onCray(
  'csqrt',
  wideComplex.csqrt,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.csqrt,
);
export const csin: OfPair = /* @__PURE__ */ onCray(
  'csin',
  wideComplex.csin,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.csin,
);
export const ccos: OfPair = /* @__PURE__ */ onCray(
  'ccos',
  wideComplex.ccos,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.ccos,
);
export const cabs: (z: CrayPair) => bigint = /* @__PURE__ */ onCray(
  'cabs',
  wideComplex.cabs,
  [CRAY_COMPLEX],
  CRAY_REAL,
  complex.cabs,
);

export const dlog: OfPair = /* @__PURE__ */ onCray('dlog', wide.log, [CRAY_DOUBLE], CRAY_DOUBLE, double.dlog);
export const dlog10: OfPair = /* @__PURE__ */ onCray('dlog10', wide.log10, [CRAY_DOUBLE], CRAY_DOUBLE, double.dlog10);
export const dexp: OfPair = /* @__PURE__ */ onCray('dexp', wide.exp, [CRAY_DOUBLE], CRAY_DOUBLE, double.dexp);
export const dsqrt: OfPair = /* @__PURE__ */ onCray('dsqrt', wide.sqrt, [CRAY_DOUBLE], CRAY_DOUBLE, double.dsqrt);
export const dsin: OfPair = /* @__PURE__ */ onCray('dsin', wide.sin, [CRAY_DOUBLE], CRAY_DOUBLE, double.dsin);
export const dcos: OfPair = /* @__PURE__ */ onCray('dcos', wide.cos, [CRAY_DOUBLE], CRAY_DOUBLE, double.dcos);
export const dtan: OfPair = /* @__PURE__ */ onCray('dtan', wide.tan, [CRAY_DOUBLE], CRAY_DOUBLE, double.dtan);
export const dcot: OfPair = /* @__PURE__ */ onCray('dcot', wide.cot, [CRAY_DOUBLE], CRAY_DOUBLE, double.dcot);
export const dasin: OfPair = /* @__PURE__ */ onCray('dasin', wide.asin, [CRAY_DOUBLE], CRAY_DOUBLE, double.dasin);
export const dacos: OfPair = /* @__PURE__ */ onCray('dacos', wide.acos, [CRAY_DOUBLE], CRAY_DOUBLE, double.dacos);
export const datan: OfPair = /* @__PURE__ */ onCray('datan', wide.atan, [CRAY_DOUBLE], CRAY_DOUBLE, double.datan);
export const dcosh: OfPair = /* @__PURE__ */ onCray('dcosh', wide.cosh, [CRAY_DOUBLE], CRAY_DOUBLE, double.dcosh);
export const dsinh: OfPair = /* @__PURE__ */ onCray('dsinh', wide.sinh, [CRAY_DOUBLE], CRAY_DOUBLE, double.dsinh);
export const dtanh: OfPair = /* @__PURE__ */ onCray('dtanh', wide.tanh, [CRAY_DOUBLE], CRAY_DOUBLE, double.dtanh);
export const datan2: (dy: CrayPair, dx: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'datan2',
  wide.atan2,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.datan2,
);
