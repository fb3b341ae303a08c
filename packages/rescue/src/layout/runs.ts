// Decodes evenly spaced values of one field, as they are stored.
import {
  type CharacterCode,
  CosError,
  copyBits,
  decodeCharacters,
  decodeIntegers,
  decodeLogicals,
  decodeReals,
  decodeText,
  type IntegerFormat,
  type LogicalFormat,
  type RealFormat,
  readBits,
  type Tally,
} from '@coslib/word';
import { hexOf } from '../faults.ts';
import { type Reading, readDigits, readPacked } from './decimals.ts';
import { characterBits } from './fields.ts';
import type { Block, Field } from './types.ts';

/** Bits that are no value of their field's type. */
export interface BadValue {
  readonly field: Field;
  /** Where it starts in the bytes being decoded. */
  readonly bit: number;
  readonly code: 'BAD_PACKED_DECIMAL' | 'BAD_NUMBER';
  /** Such as `has A where a digit belongs`. */
  readonly problem: string;
  /** What it holds, in hexadecimal or as text. */
  readonly contents: string;
}

/** The input of a decoding, and where it reports. */
export interface Decoding {
  readonly bytes: Uint8Array;
  /** Rounds reals to 32 bits. */
  readonly float32: boolean;
  /** Is added to. */
  readonly tally: Tally;
  /** If this returns, the value is absent. */
  onBad(value: BadValue): void;
}

/** `count` values, `bitStride` apart. */
export interface Run {
  readonly bitOffset: number;
  readonly bitStride: number;
  readonly count: number;
}

function addTo(total: Tally, { overflows, underflows, invalid }: Tally): void {
  total.overflows += overflows;
  total.underflows += underflows;
  total.invalid += invalid;
}

function matchesPattern({ fillPatterns, bits }: Field, bytes: Uint8Array, bit: number): boolean {
  return fillPatterns?.includes(readBits(bytes, bit, bits)) ?? false;
}

function storeReading(reading: number | bigint, { values, absent }: Block, index: number, tally: Tally): void {
  if (Number.isNaN(reading)) (absent as Uint8Array)[index] = 1;
  else if (values instanceof BigInt64Array) {
    const fits = BigInt.asIntN(64, BigInt(reading)) === BigInt(reading);
    if (!fits) tally.overflows++;
    values[index] = fits ? BigInt(reading) : reading < 0 ? -(2n ** 63n) : 2n ** 63n - 1n;
  } else {
    (values as Float64Array)[index] = Number(reading);
    if (!Number.isFinite(values[index])) tally.overflows++;
  }
}

function decodeDecimals(field: Field, { bitOffset, bitStride, count }: Run, into: Block, decoding: Decoding): void {
  const { bytes, tally } = decoding;
  const { digits, type, bits, kind } = field;
  const packed = new Uint8Array(digits ? 0 : bits / 8);
  for (let i = 0, bit = bitOffset; i < count; i++, bit += bitStride) {
    const text =
      digits && decodeText(type as CharacterCode, bytes, { bitOffset: bit, count: bits / characterBits(type) });
    if (!digits) copyBits(bytes, bit, packed, 0, bits);
    let reading: Reading = digits ? readDigits(text as string, digits, kind === 'integer') : readPacked(packed);
    if (matchesPattern(field, bytes, bit)) reading = Number.NaN;
    if (typeof reading === 'string') {
      const code = digits ? 'BAD_NUMBER' : 'BAD_PACKED_DECIMAL';
      decoding.onBad({ field, bit, code, problem: reading, contents: digits ? JSON.stringify(text) : hexOf(packed) });
    }
    storeReading(typeof reading === 'string' ? Number.NaN : reading, into, i, tally);
  }
}

/** Sound packed decimal is far quicker in bulk. Says whether the run was sound. */
function decodeSoundPacked({ type, fillPatterns }: Field, run: Run, { values }: Block, { bytes }: Decoding): boolean {
  if (fillPatterns) return false;
  try {
    return decodeIntegers(type as IntegerFormat, bytes, { ...run, into: values as Float64Array }).overflows === 0;
  } catch (error) {
    if (error instanceof CosError && error.code === 'BAD_PACKED_DECIMAL') return false;
    throw error;
  }
}

/** SAS marks a missing value by a full stop, an underscore or a letter, followed by zeros. */
function isSasMissing(bytes: Uint8Array, bit: number): boolean {
  const first = Number(readBits(bytes, bit, 8));
  return first === 0x2e || first === 0x5f || (first >= 0x41 && first <= 0x5a);
}

/** Marks the values whose bits say that they are missing, and takes them out of the tally. */
function markByBits(
  field: Field,
  { bitOffset, bitStride, count }: Run,
  { values, absent }: Block,
  decoding: Decoding,
): void {
  const { bytes, tally } = decoding;
  for (let i = 0, bit = bitOffset; i < count; i++, bit += bitStride) {
    if (field.missing === 'sas' && values[i] === 0 && isSasMissing(bytes, bit)) (absent as Uint8Array)[i] = 1;
    if (!matchesPattern(field, bytes, bit)) continue;
    (absent as Uint8Array)[i] = 1;
    if (field.kind !== 'real' || field.packing || (values[i] !== 0 && Number.isFinite(values[i]))) continue;
    const { overflows, underflows } = decodeReals(field.type as RealFormat, bytes, { bitOffset: bit, count: 1 });
    addTo(tally, { overflows: -overflows, underflows: -underflows, invalid: 0 });
  }
}

/**
 * Decodes a run into the start of a block. A field that can be bad or missing needs `into.absent`, and an array of
 * 64-bit values. CCM's integers are left for `unpackCcm`.
 */
export function decodeRun(field: Field, run: Run, into: Block, decoding: Decoding): void {
  const { kind, type } = field;
  const { bytes, tally } = decoding;
  if (field.digits || type.startsWith('packed')) {
    if (field.digits || !decodeSoundPacked(field, run, into, decoding)) decodeDecimals(field, run, into, decoding);
    return;
  }
  const { bitOffset, bitStride, count } = run;
  const numbers = { bitOffset, bitStride, count, into: into.values as Float64Array };
  const octets = numbers as Run as Run & { into: Uint8Array };
  if (kind === 'text') addTo(tally, decodeCharacters(type as CharacterCode, bytes, octets));
  else if (kind === 'logical') addTo(tally, decodeLogicals(type as LogicalFormat, bytes, octets));
  else if (kind === 'integer' || field.packing) addTo(tally, decodeIntegers(type as IntegerFormat, bytes, numbers));
  else addTo(tally, decodeReals(type as RealFormat, bytes, numbers));
  if (field.missing === 'sas' || field.fillPatterns) markByBits(field, run, into, decoding);
}

/** Turns the first `count` integers of a block, all from the run whose minimum and scale are at `headBit`, into reals. */
export function unpackCcm(field: Field, headBit: number, count: number, into: Block, decoding: Decoding): void {
  const values = into.values as Float64Array;
  const [minimum, scale] = decodeReals('cray64', decoding.bytes, { bitOffset: headBit, count: 2 }).values;
  // A constant row has only zeros, and needs no scale.
  const isSound = Number.isFinite(minimum) && (scale > 0 || values.subarray(0, count).every((n) => n === 0));
  if (isSound) {
    for (let i = 0; i < count; i++) values[i] = values[i] === 0 ? minimum : minimum + values[i] / scale;
    return;
  }
  const contents = `minimum ${minimum}, scale ${scale}`;
  decoding.onBad({ field, bit: headBit, code: 'BAD_NUMBER', problem: 'is not CCM packing', contents });
  into.absent?.fill(1, 0, count);
}
