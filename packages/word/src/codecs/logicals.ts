// Cray and CDC logicals are true when the sign bit is set, and written as all ones. IBM's are true when not zero.
import { readUnsigned, writeUnsigned } from '../words/bits.ts';
import { type FormatDescription, type LogicalFormat, requireFormat } from './formats.ts';
import {
  apartFrom,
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

export function readLogical(bytes: Uint8Array, at: number, { family, bits }: FormatDescription): boolean {
  return readUnsigned(bytes, at, family === 'ibmlogical' ? bits : 1) !== 0;
}

export function writeLogical(bytes: Uint8Array, at: number, { family, bits }: FormatDescription, value: boolean): void {
  if (family === 'ibmlogical') {
    writeUnsigned(bytes, at, bits, value ? 1 : 0);
  } else {
    writeUnsigned(bytes, at, 32, value ? -1 : 0);
    writeUnsigned(bytes, at + 32, bits - 32, value ? -1 : 0);
  }
}

/**
 * Decodes logicals of any format.
 *
 * @param format `craylogical64` or `cdclogical60`, true when the sign bit is set; or `ibmlogical8` or `ibmlogical32`,
 *   true unless zero.
 * @param bytes Holds the logicals, at any bit position.
 * @param options `offset`, `stride` and `count`, which place the items in the bytes (default all, end to end); and
 *   `into`, bytes to fill.
 * @returns `values`, a 1 or a 0 for each. The counts beside it are always 0.
 * @throws `BAD_ARGUMENT` if the format is unknown, an array is too short, or without `count` the bytes end inside an
 *   item.
 */
export function decodeLogicals(
  format: LogicalFormat,
  bytes: Uint8Array,
  options: DecodeOptions<Uint8Array> = {},
): Decoded<Uint8Array> {
  const described = requireFormat('decodeLogicals', format, 'logical');
  const { start, step, count } = sourceSpan('decodeLogicals', bytes, described.bits, options);
  const { into = new Uint8Array(count) } = options;
  checkTarget('decodeLogicals', into, ['Uint8Array'], count);
  const source = apartFrom(into, bytes);
  for (let i = 0; i < count; i++) into[i] = readLogical(source, start + i * step, described) ? 1 : 0;
  return decodedInto(into);
}

/**
 * Encodes logicals in any format. True is all ones for Cray and CDC, and 1 for IBM.
 *
 * @param format `craylogical64` or `cdclogical60`, true when the sign bit is set; or `ibmlogical8` or `ibmlogical32`,
 *   true unless zero.
 * @param values Booleans, or numbers of which zero is false.
 * @param options `offset`, `stride` and `count`, which place the items (default all, end to end); `into`, bytes to
 *   write into.
 * @returns `bytes`. The counts beside it are always 0.
 * @throws `BAD_ARGUMENT` if the format is unknown, an option is out of range, or an array is too short or of the wrong
 *   type.
 */
export function encodeLogicals(
  format: LogicalFormat,
  values: ArrayLike<boolean | number>,
  options: EncodeOptions = {},
): Encoded {
  const described = requireFormat('encodeLogicals', format, 'logical');
  checkValues('encodeLogicals', values, 'boolean', 'number');
  const { start, step, count, bytes } = targetSpan('encodeLogicals', values.length, described.bits, options);
  const source = apartFrom(bytes, values);
  for (let i = 0; i < count; i++) writeLogical(bytes, start + i * step, described, Boolean(source[i]));
  return encodedInto(bytes);
}
