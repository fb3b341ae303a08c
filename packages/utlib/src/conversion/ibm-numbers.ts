// IBM numbers to and from the Cray's. `isb` is the byte, from 1, at which the IBM data starts; `inc` is the stride
// on the Cray's side. Source and destination may be the same array.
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

/** IBM 32-bit reals to Cray reals, exactly. */
export function ussctc(src: Packed, isb: number, dest: CrayReals, num: number, inc = 1): void {
  realsToCray('ussctc', 4, src, isb, dest, num, inc);
}

/** IBM 64-bit reals to Cray single precision, rounded to nearest. */
export function usdctc(src: Packed, isb: number, dest: CrayReals, num: number, inc = 1): void {
  realsToCray('usdctc', 8, src, isb, dest, num, inc);
}

/** Cray reals to IBM 32-bit reals, truncated. Returns `ier`, the number that were too large and saturated. */
export function usscti(src: CrayReals, dest: Packed, isb: number, num: number, inc = 1): number {
  return realsToIbm('usscti', 4, src, dest, isb, num, inc);
}

/** Cray reals to IBM 64-bit reals. Returns `ier`, the number that were too large and saturated. */
export function usdcti(src: CrayReals, dest: Packed, isb: number, num: number, inc = 1): number {
  return realsToIbm('usdcti', 8, src, dest, isb, num, inc);
}

/** IBM integers of `len` bytes, 2 or 4, to Cray integers. */
export function usictc(src: Packed, isb: number, dest: CrayIntegers, num: number, len: number, inc = 1): void {
  const format = isShort('usictc', len, 2) ? 'int16' : 'int32';
  const words = craySide('usictc', 'dest', dest, 'Int32Array', num, inc);
  const bytes = ibmBytes('usictc', src, isb, len * num);
  if (words) toCrayWords(format, bytes, { into: words, inc });
  else scatter(dest as Int32Array, num, inc, (into) => decodeIntegers(format, bytes, { into }));
}

/** Cray integers to IBM integers of `len` bytes, 2 or 4. Returns `ier`, the number that saturated. */
export function usicti(src: CrayIntegers, dest: Packed, isb: number, num: number, len: number, inc = 1): number {
  const format = isShort('usicti', len, 2) ? 'int16' : 'int32';
  const words = craySide('usicti', 'src', src, 'Int32Array', num, inc);
  return writeIbm('usicti', dest, isb, len * num, (into) =>
    words
      ? fromCrayWords(format, words, { into, inc, count: num })
      : encodeIntegers(format, gather(src as Int32Array, num, inc), { into }),
  );
}

/** IBM logicals of `len` bytes, 1 or 4, to Cray logicals. */
export function uslctc(src: Packed, isb: number, dest: CrayLogicals, num: number, len: number, inc = 1): void {
  const format = isShort('uslctc', len, 1) ? 'ibmlogical8' : 'ibmlogical32';
  const words = craySide('uslctc', 'dest', dest, 'Int32Array', num, inc);
  const bytes = ibmBytes('uslctc', src, isb, len * num);
  if (words) toCrayWords(format, bytes, { into: words, inc });
  else scatter(dest as Int32Array, num, inc, (into) => into.set(decodeLogicals(format, bytes).values));
}

/** Cray logicals to IBM logicals of `len` bytes, 1 or 4. */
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

/** The value of one packed decimal field of `num` bytes. */
export function uspctc(src: Packed, isb: number, num: number): bigint {
  checkRange('uspctc', 'num', num, 1, 16);
  const bytes = ibmBytes('uspctc', src, isb, num);
  const value = inNameOf('uspctc', () => decodePacked(bytes));
  if (BigInt.asIntN(64, value) === value) return value;
  throw new CosError('OUT_OF_RANGE', `uspctc: the field at byte ${isb} holds ${value}, which does not fit in a word`);
}

/** Writes an integer as one packed decimal field of `num` bytes. */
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
