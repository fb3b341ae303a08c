// How each type of value is kept in an array.
import type { Complex, Double } from '@coslib/word';
import { checkNumber } from '@coslib/word/library';
import { checkComplex, checkDouble, type Integer, toCount, toWord } from '../checks.ts';

export type Elements = Float64Array | Int32Array | BigInt64Array | BigUint64Array;

export interface ElementsType<A extends Elements> {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  readonly prototype: A;
  new (length: number): A;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): A;
}

export interface Kind<T, A extends Elements> {
  readonly type: ElementsType<A>;
  /** How many of the array's elements make one value. */
  readonly width: number;
  check(routine: string, name: string, value: T): unknown;
  read(array: A, i: number): T;
  write(array: A, i: number, value: T): void;
  /** Whether a scalar is unchanged by `write`. By default all are. */
  fits?(value: T): boolean;
}

function read<T>(array: ArrayLike<T>, i: number): T {
  return array[i];
}

function write(array: Float64Array, i: number, value: number): void {
  array[i] = value;
}

function writeWord(array: BigInt64Array | BigUint64Array, i: number, value: Integer): void {
  array[i] = BigInt(value);
}

export const REALS: Kind<number, Float64Array> = { type: Float64Array, width: 1, check: checkNumber, read, write };

export const COUNTS: Kind<Integer, Int32Array> = {
  type: Int32Array,
  width: 1,
  check: toCount,
  read,
  write(array: Int32Array, i: number, count: Integer): void {
    array[i] = Number(count);
  },
  fits: (count: Integer): boolean => count >= -(2 ** 31) && count < 2 ** 31,
};

export const WORDS: Kind<Integer, BigUint64Array> = {
  type: BigUint64Array,
  width: 1,
  check: toWord,
  read,
  write: writeWord,
};

export const INTEGERS: Kind<Integer, BigInt64Array> = {
  type: BigInt64Array,
  width: 1,
  check: toWord,
  read,
  write: writeWord,
};

export const COMPLEXES: Kind<Complex, Float64Array> = {
  type: Float64Array,
  width: 2,
  check: checkComplex,
  read: (array: Float64Array, i: number): Complex => ({ re: array[2 * i], im: array[2 * i + 1] }),
  write(array: Float64Array, i: number, z: Complex): void {
    array[2 * i] = z.re;
    array[2 * i + 1] = z.im;
  },
};

export const DOUBLES: Kind<Double, Float64Array> = {
  type: Float64Array,
  width: 2,
  check: checkDouble,
  read: (array: Float64Array, i: number): Double => ({ hi: array[2 * i], lo: array[2 * i + 1] }),
  write(array: Float64Array, i: number, d: Double): void {
    array[2 * i] = d.hi;
    array[2 * i + 1] = d.lo;
  },
};
