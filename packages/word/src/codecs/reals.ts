// Arrays of reals, between any format and JavaScript's numbers.
import { badArgument } from '../checks.ts';
import { viewOf } from '../words/words.ts';
import { fastDecoder } from './fast-decode.ts';
import { fastEncoder } from './fast-encode.ts';
import { type RealFormat, requireFormat } from './formats.ts';
import { toDoubleDouble, toIeee } from './ieee.ts';
import { BATCH, kernelDecoder } from './kernel-decode.ts';
import {
  apartFrom,
  arrayType,
  checkTarget,
  checkValues,
  type Decoded,
  decodedInto,
  type Encoded,
  type EncodeOptions,
  encodedInto,
  type Placement,
  sourceSpan,
  targetSpan,
} from './placement.ts';
import { realLayout } from './real-formats.ts';
import { checkRounding, type Rounding, WideReal } from './wide-real.ts';

/** How to round a value that the target cannot hold exactly. */
export interface RoundingOptions {
  /** Default `nearest-even`. */
  readonly rounding?: Rounding;
}

/** Where the items to decode lie, and where their values go. */
export interface DecodeOptions<Values> extends Placement {
  /** An array to write into, from its start. Its type is the target's. */
  readonly into?: Values;
}

/**
 * Decodes reals of any format, each rounded once.
 *
 * @param format Such as `cray64`, `ibm32le`, `cdc60` or `vaxf`.
 * @param bytes Holds the reals, at any bit position.
 * @param options `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end); `into`,
 *   a `Float64Array` or `Float32Array` to fill; and `rounding`, by default `nearest-even`.
 * @returns The values, by default in a new `Float64Array`, with counts of those that became infinite or zero. A CDC
 *   indefinite and a VAX reserved operand are NaN.
 * @throws `BAD_ARGUMENT` if `bytes` or `into` is too short, or the format is unknown.
 */
export function decodeReals<Values extends Float64Array | Float32Array = Float64Array>(
  format: RealFormat,
  bytes: Uint8Array,
  options: DecodeOptions<Values> & RoundingOptions = {},
): Decoded<Values> {
  const described = requireFormat('decodeReals', format, 'real');
  const { start, step, count } = sourceSpan('decodeReals', bytes, described.bits, options);
  const { into = new Float64Array(count) as Values, rounding = 'nearest-even' } = options;
  checkTarget('decodeReals', into, ['Float64Array', 'Float32Array'], count);
  checkRounding('decodeReals', rounding);

  const result = decodedInto(into);
  const source = apartFrom(into, bytes);
  const single = into.BYTES_PER_ELEMENT === 4;
  const isNearest = rounding === 'nearest-even';
  const fast = isNearest && start % 8 === 0 && step % 8 === 0 ? fastDecoder(described, single) : undefined;
  // A run of 60-bit words may start in the middle of a byte; the second then starts on one.
  const lead = start % 8 === 0 ? 0 : 1;
  const isRun = isNearest && step === described.bits && (start + lead * step) % 8 === 0;
  const kernel = isRun ? kernelDecoder(described, single) : undefined;
  const view = viewOf(source);
  const layout = realLayout(described);
  const real = new WideReal();
  for (let first = 0, end = 0; first < count; first = end) {
    end = Math.min(count, first < lead ? lead : first + BATCH);
    if (kernel?.(source, (start + first * step) / 8, into, first, end - first)) continue;
    for (let i = first; i < end; i++) {
      if (fast) i = fast(view, (start + i * step) / 8, step / 8, described.littleEndian, into, i, end);
      if (i === end) break;
      layout.read(source, start + i * step, real);
      into[i] = toIeee(real, single, rounding, result);
    }
  }
  return result;
}

/**
 * Encodes numbers as reals of any format, each rounded once.
 *
 * @param format Such as `cray64`, `ibm32le`, `cdc60` or `vaxf`.
 * @param values The numbers to encode.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into; and `rounding`, by default `nearest-even`.
 * @returns `bytes`, with counts of the `overflows`, the `underflows`, and the `invalid` values that the format has no
 *   form for.
 * @throws `BAD_ARGUMENT` if the format is unknown, an option is out of range, or an array is too short or of the wrong
 *   type.
 */
export function encodeReals(
  format: RealFormat,
  values: ArrayLike<number>,
  options: EncodeOptions & RoundingOptions = {},
): Encoded {
  const described = requireFormat('encodeReals', format, 'real');
  checkValues('encodeReals', values, 'number');
  const { rounding = 'nearest-even' } = options;
  checkRounding('encodeReals', rounding);
  const { start, step, count, bytes } = targetSpan('encodeReals', values.length, described.bits, options);

  const result = encodedInto(bytes);
  const source =
    arrayType(values) === 'Float64Array' ? apartFrom(bytes, values as Float64Array) : new Float64Array(values);
  const isCommon = start % 8 === 0 && step % 8 === 0 && rounding === 'nearest-even';
  const fast = isCommon ? fastEncoder(described) : undefined;
  const halves = new Int32Array(source.buffer, source.byteOffset, 2 * count);
  const view = viewOf(bytes);
  const layout = realLayout(described);
  const real = new WideReal();
  for (let i = 0; i < count; i++) {
    if (fast)
      i = fast(halves, i, Math.min(count, i + BATCH), view, (start + i * step) / 8, step / 8, described.littleEndian);
    if (i === count) break;
    real.setNumber(source[i]);
    layout.write(bytes, start + i * step, real, rounding, result);
  }
  return result;
}

/**
 * Decodes reals of any format to pairs of numbers, which keep all 96 bits of a Cray or CDC double and all 56 of IBM's.
 *
 * @param format Such as `cray128`, `cdc120`, `ibm64` or `vaxd`.
 * @param bytes Holds the reals, at any bit position.
 * @param options `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end); and
 *   `into`, an array to fill.
 * @returns `values`, in which high and low parts alternate, with counts of the `overflows` and `underflows`.
 * @throws `BAD_ARGUMENT` if the format is unknown, an array is too short, or without `count` the bytes end inside an
 *   item.
 */
export function decodeDoubles(
  format: RealFormat,
  bytes: Uint8Array,
  options: DecodeOptions<Float64Array> = {},
): Decoded<Float64Array> {
  const described = requireFormat('decodeDoubles', format, 'real');
  const { start, step, count } = sourceSpan('decodeDoubles', bytes, described.bits, options);
  const { into = new Float64Array(2 * count) } = options;
  checkTarget('decodeDoubles', into, ['Float64Array'], 2 * count);

  const result = decodedInto(into);
  const source = apartFrom(into, bytes);
  const layout = realLayout(described);
  const real = new WideReal();
  for (let i = 0; i < count; i++) {
    layout.read(source, start + i * step, real);
    toDoubleDouble(real, into, 2 * i, result);
  }
  return result;
}

/**
 * Encodes pairs of numbers as reals of any format, each sum rounded once.
 *
 * @param format Such as `cray128`, `cdc120`, `ibm64` or `vaxd`.
 * @param pairs High and low parts in turn. Each value is the sum of its two.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into; and `rounding`, by default `nearest-even`.
 * @returns `bytes`, with counts of the `overflows`, the `underflows`, and the `invalid` values that the format has no
 *   form for.
 * @throws `BAD_ARGUMENT` if the format is unknown, an option is out of range, or an array is too short or of the wrong
 *   type.
 */
export function encodeDoubles(
  format: RealFormat,
  pairs: ArrayLike<number>,
  options: EncodeOptions & RoundingOptions = {},
): Encoded {
  const described = requireFormat('encodeDoubles', format, 'real');
  checkValues('encodeDoubles', pairs, 'number');
  if (pairs.length % 2 !== 0) throw badArgument('encodeDoubles', `${pairs.length} values are not whole hi, lo pairs`);
  const { rounding = 'nearest-even' } = options;
  checkRounding('encodeDoubles', rounding);
  const { start, step, count, bytes } = targetSpan('encodeDoubles', pairs.length / 2, described.bits, options);

  const result = encodedInto(bytes);
  const source = apartFrom(bytes, pairs);
  const layout = realLayout(described);
  const real = new WideReal();
  for (let i = 0; i < count; i++) {
    real.setSum(source[2 * i], source[2 * i + 1]);
    layout.write(bytes, start + i * step, real, rounding, result);
  }
  return result;
}
