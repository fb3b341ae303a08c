// Powers from Cray words to Cray words.
import type { Integer } from '../checks.ts';
import { CRAY_COMPLEX, CRAY_DOUBLE, CRAY_POWER, CRAY_REAL, type CrayPair } from '../cray/formats.ts';
import { onCray } from '../cray/function.ts';
import { complexIntegerPower, complexPower, complexRealPower, integerPower } from '../wide/complex.ts';
import { power } from '../wide/functions.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';

type Power<Base, Exponent> = (base: Base, power: Exponent) => Base;

export const rtor: Power<bigint, bigint> = /* @__PURE__ */ onCray(
  'rtor',
  power,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.rtor,
);
export const rtoi: Power<bigint, Integer> = /* @__PURE__ */ onCray(
  'rtoi',
  integerPower,
  [CRAY_REAL, CRAY_POWER],
  CRAY_REAL,
  real.rtoi,
  'AR001',
);
export const dtod: Power<CrayPair, CrayPair> = /* @__PURE__ */ onCray(
  'dtod',
  power,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dtod,
);
export const dtor: Power<CrayPair, bigint> = /* @__PURE__ */ onCray(
  'dtor',
  power,
  [CRAY_DOUBLE, CRAY_REAL],
  CRAY_DOUBLE,
  double.dtor,
);
export const dtoi: Power<CrayPair, Integer> = /* @__PURE__ */ onCray(
  'dtoi',
  integerPower,
  [CRAY_DOUBLE, CRAY_POWER],
  CRAY_DOUBLE,
  double.dtoi,
  'AR001',
);
export const ctoc: Power<CrayPair, CrayPair> = /* @__PURE__ */ onCray(
  'ctoc',
  complexPower,
  [CRAY_COMPLEX, CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.ctoc,
);
export const ctor: Power<CrayPair, bigint> = /* @__PURE__ */ onCray(
  'ctor',
  complexRealPower,
  [CRAY_COMPLEX, CRAY_REAL],
  CRAY_COMPLEX,
  complex.ctor,
);
export const ctoi: Power<CrayPair, Integer> = /* @__PURE__ */ onCray(
  'ctoi',
  complexIntegerPower,
  [CRAY_COMPLEX, CRAY_POWER],
  CRAY_COMPLEX,
  complex.ctoi,
  'AR001',
);
