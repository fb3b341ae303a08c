// The elementary functions from Cray words to Cray words.
import { CRAY_COMPLEX, CRAY_DOUBLE, CRAY_REAL, type CrayPair } from '../cray/formats.ts';
import { onCray } from '../cray/function.ts';
import * as wideComplex from '../wide/complex.ts';
import * as wide from '../wide/functions.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';

/**
 * Computes the natural logarithm, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A positive number, as a Cray real.
 * @returns ln x, as a Cray real.
 * @throws `AR004` if `x` is not positive, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const alog: (x: bigint) => bigint = /* @__PURE__ */ onCray('alog', wide.log, [CRAY_REAL], CRAY_REAL, real.alog);

/**
 * Computes the base-10 logarithm, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A positive number, as a Cray real.
 * @returns log₁₀ x, as a Cray real.
 * @throws `AR004` if `x` is not positive, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const alog10: (x: bigint) => bigint = /* @__PURE__ */ onCray(
  'alog10',
  wide.log10,
  [CRAY_REAL],
  CRAY_REAL,
  real.alog10,
);

/**
 * Raises e to a power, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The exponent, as a Cray real.
 * @returns eˣ, or 0 if that underflows, as a Cray real.
 * @throws `AR004` if the result overflows, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const exp: (x: bigint) => bigint = /* @__PURE__ */ onCray('exp', wide.exp, [CRAY_REAL], CRAY_REAL, real.exp);

/**
 * Computes the sine, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The angle in radians, however large, as a Cray real.
 * @returns sin x, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const sin: (x: bigint) => bigint = /* @__PURE__ */ onCray('sin', wide.sin, [CRAY_REAL], CRAY_REAL, real.sin);

/**
 * Computes the cosine, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The angle in radians, however large, as a Cray real.
 * @returns cos x, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const cos: (x: bigint) => bigint = /* @__PURE__ */ onCray('cos', wide.cos, [CRAY_REAL], CRAY_REAL, real.cos);

/**
 * Computes the tangent, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The angle in radians, however large, as a Cray real.
 * @returns tan x, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const tan: (x: bigint) => bigint = /* @__PURE__ */ onCray('tan', wide.tan, [CRAY_REAL], CRAY_REAL, real.tan);

/**
 * Computes the cotangent, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The angle in radians, not 0, as a Cray real.
 * @returns cos x / sin x, as a Cray real.
 * @throws `AR004` if `x` is 0, the result overflows, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const cot: (x: bigint) => bigint = /* @__PURE__ */ onCray('cot', wide.cot, [CRAY_REAL], CRAY_REAL, real.cot);

/**
 * Computes the arcsine, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A sine, from -1 to 1, as a Cray real.
 * @returns The angle in radians, from -π/2 to π/2, as a Cray real.
 * @throws `AR004` if `x` is outside -1 to 1, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const asin: (x: bigint) => bigint = /* @__PURE__ */ onCray('asin', wide.asin, [CRAY_REAL], CRAY_REAL, real.asin);

/**
 * Computes the arccosine, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A cosine, from -1 to 1, as a Cray real.
 * @returns The angle in radians, from 0 to π, as a Cray real.
 * @throws `AR004` if `x` is outside -1 to 1, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const acos: (x: bigint) => bigint = /* @__PURE__ */ onCray('acos', wide.acos, [CRAY_REAL], CRAY_REAL, real.acos);

/**
 * Computes the arctangent, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A tangent, as a Cray real.
 * @returns The angle in radians, from -π/2 to π/2, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const atan: (x: bigint) => bigint = /* @__PURE__ */ onCray('atan', wide.atan, [CRAY_REAL], CRAY_REAL, real.atan);

/**
 * Computes the hyperbolic cosine, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The hyperbolic angle, as a Cray real.
 * @returns (eˣ + e⁻ˣ) / 2, as a Cray real.
 * @throws `AR004` if the result overflows, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const cosh: (x: bigint) => bigint = /* @__PURE__ */ onCray('cosh', wide.cosh, [CRAY_REAL], CRAY_REAL, real.cosh);

/**
 * Computes the hyperbolic sine, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The hyperbolic angle, as a Cray real.
 * @returns (eˣ - e⁻ˣ) / 2, as a Cray real.
 * @throws `AR004` if the result overflows, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const sinh: (x: bigint) => bigint = /* @__PURE__ */ onCray('sinh', wide.sinh, [CRAY_REAL], CRAY_REAL, real.sinh);

/**
 * Computes the hyperbolic tangent, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The hyperbolic angle, as a Cray real.
 * @returns sinh x / cosh x, from -1 to 1, as a Cray real.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const tanh: (x: bigint) => bigint = /* @__PURE__ */ onCray('tanh', wide.tanh, [CRAY_REAL], CRAY_REAL, real.tanh);

/**
 * Computes the square root, from Cray words to Cray words over the whole Cray range.
 *
 * @param x A number that is not negative, as a Cray real.
 * @returns √x, as a Cray real.
 * @throws `AR004` if `x` is negative, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const sqrt: (x: bigint) => bigint = /* @__PURE__ */ onCray('sqrt', wide.sqrt, [CRAY_REAL], CRAY_REAL, real.sqrt);

/**
 * Finds the angle of the point (x, y) from the positive x axis, from Cray words to Cray words over the whole Cray
 * range.
 *
 * @param y The point's height, as a Cray real.
 * @param x The point's distance along the axis, as a Cray real.
 * @returns The angle in radians, above -π and at most π, as a Cray real.
 * @throws `AR004` if both are 0, or an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const atan2: (y: bigint, x: bigint) => bigint = /* @__PURE__ */ onCray(
  'atan2',
  wide.atan2,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.atan2,
);

/**
 * Computes the cosine and the sine together, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The angle in radians, however large, as a Cray real.
 * @returns The Cray reals `[cos x, sin x]`.
 * @throws `AR004` if `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const coss: (x: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'coss',
  wideComplex.coss,
  [CRAY_REAL],
  CRAY_COMPLEX,
  real.coss,
);

/**
 * Computes the hyperbolic cosine and sine together, from Cray words to Cray words over the whole Cray range.
 *
 * @param x The hyperbolic angle, as a Cray real.
 * @returns The Cray reals `[cosh x, sinh x]`.
 * @throws `AR004` if the result overflows, or `x` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const cossh: (x: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'cossh',
  wideComplex.cossh,
  [CRAY_REAL],
  CRAY_COMPLEX,
  real.cossh,
);

/**
 * Computes the principal natural logarithm of a complex number, from Cray words to Cray words over the whole Cray
 * range.
 *
 * @param z A complex number other than 0, as Cray reals `[re, im]`.
 * @returns ln z, whose imaginary part is above -π and at most π, as Cray reals `[re, im]`.
 * @throws `AR004` if `z` is 0, or `z` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const clog: (z: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'clog',
  wideComplex.clog,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.clog,
);

/**
 * Raises e to a complex power, from Cray words to Cray words over the whole Cray range.
 *
 * @param z The exponent, whose imaginary part is in radians, as Cray reals `[re, im]`.
 * @returns eᶻ, as Cray reals `[re, im]`.
 * @throws `AR004` if the result overflows, or `z` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const cexp: (z: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'cexp',
  wideComplex.cexp,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.cexp,
);

/**
 * Computes the principal square root of a complex number, from Cray words to Cray words over the whole Cray range.
 *
 * @param z Any complex number, as Cray reals `[re, im]`.
 * @returns The root whose real part is positive, or if that is 0, whose imaginary part is not negative, as Cray reals
 *   `[re, im]`.
 * @throws `AR004` if `z` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const csqrt: (z: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'csqrt',
  wideComplex.csqrt,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.csqrt,
);

/**
 * Computes the sine of a complex number, from Cray words to Cray words over the whole Cray range.
 *
 * @param z The angle in radians, as Cray reals `[re, im]`.
 * @returns sin z, as Cray reals `[re, im]`.
 * @throws `AR004` if the result overflows, or `z` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const csin: (z: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'csin',
  wideComplex.csin,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.csin,
);

/**
 * Computes the cosine of a complex number, from Cray words to Cray words over the whole Cray range.
 *
 * @param z The angle in radians, as Cray reals `[re, im]`.
 * @returns cos z, as Cray reals `[re, im]`.
 * @throws `AR004` if the result overflows, or `z` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const ccos: (z: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'ccos',
  wideComplex.ccos,
  [CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.ccos,
);

/**
 * Computes the modulus of a complex number, with no overflow or underflow on the way, from Cray words to Cray words
 * over the whole Cray range.
 *
 * @param z Any complex number, as Cray reals `[re, im]`.
 * @returns √(re² + im²), as a Cray real.
 * @throws `AR004` if the result overflows, or `z` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const cabs: (z: CrayPair) => bigint = /* @__PURE__ */ onCray(
  'cabs',
  wideComplex.cabs,
  [CRAY_COMPLEX],
  CRAY_REAL,
  complex.cabs,
);

/**
 * Computes the natural logarithm in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A positive number, as the two words of a Cray double.
 * @returns ln d, as the two words of a Cray double.
 * @throws `AR004` if `d` is not positive, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dlog: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dlog',
  wide.log,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dlog,
);

/**
 * Computes the base-10 logarithm in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A positive number, as the two words of a Cray double.
 * @returns log₁₀ d, as the two words of a Cray double.
 * @throws `AR004` if `d` is not positive, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dlog10: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dlog10',
  wide.log10,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dlog10,
);

/**
 * Raises e to a power in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The exponent, as the two words of a Cray double.
 * @returns eᵈ, or 0 if that underflows, as the two words of a Cray double.
 * @throws `AR004` if the result overflows, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dexp: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dexp',
  wide.exp,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dexp,
);

/**
 * Computes the square root in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A number that is not negative, as the two words of a Cray double.
 * @returns √d, as the two words of a Cray double.
 * @throws `AR004` if `d` is negative, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dsqrt: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dsqrt',
  wide.sqrt,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dsqrt,
);

/**
 * Computes the sine in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The angle in radians, however large, as the two words of a Cray double.
 * @returns sin d, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dsin: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dsin',
  wide.sin,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dsin,
);

/**
 * Computes the cosine in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The angle in radians, however large, as the two words of a Cray double.
 * @returns cos d, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dcos: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dcos',
  wide.cos,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dcos,
);

/**
 * Computes the tangent in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The angle in radians, however large, as the two words of a Cray double.
 * @returns tan d, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dtan: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dtan',
  wide.tan,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dtan,
);

/**
 * Computes the cotangent in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The angle in radians, not 0, as the two words of a Cray double.
 * @returns cos d / sin d, as the two words of a Cray double.
 * @throws `AR004` if `d` is 0, the result overflows, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dcot: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dcot',
  wide.cot,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dcot,
);

/**
 * Computes the arcsine in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A sine, from -1 to 1, as the two words of a Cray double.
 * @returns The angle in radians, from -π/2 to π/2, as the two words of a Cray double.
 * @throws `AR004` if `d` is outside -1 to 1, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dasin: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dasin',
  wide.asin,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dasin,
);

/**
 * Computes the arccosine in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A cosine, from -1 to 1, as the two words of a Cray double.
 * @returns The angle in radians, from 0 to π, as the two words of a Cray double.
 * @throws `AR004` if `d` is outside -1 to 1, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dacos: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dacos',
  wide.acos,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dacos,
);

/**
 * Computes the arctangent in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d A tangent, as the two words of a Cray double.
 * @returns The angle in radians, from -π/2 to π/2, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const datan: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'datan',
  wide.atan,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.datan,
);

/**
 * Computes the hyperbolic cosine in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The hyperbolic angle, as the two words of a Cray double.
 * @returns (eᵈ + e⁻ᵈ) / 2, as the two words of a Cray double.
 * @throws `AR004` if the result overflows, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dcosh: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dcosh',
  wide.cosh,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dcosh,
);

/**
 * Computes the hyperbolic sine in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The hyperbolic angle, as the two words of a Cray double.
 * @returns (eᵈ - e⁻ᵈ) / 2, as the two words of a Cray double.
 * @throws `AR004` if the result overflows, or `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dsinh: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dsinh',
  wide.sinh,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dsinh,
);

/**
 * Computes the hyperbolic tangent in double precision, from Cray words to Cray words over the whole Cray range.
 *
 * @param d The hyperbolic angle, as the two words of a Cray double.
 * @returns sinh d / cosh d, from -1 to 1, as the two words of a Cray double.
 * @throws `AR004` if `d` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dtanh: (d: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dtanh',
  wide.tanh,
  [CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dtanh,
);

/**
 * Finds the angle of the point (dx, dy) from the positive x axis in double precision, from Cray words to Cray words
 * over the whole Cray range.
 *
 * @param dy The point's height, as the two words of a Cray double.
 * @param dx The point's distance along the axis, as the two words of a Cray double.
 * @returns The angle in radians, above -π and at most π, as the two words of a Cray double.
 * @throws `AR004` if both are 0, or an argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const datan2: (dy: CrayPair, dx: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'datan2',
  wide.atan2,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.datan2,
);
