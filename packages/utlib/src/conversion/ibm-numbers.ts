// IBM numbers to and from the Cray's.
import {
  CosError,
  decodeIntegers,
  decodeLogicals,
  decodePacked,
  decodeReals,
  encodeIntegers,
  encodeLogicals,
  encodePacked,
  encodeReals,
  fromCrayWords,
  type Tally,
  toCrayWords,
} from '@coslib/word';
import { badArgument, checkRange, describeValue, toInteger64 } from '@coslib/word/library';
import { bytesAt, editBytes, type Packed, storeBytes } from '../packed.ts';
import { type CrayIntegers, type CrayLogicals, type CrayReals, craySide, gather, scatter } from './cray-side.ts';

const LEAST_IBM_REAL: number = 2 ** -260;

function ibmBytes(routine: string, src: Packed, isb: number, count: number): Uint8Array {
  checkRange(routine, 'isb', isb, 1);
  return bytesAt(routine, 'src', src, isb - 1, count);
}

/** Returns how many values did not fit. */
function writeIbm(
  routine: string,
  dest: Packed,
  isb: number,
  count: number,
  encode: (into: Uint8Array) => Tally,
): number {
  checkRange(routine, 'isb', isb, 1);
  const { overflows, invalid } = editBytes(routine, 'dest', dest, isb - 1, count, encode);
  return overflows + invalid;
}

/** `len` is the short size or 4. */
function isShort(routine: string, len: number, short: number): boolean {
  if (len === short || len === 4) return len === short;
  throw badArgument(routine, `len must be ${short} or 4, not ${describeValue(len)}`);
}

function realsToCray(
  routine: string,
  size: 4 | 8,
  src: Packed,
  isb: number,
  dest: CrayReals,
  num: number,
  inc: number,
): void {
  const format = size === 4 ? 'ibm32' : 'ibm64';
  const words = craySide(routine, 'dest', dest, 'Float64Array', num, inc);
  const bytes = ibmBytes(routine, src, isb, size * num);
  if (words) toCrayWords(format, bytes, { into: words, inc });
  else scatter(dest as Float64Array, num, inc, (into) => decodeReals(format, bytes, { into }));
}

/** The indexes of the values that the Cray writes as all zeros, but `encodeReals` does not. */
function vanishing(values: Float64Array): number[] {
  const indexes: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) < LEAST_IBM_REAL && !Object.is(values[i], 0)) indexes.push(i);
  }
  return indexes;
}

function realsToIbm(
  routine: string,
  size: 4 | 8,
  src: CrayReals,
  dest: Packed,
  isb: number,
  num: number,
  inc: number,
): number {
  const format = size === 4 ? 'ibm32' : 'ibm64';
  const words = craySide(routine, 'src', src, 'Float64Array', num, inc);
  return writeIbm(routine, dest, isb, size * num, (into) => {
    if (words) return fromCrayWords(format, words, { into, inc, count: num });
    const values = gather(src as Float64Array, num, inc);
    const zeros = vanishing(values);
    const tally = encodeReals(format, values, { into, rounding: 'toward-zero' });
    for (const i of zeros) into.fill(0, size * i, size * (i + 1));
    return tally;
  });
}

/**
 * Converts IBM 32-bit hexadecimal reals to Cray reals, exactly.
 *
 * @param src The IBM data: bytes, or words of eight.
 * @param isb The byte of `src`, from 1, at which the data starts.
 * @param dest Receives the values: Cray words in a `BigUint64Array`, or numbers in a `Float64Array`. It may be `src`.
 * @param num How many values to convert.
 * @param inc The step between elements of `dest`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function ussctc(src: Packed, isb: number, dest: CrayReals, num: number, inc = 1): void {
  realsToCray('ussctc', 4, src, isb, dest, num, inc);
}

/**
 * Converts IBM 64-bit hexadecimal reals to Cray single precision, rounded to nearest.
 *
 * @param src The IBM data: bytes, or words of eight.
 * @param isb The byte of `src`, from 1, at which the data starts.
 * @param dest Receives the values: Cray words in a `BigUint64Array`, or numbers in a `Float64Array`. It may be `src`.
 * @param num How many values to convert.
 * @param inc The step between elements of `dest`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function usdctc(src: Packed, isb: number, dest: CrayReals, num: number, inc = 1): void {
  realsToCray('usdctc', 8, src, isb, dest, num, inc);
}

/**
 * Converts Cray reals to IBM 32-bit hexadecimal reals, by truncating. Values too small for IBM become zero.
 *
 * @param src The values: Cray words in a `BigUint64Array`, or numbers in a `Float64Array`.
 * @param dest Receives the IBM data: bytes, or words of eight. Other bytes are kept. It may be `src`.
 * @param isb The byte of `dest`, from 1, at which the data starts.
 * @param num How many values to convert.
 * @param inc The step between elements of `src`. Default 1.
 * @returns `ier`: how many values were too large, and became IBM's largest, or were NaN.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function usscti(src: CrayReals, dest: Packed, isb: number, num: number, inc = 1): number {
  return realsToIbm('usscti', 4, src, dest, isb, num, inc);
}

/**
 * Converts Cray reals to IBM 64-bit hexadecimal reals. Values too small for IBM become zero.
 *
 * @param src The values: Cray words in a `BigUint64Array`, or numbers in a `Float64Array`.
 * @param dest Receives the IBM data: bytes, or words of eight. Other bytes are kept. It may be `src`.
 * @param isb The byte of `dest`, from 1, at which the data starts.
 * @param num How many values to convert.
 * @param inc The step between elements of `src`. Default 1.
 * @returns `ier`: how many values were too large, and became IBM's largest, or were NaN.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function usdcti(src: CrayReals, dest: Packed, isb: number, num: number, inc = 1): number {
  return realsToIbm('usdcti', 8, src, dest, isb, num, inc);
}

/**
 * Converts IBM integers to Cray integers.
 *
 * @param src The IBM data: bytes, or words of eight.
 * @param isb The byte of `src`, from 1, at which the data starts.
 * @param dest Receives the values, as 64-bit words or in an `Int32Array`. It may be `src`.
 * @param num How many values to convert.
 * @param len The bytes in each IBM integer: 2 or 4.
 * @param inc The step between elements of `dest`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function usictc(src: Packed, isb: number, dest: CrayIntegers, num: number, len: number, inc = 1): void {
  const format = isShort('usictc', len, 2) ? 'int16' : 'int32';
  const words = craySide('usictc', 'dest', dest, 'Int32Array', num, inc);
  const bytes = ibmBytes('usictc', src, isb, len * num);
  if (words) toCrayWords(format, bytes, { into: words, inc });
  else scatter(dest as Int32Array, num, inc, (into) => decodeIntegers(format, bytes, { into }));
}

/**
 * Converts Cray integers to IBM integers.
 *
 * @param src The values, as 64-bit words or in an `Int32Array`.
 * @param dest Receives the IBM data: bytes, or words of eight. Other bytes are kept. It may be `src`.
 * @param isb The byte of `dest`, from 1, at which the data starts.
 * @param num How many values to convert.
 * @param len The bytes in each IBM integer: 2 or 4.
 * @param inc The step between elements of `src`. Default 1.
 * @returns `ier`: how many values did not fit, and became the nearest that does.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function usicti(src: CrayIntegers, dest: Packed, isb: number, num: number, len: number, inc = 1): number {
  const format = isShort('usicti', len, 2) ? 'int16' : 'int32';
  const words = craySide('usicti', 'src', src, 'Int32Array', num, inc);
  return writeIbm('usicti', dest, isb, len * num, (into) =>
    words
      ? fromCrayWords(format, words, { into, inc, count: num })
      : encodeIntegers(format, gather(src as Int32Array, num, inc), { into }),
  );
}

/**
 * Converts IBM logicals, which are true unless zero, to Cray logicals.
 *
 * @param src The IBM data: bytes, or words of eight.
 * @param isb The byte of `src`, from 1, at which the data starts.
 * @param dest Receives the values: all ones or 0 in a `BigUint64Array`, 1 or 0 in an `Int32Array`. It may be `src`.
 * @param num How many values to convert.
 * @param len The bytes in each IBM logical: 1 or 4.
 * @param inc The step between elements of `dest`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function uslctc(src: Packed, isb: number, dest: CrayLogicals, num: number, len: number, inc = 1): void {
  const format = isShort('uslctc', len, 1) ? 'ibmlogical8' : 'ibmlogical32';
  const words = craySide('uslctc', 'dest', dest, 'Int32Array', num, inc);
  const bytes = ibmBytes('uslctc', src, isb, len * num);
  if (words) toCrayWords(format, bytes, { into: words, inc });
  else scatter(dest as Int32Array, num, inc, (into) => into.set(decodeLogicals(format, bytes).values));
}

/**
 * Converts Cray logicals to IBM logicals, which are 1 for true and 0 for false.
 *
 * @param src The values: words, true when the sign bit is set, or an `Int32Array`, true unless 0.
 * @param dest Receives the IBM data: bytes, or words of eight. Other bytes are kept. It may be `src`.
 * @param isb The byte of `dest`, from 1, at which the data starts.
 * @param num How many values to convert.
 * @param len The bytes in each IBM logical: 1 or 4.
 * @param inc The step between elements of `src`. Default 1.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function uslcti(src: CrayLogicals, dest: Packed, isb: number, num: number, len: number, inc = 1): void {
  const format = isShort('uslcti', len, 1) ? 'ibmlogical8' : 'ibmlogical32';
  const words = craySide('uslcti', 'src', src, 'Int32Array', num, inc);
  writeIbm('uslcti', dest, isb, len * num, (into) =>
    words
      ? fromCrayWords(format, words, { into, inc, count: num })
      : encodeLogicals(format, gather(src as Int32Array, num, inc), { into }),
  );
}

/** Runs a codec, and has its errors name the routine that was called. */
function inNameOf<Result>(routine: string, codec: () => Result): Result {
  try {
    return codec();
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    const place = error.offset === undefined ? '' : ' of the field';
    throw new CosError(error.code, error.message.replace(/^\w+/, routine) + place, { offset: error.offset });
  }
}

/**
 * Reads one IBM packed decimal field: two digits a byte, and a sign in the last half-byte.
 *
 * @param src The IBM data: bytes, or words of eight.
 * @param isb The byte of `src`, from 1, at which the data starts.
 * @param num The field's length in bytes, from 1 to 16.
 * @returns The field's value.
 * @throws `BAD_PACKED_DECIMAL` if a digit or the sign is not valid.
 * @throws `OUT_OF_RANGE` if the value does not fit 64 bits.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function uspctc(src: Packed, isb: number, num: number): bigint {
  checkRange('uspctc', 'num', num, 1, 16);
  const bytes = ibmBytes('uspctc', src, isb, num);
  const value = inNameOf('uspctc', () => decodePacked(bytes));
  if (BigInt.asIntN(64, value) === value) return value;
  throw new CosError('OUT_OF_RANGE', `uspctc: the field at byte ${isb} holds ${value}, which does not fit in a word`);
}

/**
 * Writes an integer as one IBM packed decimal field: two digits a byte, and a sign in the last half-byte.
 *
 * @param value The integer, of at most 64 bits.
 * @param dest Receives the field: bytes, or words of eight. Other bytes are kept.
 * @param isb The byte of `dest`, from 1, at which the field starts.
 * @param num The field's length in bytes, from 1 to 16.
 * @throws `OUT_OF_RANGE` if the value has more than 2 × num - 1 digits.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function usictp(value: number | bigint, dest: Packed, isb: number, num: number): void {
  const integer = toInteger64('usictp', 'value', value);
  checkRange('usictp', 'isb', isb, 1);
  checkRange('usictp', 'num', num, 1, 16);
  storeBytes(
    'usictp',
    'dest',
    dest,
    isb - 1,
    inNameOf('usictp', () => encodePacked(integer, num)),
  );
}
