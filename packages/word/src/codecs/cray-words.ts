// Cray words in memory, to and from JavaScript's numbers and other machines' formats.
import { badArgument, checkArray, checkRange } from '../checks.ts';
import { bytesOf } from '../words/words.ts';
import { type FormatDescription, type NumberFormat, requireFormat } from './formats.ts';
import { readLogical, writeLogical } from './logicals.ts';
import {
  apartFrom,
  checkValues,
  type Decoded,
  type Encoded,
  type EncodeOptions,
  encodedInto,
  sourceSpan,
  type Tally,
  targetSpan,
} from './placement.ts';
import { IBM_LEAST_EXPONENT, realLayout } from './real-formats.ts';
import { type DecodeOptions, decodeReals, encodeReals, type RoundingOptions } from './reals.ts';
import { WideInteger } from './wide-integer.ts';
import { checkRounding, FINITE, NOT_A_NUMBER, type Rounding, WideReal } from './wide-real.ts';

/** Cray words, with counts of the values that did not fit. */
export interface CrayWords extends Tally {
  readonly words: BigUint64Array;
}

/** How values lie on the Cray's side of a conversion. */
export interface CrayWordOptions extends RoundingOptions {
  /** The stride on the Cray side, in words. Default the size of an item. */
  readonly inc?: number;
  /** Whether the Cray's reals are double precision, two words each. */
  readonly double?: boolean;
}

/**
 * Converts an array of Cray reals to numbers.
 *
 * @param words The reals.
 * @param options `into`, an array to fill, and `rounding`, by default `nearest-even`, which matters only below
 *   2.2e-308.
 * @returns `values`, with counts of the `overflows`, which became infinite, and the `underflows`, which became zero.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function crayToNumbers(
  words: BigUint64Array,
  options: RoundingOptions & { readonly into?: Float64Array } = {},
): Decoded<Float64Array> {
  checkArray('crayToNumbers', 'words', words, BigUint64Array, 0);
  return decodeReals('cray64le', bytesOf(words), { into: options.into, rounding: options.rounding });
}

/**
 * Converts an array of numbers to Cray reals, which have five bits fewer.
 *
 * @param values The numbers to convert.
 * @param options `into`, an array to fill, and `rounding`, by default `nearest-even`.
 * @returns `words`, with counts of the `overflows`, which were infinite, and the `invalid` values, which were NaN.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function numbersToCray(
  values: ArrayLike<number>,
  options: RoundingOptions & { readonly into?: BigUint64Array } = {},
): CrayWords {
  checkValues('numbersToCray', values, 'number');
  const { into: words = new BigUint64Array(values.length), rounding } = options;
  checkArray('numbersToCray', 'into', words, BigUint64Array, values.length);
  const { overflows, underflows, invalid } = encodeReals('cray64le', values, { into: bytesOf(words), rounding });
  return { words, overflows, underflows, invalid };
}

/** Converts the item at one bit position to the item at another. */
type Converter = (source: Uint8Array, from: number, target: Uint8Array, to: number) => void;

function converter(
  routine: string,
  from: FormatDescription,
  to: FormatDescription,
  rounding: Rounding,
  tally: Tally,
): Converter {
  if (from.kind === 'logical') {
    return (source, at, target, targetAt): void => writeLogical(target, targetAt, to, readLogical(source, at, from));
  }
  if (from.kind === 'integer') {
    const integer = new WideInteger();
    return (source, at, target, targetAt): void => {
      integer.read(routine, source, at, from);
      if (!integer.write(target, targetAt, to)) tally.overflows++;
    };
  }
  const [reader, writer] = [realLayout(from), realLayout(to)];
  const real = new WideReal();
  return (source, at, target, targetAt): void => {
    reader.read(source, at, real);
    // The Cray's converters give plain zero for a CDC indefinite, for either zero, and below IBM's normalised range.
    const isIndefinite = real.state === NOT_A_NUMBER && from.family === 'cdc';
    const isTiny = real.state === FINITE && real.high > 0 && to.family === 'ibm' && real.exponent < IBM_LEAST_EXPONENT;
    if (isIndefinite) tally.invalid++;
    if (isTiny) tally.underflows++;
    if (isIndefinite || isTiny || (real.state === FINITE && real.high === 0)) real.set(false, 0, 0, 0);
    writer.write(target, targetAt, real, rounding, tally);
  };
}

/** The Cray's format for a kind of item, with the words of an item and the words from one item to the next. */
function craySide(
  routine: string,
  { kind }: FormatDescription,
  options: CrayWordOptions,
): [format: FormatDescription, size: number, inc: number] {
  if (options.double && kind !== 'real') throw badArgument(routine, `double is for reals, not for ${kind}s`);
  const size = options.double ? 2 : 1;
  const { inc = size } = options;
  checkRange(routine, 'inc', inc, size);
  const name = kind === 'real' ? `cray${64 * size}` : kind === 'integer' ? 'int64' : 'craylogical64';
  return [requireFormat(routine, name), size, inc];
}

/**
 * Converts integers, reals or logicals of any format straight to Cray words, over the whole Cray range.
 *
 * @param format Such as `ibm32`, `cdc60`, `int16` or `ibmlogical32`.
 * @param bytes Holds the items, at any bit position.
 * @param options `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end); `into`,
 *   words to fill; `inc`, the step in words on the Cray's side; `double`, for Cray reals of two words; and `rounding`,
 *   by default `nearest-away` as on the Cray.
 * @returns `words`, with counts of the `overflows`, `underflows` and `invalid` values. A CDC indefinite becomes zero.
 * @throws `BAD_PACKED_DECIMAL` if a packed digit or sign is not valid.
 * @throws `BAD_ARGUMENT` if the format is unknown, an array is too short, or without `count` the bytes end inside an
 *   item.
 */
export function toCrayWords(
  format: NumberFormat,
  bytes: Uint8Array,
  options: DecodeOptions<BigUint64Array> & CrayWordOptions = {},
): CrayWords {
  const foreign = requireFormat('toCrayWords', format);
  const [cray, size, inc] = craySide('toCrayWords', foreign, options);
  const { start, step, count } = sourceSpan('toCrayWords', bytes, foreign.bits, options);
  const needed = count === 0 ? 0 : (count - 1) * inc + size;
  const { into: words = new BigUint64Array(needed), rounding = 'nearest-away' } = options;
  checkArray('toCrayWords', 'into', words, BigUint64Array, needed);
  checkRounding('toCrayWords', rounding);

  const result = { words, overflows: 0, underflows: 0, invalid: 0 };
  const convert = converter('toCrayWords', foreign, cray, rounding, result);
  const source = apartFrom(words, bytes);
  const target = bytesOf(words);
  const item = new Uint8Array(8 * size);
  for (let i = 0; i < count; i++) {
    convert(source, start + i * step, item, 0);
    for (let k = 0; k < item.length; k++) target[8 * i * inc + (k ^ 7)] = item[k];
  }
  return result;
}

/**
 * Converts Cray words straight to integers, reals or logicals of any format.
 *
 * @param format Such as `ibm32`, `cdc60`, `int16` or `ibmlogical32`. Its kind says what the words hold.
 * @param words The Cray's values.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into; `inc`, the step in words on the Cray's side; `double`, for Cray reals of two words; and `rounding`, by
 *   default `toward-zero` as on the Cray.
 * @returns `bytes`, with counts of the `overflows`, which saturate, and the `underflows`, which become zero.
 * @throws `BAD_ARGUMENT` if the format is unknown, an option is out of range, or an array is too short or of the wrong
 *   type.
 */
export function fromCrayWords(
  format: NumberFormat,
  words: BigUint64Array,
  options: EncodeOptions & CrayWordOptions = {},
): Encoded {
  const foreign = requireFormat('fromCrayWords', format);
  const [cray, size, inc] = craySide('fromCrayWords', foreign, options);
  checkArray('fromCrayWords', 'words', words, BigUint64Array, 0);
  const available = Math.floor((words.length - size) / inc) + 1;
  const { start, step, count, bytes } = targetSpan('fromCrayWords', available, foreign.bits, options);
  const { rounding = 'toward-zero' } = options;
  checkRounding('fromCrayWords', rounding);

  const result = encodedInto(bytes);
  const convert = converter('fromCrayWords', cray, foreign, rounding, result);
  const source = apartFrom(bytes, bytesOf(words));
  const item = new Uint8Array(8 * size);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < item.length; k++) item[k] = source[8 * i * inc + (k ^ 7)];
    convert(item, 0, bytes, start + i * step);
  }
  return result;
}
