// One real at a time. With no tally to return, a value out of range is an error unless the caller accepts it.
import { checkNumber } from '../checks.ts';
import { CosError } from '../error.ts';
import type { Double } from '../scalars.ts';
import { checkFits, readBits, writeBits } from '../words/bits.ts';
import { type RealFormat, requireFormat } from './formats.ts';
import { toDoubleDouble, toIeee } from './ieee.ts';
import type { Tally } from './placement.ts';
import { realLayout } from './real-formats.ts';
import type { RoundingOptions } from './reals.ts';
import { checkRounding, WideReal } from './wide-real.ts';

/** How one real is rounded, and what happens if it is out of range. */
export interface ScalarOptions extends RoundingOptions {
  /** Gives what the bulk functions give for a value out of range, in place of an error. */
  readonly saturate?: boolean;
}

let item: Uint8Array | undefined;

function itemBytes(): Uint8Array {
  item ??= new Uint8Array(16);
  return item;
}

function rangeError(routine: string, value: string, target: string, tally: Tally): CosError {
  const fault = tally.overflows ? 'is too large for' : tally.underflows ? 'is too small for' : 'has no form in';
  return new CosError('OUT_OF_RANGE', `${routine}: ${value} ${fault} ${target}; pass { saturate: true } to go on`);
}

function decode<Value>(
  routine: string,
  format: RealFormat,
  bits: bigint,
  options: ScalarOptions,
  finish: (real: WideReal, tally: Tally) => Value,
): Value {
  const described = requireFormat(routine, format, 'real');
  checkFits(routine, 'the bit pattern', bits, described.bits);
  const real = new WideReal();
  const tally = { overflows: 0, underflows: 0, invalid: 0 };
  writeBits(itemBytes(), 0, described.bits, bits);
  realLayout(described).read(itemBytes(), 0, real);
  const value = finish(real, tally);
  if (options.saturate || tally.overflows + tally.underflows === 0) return value;
  throw rangeError(routine, `${format} 0x${BigInt.asUintN(described.bits, bits).toString(16)}`, 'a number', tally);
}

function decodeNumber(routine: string, format: RealFormat, bits: bigint, options: ScalarOptions): number {
  const { rounding = 'nearest-even' } = options;
  checkRounding(routine, rounding);
  return decode(routine, format, bits, options, (real, tally) => toIeee(real, false, rounding, tally));
}

function encode(routine: string, format: RealFormat, hi: number, lo: number, options: ScalarOptions): bigint {
  const described = requireFormat(routine, format, 'real');
  const { rounding = 'nearest-even', saturate } = options;
  checkNumber(routine, 'the value', hi);
  checkNumber(routine, 'the low part', lo);
  checkRounding(routine, rounding);
  const real = new WideReal();
  const tally = { overflows: 0, underflows: 0, invalid: 0 };
  real.setSum(hi, lo);
  realLayout(described).write(itemBytes(), 0, real, rounding, tally);
  if (saturate || tally.overflows + tally.underflows + tally.invalid === 0) {
    return readBits(itemBytes(), 0, described.bits);
  }
  throw rangeError(routine, String(hi), format, tally);
}

/**
 * Decodes one real of any format.
 *
 * @param format Such as `cray64`, `ibm32le`, `cdc60` or `vaxf`.
 * @param bits Its bits as they lie in the file, the first byte highest.
 * @param options `rounding`, by default `nearest-even`, and `saturate`, which accepts a value out of range as infinite,
 *   largest or zero.
 * @returns Its value, rounded once. A CDC indefinite and a VAX reserved operand are NaN.
 * @throws `OUT_OF_RANGE` if the value is too large or too small for the result, unless `saturate` is set.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function decodeReal(format: RealFormat, bits: bigint, options: ScalarOptions = {}): number {
  return decodeNumber('decodeReal', format, bits, options);
}

/**
 * Encodes one number as a real of any format.
 *
 * @param format Such as `cray64`, `ibm32le`, `cdc60` or `vaxf`.
 * @param value The number to encode.
 * @param options `rounding`, by default `nearest-even`, and `saturate`, which accepts a value out of range as infinite,
 *   largest or zero.
 * @returns Its bits as they would lie in a file, the first byte highest.
 * @throws `OUT_OF_RANGE` if the value is too large, too small or has no form in the format, unless `saturate` is set.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function encodeReal(format: RealFormat, value: number, options: ScalarOptions = {}): bigint {
  return encode('encodeReal', format, value, 0, options);
}

/**
 * Converts a Cray real to a number.
 *
 * @param word The real's 64 bits.
 * @param options `rounding`, by default `nearest-even`, and `saturate`, which accepts a value out of range as infinite,
 *   largest or zero.
 * @returns Its value, which is exact throughout the normal range of a number.
 * @throws `OUT_OF_RANGE` if the value is too large or too small for the result, unless `saturate` is set.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function crayToNumber(word: bigint, options: ScalarOptions = {}): number {
  return decodeNumber('crayToNumber', 'cray64', word, options);
}

/**
 * Converts a number to a Cray real, which has five bits fewer.
 *
 * @param value The number to convert.
 * @param options `rounding`, by default `nearest-even`, and `saturate`, which accepts a value out of range as infinite,
 *   largest or zero.
 * @returns The real, as an unsigned word.
 * @throws `OUT_OF_RANGE` if the value is not finite, unless `saturate` is set.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function numberToCray(value: number, options: ScalarOptions = {}): bigint {
  return encode('numberToCray', 'cray64', value, 0, options);
}

/**
 * Converts a Cray double-precision real to a pair of numbers.
 *
 * @param first Its first word: the sign, the exponent and 48 bits of coefficient.
 * @param second Its second word, with 48 more.
 * @param options `saturate` accepts a value out of range as infinite or zero.
 * @returns `hi` and `lo`, whose sum is the value.
 * @throws `OUT_OF_RANGE` if the value is too large or too small for the result, unless `saturate` is set.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function crayToDouble(first: bigint, second: bigint, options: Pick<ScalarOptions, 'saturate'> = {}): Double {
  checkFits('crayToDouble', 'first', first, 64);
  checkFits('crayToDouble', 'second', second, 64);
  const bits = (first << 64n) | BigInt.asUintN(64, second);
  const pair = new Float64Array(2);
  decode('crayToDouble', 'cray128', bits, options, (real, tally) => toDoubleDouble(real, pair, 0, tally));
  return { hi: pair[0], lo: pair[1] };
}

/**
 * Converts a pair of numbers to a Cray double-precision real.
 *
 * @param value `hi` and `lo`, whose sum is rounded to 96 bits.
 * @param options `rounding`, by default `nearest-even`, and `saturate`, which accepts a value out of range as infinite,
 *   largest or zero.
 * @returns The real's two words, unsigned.
 * @throws `OUT_OF_RANGE` if the value is not finite, unless `saturate` is set.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function doubleToCray(value: Double, options: ScalarOptions = {}): [first: bigint, second: bigint] {
  const bits = encode('doubleToCray', 'cray128', value?.hi, value?.lo, options);
  return [bits >> 64n, BigInt.asUintN(64, bits)];
}
