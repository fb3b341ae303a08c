// The small functions that compute, from Cray words to Cray words.
import { CRAY_DOUBLE, CRAY_INTEGER, CRAY_REAL, type CrayPair } from '../cray/formats.ts';
import { onCray } from '../cray/function.ts';
import { excess, nearest, remainder, truncate, sign as withSign } from '../wide/intrinsics.ts';
import { abs as magnitude, multiply, type Wide } from '../wide/number.ts';
import * as double from './double.ts';
import * as real from './real.ts';

function itself(x: Wide): Wide {
  return x;
}

/**
 * Takes the magnitude of a real, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A number of either sign, as a Cray real.
 * @returns x without its sign, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const abs: (x: bigint) => bigint = /* @__PURE__ */ onCray('abs', magnitude, [CRAY_REAL], CRAY_REAL, real.abs);

/**
 * Truncates a real toward zero, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The number to truncate, as a Cray real.
 * @returns Its whole part, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const aint: (x: bigint) => bigint = /* @__PURE__ */ onCray('aint', truncate, [CRAY_REAL], CRAY_REAL, real.aint);

/**
 * Rounds a real to the nearest whole number, with halves away from zero, from Cray words to Cray words over the whole
 * Cray range.
 *
 * @param x The number to round, as a Cray real.
 * @returns The whole number, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const anint: (x: bigint) => bigint = /* @__PURE__ */ onCray(
  'anint',
  nearest,
  [CRAY_REAL],
  CRAY_REAL,
  real.anint,
);

/**
 * Converts a real to an integer by truncating toward zero, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The number to truncate, as a Cray real.
 * @returns Its whole part, as a 64-bit word.
 * @throws `AR004` if the result does not fit 64 bits, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const int: (x: bigint) => bigint = /* @__PURE__ */ onCray('int', truncate, [CRAY_REAL], CRAY_INTEGER, real.int);

/**
 * Converts a real to an integer by truncating toward zero, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The number to truncate, as a Cray real.
 * @returns Its whole part, as a 64-bit word.
 * @throws `AR004` if the result does not fit 64 bits, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const ifix: (x: bigint) => bigint = /* @__PURE__ */ onCray(
  'ifix',
  truncate,
  [CRAY_REAL],
  CRAY_INTEGER,
  real.ifix,
);

/**
 * Converts a real to the nearest integer, with halves away from zero, from Cray words to Cray words over the whole Cray
 * range.
 *
 * @param x The number to round, as a Cray real.
 * @returns The nearest whole number, as a 64-bit word.
 * @throws `AR004` if the result does not fit 64 bits, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const nint: (x: bigint) => bigint = /* @__PURE__ */ onCray(
  'nint',
  nearest,
  [CRAY_REAL],
  CRAY_INTEGER,
  real.nint,
);

/**
 * Finds the exact remainder of a real division, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The dividend, as a Cray real.
 * @param y The divisor, not 0, as a Cray real.
 * @returns x - y × aint(x / y), which has the sign of x, as a Cray real.
 * @throws `AR004` if `y` is 0, or an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const amod: (x: bigint, y: bigint) => bigint = /* @__PURE__ */ onCray(
  'amod',
  remainder,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.amod,
);

/**
 * Finds the positive difference of two reals, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The number to subtract from, as a Cray real.
 * @param y The number to subtract, as a Cray real.
 * @returns x - y if that is positive, else 0, as a Cray real.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dim: (x: bigint, y: bigint) => bigint = /* @__PURE__ */ onCray(
  'dim',
  excess,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.dim,
  'AR001',
);

/**
 * Gives one real the sign of another, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The number whose magnitude is taken, as a Cray real.
 * @param y The number whose sign is taken, with 0 counted as positive, as a Cray real.
 * @returns The magnitude of x, negated if y is below 0, as a Cray real.
 * @throws `AR004` if an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const sign: (x: bigint, y: bigint) => bigint = /* @__PURE__ */ onCray(
  'sign',
  withSign,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.sign,
);

/**
 * Converts an integer to a real, from Cray words to Cray words over the whole Cray range.
 *
 * @param i The integer to convert, as a 64-bit word.
 * @returns The nearest real, as a Cray real.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const float: (i: bigint) => bigint = /* @__PURE__ */ onCray('float', itself, [CRAY_INTEGER], CRAY_REAL);

/**
 * Takes the magnitude in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A number of either sign, as the two words of a Cray double.
 * @returns d without its sign, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dabs: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dabs',
  magnitude,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dabs,
);

/**
 * Truncates a double-precision number toward zero, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The number to truncate, as the two words of a Cray double.
 * @returns Its whole part, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dint: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dint',
  truncate,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dint,
);

/**
 * Rounds in double precision to the nearest whole number, with halves away from zero, from Cray words to Cray words
 * over the whole Cray range.
 *
 * @param d The number to round, as the two words of a Cray double.
 * @returns The nearest whole number, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dnint: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dnint',
  nearest,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dnint,
);

/**
 * Converts a double-precision number to an integer by truncating toward zero, from Cray words to Cray words over the
 * whole Cray range.
 *
 * @param d The number to truncate, as the two words of a Cray double.
 * @returns Its whole part, as a 64-bit word.
 * @throws `AR004` if the result does not fit 64 bits, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const idint: (d: CrayPair) => bigint = /* @__PURE__ */ onCray(
  'idint',
  truncate,
  [CRAY_DOUBLE],
  CRAY_INTEGER,
  double.idint,
);

/**
 * Converts a double-precision number to the nearest integer, with halves away from zero, from Cray words to Cray words
 * over the whole Cray range.
 *
 * @param d The number to round, as the two words of a Cray double.
 * @returns The nearest whole number, as a 64-bit word.
 * @throws `AR004` if the result does not fit 64 bits, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const idnint: (d: CrayPair) => bigint = /* @__PURE__ */ onCray(
  'idnint',
  nearest,
  [CRAY_DOUBLE],
  CRAY_INTEGER,
  double.idnint,
);

/**
 * Finds the remainder of a double-precision division, from Cray words to Cray words over the whole Cray range.
 *
 * @param d1 The dividend, as the two words of a Cray double.
 * @param d2 The divisor, not 0, as the two words of a Cray double.
 * @returns d1 - d2 × dint(d1 / d2), which has the sign of d1, as the two words of a Cray double.
 * @throws `AR004` if `d2` is 0, or an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dmod: (d1: CrayPair, d2: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dmod',
  remainder,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dmod,
);

/**
 * Finds the positive difference in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d1 The number to subtract from, as the two words of a Cray double.
 * @param d2 The number to subtract, as the two words of a Cray double.
 * @returns d1 - d2 if that is positive, else 0, as the two words of a Cray double.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const ddim: (d1: CrayPair, d2: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'ddim',
  excess,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.ddim,
  'AR001',
);

/**
 * Gives one double-precision number the sign of another, from Cray words to Cray words over the whole Cray range.
 *
 * @param d1 The number whose magnitude is taken, as the two words of a Cray double.
 * @param d2 The number whose sign is taken, with 0 counted as positive, as the two words of a Cray double.
 * @returns The magnitude of d1, negated if d2 is below 0, as the two words of a Cray double.
 * @throws `AR004` if an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dsign: (d1: CrayPair, d2: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dsign',
  withSign,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dsign,
);

/**
 * Converts a double-precision number to a real by rounding, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The number to narrow, as the two words of a Cray double.
 * @returns The nearest real, as a Cray real.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const snglr: (d: CrayPair) => bigint = /* @__PURE__ */ onCray(
  'snglr',
  itself,
  [CRAY_DOUBLE],
  CRAY_REAL,
  undefined,
  'AR001',
);

/**
 * Multiplies two reals to a double-precision product, from Cray words to Cray words over the whole Cray range.
 *
 * @param x One factor, as a Cray real.
 * @param y The other factor, as a Cray real.
 * @returns x × y, exact unless it underflows, as the two words of a Cray double.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dprod: (x: bigint, y: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'dprod',
  multiply,
  [CRAY_REAL, CRAY_REAL],
  CRAY_DOUBLE,
  double.dprod,
  'AR001',
);
