// Arrays of integers: two's complement, unsigned, CDC ones' complement and packed decimal.
import { badArgument } from '../checks.ts';
import { halvesOf } from '../words/halves.ts';
import { type FormatDescription, type IntegerFormat, requireFormat } from './formats.ts';
import { writePacked } from './packed-decimal.ts';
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
  sourceSpan,
  targetSpan,
} from './placement.ts';
import type { DecodeOptions } from './reals.ts';
import { WideInteger } from './wide-integer.ts';

/** The arrays that can receive decoded integers. */
export type IntegerArray = Float64Array | Int32Array | Uint32Array | BigInt64Array | BigUint64Array;

type ArrayFor<Format> = Format extends 'uint64' | 'uint64le' ? BigUint64Array : BigInt64Array;

/** Beyond this a Float64Array would hold some integers and round others. */
const SAFE_BITS = 54;
const BEYOND_EVERY_FORMAT = 1e40;

/**
 * Decodes integers of any format.
 *
 * @param format Such as `int16`, `uint24le`, `cdcint60` or `packed32`, where the number counts bits.
 * @param bytes Holds the integers, at any bit position.
 * @param options `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end); and
 *   `into`, an array of numbers or bigints to fill.
 * @returns `values`, by default in a new `BigInt64Array` (`BigUint64Array` for `uint64`), with the count of
 *   `overflows`: values that the array cannot hold, which become the nearest that it can.
 * @throws `BAD_PACKED_DECIMAL` if a packed digit or sign is not valid.
 * @throws `BAD_ARGUMENT` if the format is unknown, an array is too short, or without `count` the bytes end inside an
 *   item.
 */
export function decodeIntegers<Format extends IntegerFormat, Values extends IntegerArray = ArrayFor<Format>>(
  format: Format,
  bytes: Uint8Array,
  options: DecodeOptions<Values> = {},
): Decoded<Values> {
  const described = requireFormat('decodeIntegers', format, 'integer');
  const { start, step, count } = sourceSpan('decodeIntegers', bytes, described.bits, options);
  const { into = (format.startsWith('uint64') ? new BigUint64Array(count) : new BigInt64Array(count)) as Values } =
    options;
  const targets = ['BigInt64Array', 'BigUint64Array', 'Float64Array', 'Int32Array', 'Uint32Array'];
  checkTarget('decodeIntegers', into, targets, count);

  const result = decodedInto(into);
  const source = apartFrom(into, bytes);
  const type = arrayType(into) as string;
  const numbers = type === 'Float64Array' ? (into as Float64Array) : undefined;
  const bits = numbers ? SAFE_BITS : 8 * into.BYTES_PER_ELEMENT;
  const signed = !type.includes('Uint');
  const alwaysFits = signed && described.bits < bits;
  const halves = halvesOf(into);
  const integer = new WideInteger();
  for (let i = 0; i < count; i++) {
    integer.read('decodeIntegers', source, start + i * step, described);
    if (!alwaysFits && integer.saturate(bits, signed)) result.overflows++;
    if (numbers) numbers[i] = integer.toNumber();
    else if (bits === 32) halves[i] = integer.low;
    else {
      halves[2 * i] = integer.low;
      halves[2 * i + 1] = integer.high;
    }
  }
  return result;
}

function checkWhole(values: ArrayLike<number | bigint>, count: number): void {
  if (!Array.isArray(values) && !arrayType(values)?.startsWith('Float')) return;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    if (typeof value === 'number' && Math.trunc(value) !== value) {
      throw badArgument('encodeIntegers', `values[${i}] is ${value}, not a whole number`);
    }
  }
}

/** Makes a function that writes `values[i]` at a bit position, and returns whether it fitted. */
function integerWriter(
  values: ArrayLike<number | bigint>,
  bytes: Uint8Array,
  format: FormatDescription,
): (i: number, at: number) => boolean {
  if (format.family === 'packed') {
    const finite = (x: number): number => Math.max(-BEYOND_EVERY_FORMAT, Math.min(BEYOND_EVERY_FORMAT, x));
    return (i, at): boolean => {
      const value = values[i];
      return writePacked(bytes, at, format.bits, typeof value === 'bigint' ? value : BigInt(finite(value)));
    };
  }
  const type = arrayType(values);
  const halves = type?.startsWith('Big') ? halvesOf(values as BigInt64Array) : undefined;
  const signed = type === 'BigInt64Array';
  const integer = new WideInteger();
  return (i, at): boolean => {
    if (halves) {
      integer.low = halves[2 * i];
      integer.high = signed ? halves[2 * i + 1] | 0 : halves[2 * i + 1];
    } else integer.set(values[i]);
    return integer.write(bytes, at, format);
  };
}

/**
 * Encodes whole numbers or bigints as integers of any format.
 *
 * @param format Such as `int16`, `uint24le`, `cdcint60` or `packed32`, where the number counts bits.
 * @param values The integers to encode.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into.
 * @returns `bytes`, with the count of `overflows`: values that the format cannot hold, which become the nearest that it
 *   can.
 * @throws `BAD_ARGUMENT` if the format is unknown, a value is not whole, or `into` is too short.
 */
export function encodeIntegers(
  format: IntegerFormat,
  values: ArrayLike<number | bigint>,
  options: EncodeOptions = {},
): Encoded {
  const described = requireFormat('encodeIntegers', format, 'integer');
  checkValues('encodeIntegers', values, 'number', 'bigint');
  const { start, step, count, bytes } = targetSpan('encodeIntegers', values.length, described.bits, options);
  checkWhole(values, count);

  const result = encodedInto(bytes);
  const write = integerWriter(apartFrom(bytes, values), bytes, described);
  for (let i = 0; i < count; i++) if (!write(i, start + i * step)) result.overflows++;
  return result;
}
