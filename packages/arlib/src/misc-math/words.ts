// The small functions that compute, from Cray words to Cray words.
import { CRAY_DOUBLE, CRAY_INTEGER, CRAY_REAL, type CrayPair } from '../cray/formats.ts';
import { onCray } from '../cray/function.ts';
import { excess, nearest, remainder, truncate, sign as withSign } from '../wide/intrinsics.ts';
import { abs as magnitude, multiply, type Wide } from '../wide/number.ts';
import * as double from './double.ts';
import * as real from './real.ts';

type OfOne<T, Result = T> = (x: T) => Result;
type OfTwo<T, Result = T> = (x: T, y: T) => Result;

function itself(x: Wide): Wide {
  return x;
}

export const abs: OfOne<bigint> = /* @__PURE__ */ onCray('abs', magnitude, [CRAY_REAL], CRAY_REAL, real.abs);
export const aint: OfOne<bigint> = /* @__PURE__ */ onCray('aint', truncate, [CRAY_REAL], CRAY_REAL, real.aint);
export const anint: OfOne<bigint> = /* @__PURE__ */ onCray('anint', nearest, [CRAY_REAL], CRAY_REAL, real.anint);
export const int: OfOne<bigint> = /* @__PURE__ */ onCray('int', truncate, [CRAY_REAL], CRAY_INTEGER, real.int);
export const ifix: OfOne<bigint> = /* @__PURE__ */ onCray('ifix', truncate, [CRAY_REAL], CRAY_INTEGER, real.ifix);
export const nint: OfOne<bigint> = /* @__PURE__ */ onCray('nint', nearest, [CRAY_REAL], CRAY_INTEGER, real.nint);
export const amod: OfTwo<bigint> = /* @__PURE__ */ onCray(
  'amod',
  remainder,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.amod,
);
export const dim: OfTwo<bigint> = /* @__PURE__ */ onCray(
  'dim',
  excess,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.dim,
  'AR001',
);
export const sign: OfTwo<bigint> = /* @__PURE__ */ onCray(
  'sign',
  withSign,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.sign,
);
export const float: OfOne<bigint> = /* @__PURE__ */ onCray('float', itself, [CRAY_INTEGER], CRAY_REAL);
export const dabs: OfOne<CrayPair> = /* @__PURE__ */ onCray('dabs', magnitude, [CRAY_DOUBLE], CRAY_DOUBLE, double.dabs);
export const dint: OfOne<CrayPair> = /* @__PURE__ */ onCray('dint', truncate, [CRAY_DOUBLE], CRAY_DOUBLE, double.dint);
export const dnint: OfOne<CrayPair> = /* @__PURE__ */ onCray(
  'dnint',
  nearest,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dnint,
);
export const idint: OfOne<CrayPair, bigint> = /* @__PURE__ */ onCray(
  'idint',
  truncate,
  [CRAY_DOUBLE],
  CRAY_INTEGER,
  double.idint,
);
export const idnint: OfOne<CrayPair, bigint> = /* @__PURE__ */ onCray(
  'idnint',
  nearest,
  [CRAY_DOUBLE],
  CRAY_INTEGER,
  double.idnint,
);
export const dmod: OfTwo<CrayPair> = /* @__PURE__ */ onCray(
  'dmod',
  remainder,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dmod,
);
export const ddim: OfTwo<CrayPair> = /* @__PURE__ */ onCray(
  'ddim',
  excess,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.ddim,
  'AR001',
);
export const dsign: OfTwo<CrayPair> = /* @__PURE__ */ onCray(
  'dsign',
  withSign,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dsign,
);
export const snglr: OfOne<CrayPair, bigint> = /* @__PURE__ */ onCray(
  'snglr',
  itself,
  [CRAY_DOUBLE],
  CRAY_REAL,
  undefined,
  'AR001',
);
export const dprod: OfTwo<bigint, CrayPair> = /* @__PURE__ */ onCray(
  'dprod',
  multiply,
  [CRAY_REAL, CRAY_REAL],
  CRAY_DOUBLE,
  double.dprod,
  'AR001',
);
