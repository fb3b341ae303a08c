// Powers from Cray words to Cray words.
import type { Integer } from '../checks.ts';
import { CRAY_COMPLEX, CRAY_DOUBLE, CRAY_POWER, CRAY_REAL, type CrayPair } from '../cray/formats.ts';
import { onCray } from '../cray/function.ts';
import { complexIntegerPower, complexPower, complexRealPower, integerPower } from '../wide/complex.ts';
import { power } from '../wide/functions.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';

/**
 * Raises a real to a real power, from Cray words to Cray words over the whole Cray range.
 *
 * @param base The number to raise, not negative even if the power is whole, as a Cray real.
 * @param power The exponent, positive if the base is 0, as a Cray real.
 * @returns base ** power, or 0 if that underflows, as a Cray real.
 * @throws `AR004` if the base is negative, a zero base has a power that is not positive, the result overflows, or an
 *   argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const rtor: (base: bigint, power: bigint) => bigint = /* @__PURE__ */ onCray(
  'rtor',
  power,
  [CRAY_REAL, CRAY_REAL],
  CRAY_REAL,
  real.rtor,
);

/**
 * Raises a real to an integer power, with an error that does not grow with the power, from Cray words to Cray words
 * over the whole Cray range.
 *
 * @param base The number to raise, of either sign, as a Cray real.
 * @param power The exponent, positive if the base is 0, as a plain integer.
 * @returns base ** power, or 0 if that underflows, as a Cray real.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if a zero base has a power that is not positive, or `base` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const rtoi: (base: bigint, power: Integer) => bigint = /* @__PURE__ */ onCray(
  'rtoi',
  integerPower,
  [CRAY_REAL, CRAY_POWER],
  CRAY_REAL,
  real.rtoi,
  'AR001',
);

/**
 * Raises a double-precision number to a double-precision power, from Cray words to Cray words over the whole Cray
 * range.
 *
 * @param base The number to raise, not negative even if the power is whole, as the two words of a Cray double.
 * @param power The exponent, positive if the base is 0, as the two words of a Cray double.
 * @returns base ** power, as the two words of a Cray double.
 * @throws `AR004` if the base is negative, a zero base has a power that is not positive, the result overflows, or an
 *   argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dtod: (base: CrayPair, power: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'dtod',
  power,
  [CRAY_DOUBLE, CRAY_DOUBLE],
  CRAY_DOUBLE,
  double.dtod,
);

/**
 * Raises a double-precision number to a real power, from Cray words to Cray words over the whole Cray range.
 *
 * @param base The number to raise, not negative even if the power is whole, as the two words of a Cray double.
 * @param power The exponent, positive if the base is 0, as a Cray real.
 * @returns base ** power, as the two words of a Cray double.
 * @throws `AR004` if the base is negative, a zero base has a power that is not positive, the result overflows, or an
 *   argument has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dtor: (base: CrayPair, power: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'dtor',
  power,
  [CRAY_DOUBLE, CRAY_REAL],
  CRAY_DOUBLE,
  double.dtor,
);

/**
 * Raises a double-precision number to an integer power, from Cray words to Cray words over the whole Cray range.
 *
 * @param base The number to raise, of either sign, as the two words of a Cray double.
 * @param power The exponent, positive if the base is 0, as a plain integer.
 * @returns base ** power, as the two words of a Cray double.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if a zero base has a power that is not positive, or `base` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const dtoi: (base: CrayPair, power: Integer) => CrayPair = /* @__PURE__ */ onCray(
  'dtoi',
  integerPower,
  [CRAY_DOUBLE, CRAY_POWER],
  CRAY_DOUBLE,
  double.dtoi,
  'AR001',
);

/**
 * Raises a complex number to a complex power, from Cray words to Cray words over the whole Cray range.
 *
 * @param base The number to raise, as Cray reals `[re, im]`.
 * @param power The exponent, with a positive real part if the base is 0, as Cray reals `[re, im]`.
 * @returns The principal value, exp(power × clog(base)), as Cray reals `[re, im]`.
 * @throws `AR004` if a zero base has a power whose real part is not positive, the result overflows, or an argument has
 *   an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const ctoc: (base: CrayPair, power: CrayPair) => CrayPair = /* @__PURE__ */ onCray(
  'ctoc',
  complexPower,
  [CRAY_COMPLEX, CRAY_COMPLEX],
  CRAY_COMPLEX,
  complex.ctoc,
);

/**
 * Raises a complex number to a real power, from Cray words to Cray words over the whole Cray range.
 *
 * @param base The number to raise, as Cray reals `[re, im]`.
 * @param power The exponent, positive if the base is 0, as a Cray real.
 * @returns The principal value, exp(power × clog(base)), as Cray reals `[re, im]`.
 * @throws `AR004` if a zero base has a power that is not positive, the result overflows, or an argument has an
 *   overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const ctor: (base: CrayPair, power: bigint) => CrayPair = /* @__PURE__ */ onCray(
  'ctor',
  complexRealPower,
  [CRAY_COMPLEX, CRAY_REAL],
  CRAY_COMPLEX,
  complex.ctor,
);

/**
 * Raises a complex number to an integer power, from Cray words to Cray words over the whole Cray range.
 *
 * @param base The number to raise, as Cray reals `[re, im]`.
 * @param power The exponent, positive if the base is 0, as a plain integer.
 * @returns base ** power, as Cray reals `[re, im]`.
 * @throws `AR001` if the result overflows the Cray range.
 * @throws `AR004` if a zero base has a power that is not positive, or `base` has an overflowed exponent.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, or a word has more than 64 bits.
 */
export const ctoi: (base: CrayPair, power: Integer) => CrayPair = /* @__PURE__ */ onCray(
  'ctoi',
  complexIntegerPower,
  [CRAY_COMPLEX, CRAY_POWER],
  CRAY_COMPLEX,
  complex.ctoi,
  'AR001',
);
