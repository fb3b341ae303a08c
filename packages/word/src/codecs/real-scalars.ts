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

/** The value of one real, given its bits as they lie in the file. */
export function decodeReal(format: RealFormat, bits: bigint, options: ScalarOptions = {}): number {
  return decodeNumber('decodeReal', format, bits, options);
}

/** The bits of one real. */
export function encodeReal(format: RealFormat, value: number, options: ScalarOptions = {}): bigint {
  return encode('encodeReal', format, value, 0, options);
}

/** The value of a Cray real. It is exact throughout the normal range of a number. */
export function crayToNumber(word: bigint, options: ScalarOptions = {}): number {
  return decodeNumber('crayToNumber', 'cray64', word, options);
}

/** A number as a Cray real, which has five bits fewer. */
export function numberToCray(value: number, options: ScalarOptions = {}): bigint {
  return encode('numberToCray', 'cray64', value, 0, options);
}

/** The value of a Cray double-precision real, from its two words. */
export function crayToDouble(first: bigint, second: bigint, options: Pick<ScalarOptions, 'saturate'> = {}): Double {
  checkFits('crayToDouble', 'first', first, 64);
  checkFits('crayToDouble', 'second', second, 64);
  const bits = (first << 64n) | BigInt.asUintN(64, second);
  const pair = new Float64Array(2);
  decode('crayToDouble', 'cray128', bits, options, (real, tally) => toDoubleDouble(real, pair, 0, tally));
  return { hi: pair[0], lo: pair[1] };
}

/** The two words of a Cray double-precision real. */
export function doubleToCray(value: Double, options: ScalarOptions = {}): [first: bigint, second: bigint] {
  const bits = encode('doubleToCray', 'cray128', value?.hi, value?.lo, options);
  return [bits >> 64n, BigInt.asUintN(64, bits)];
}
