// The Cray's side of a conversion: its own words, or the arrays in which JavaScript holds the same values.
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { arrayType } from '../packed.ts';

/** Reals as Cray words, or as JavaScript's numbers. */
export type CrayReals = BigUint64Array | Float64Array;
/** Integers as Cray words, or as JavaScript's 32-bit integers. */
export type CrayIntegers = BigUint64Array | BigInt64Array | Int32Array;
/** A word is true when its sign bit is set, and a number when it is not zero. */
export type CrayLogicals = BigUint64Array | Int32Array;

type Numbers = Float64Array | Int32Array;

/** Checks an array of `num` items, `inc` apart. Returns its words, unless it holds numbers. */
export function craySide(
  routine: string,
  name: string,
  array: CrayReals | CrayIntegers,
  numbers: 'Float64Array' | 'Int32Array',
  num: number,
  inc: number,
): BigUint64Array | undefined {
  checkRange(routine, 'num', num, 0);
  checkRange(routine, 'inc', inc, 1);
  const type = arrayType(array);
  if (type !== numbers && !type.startsWith('Big')) {
    throw badArgument(routine, `${name} must be a BigUint64Array or ${numbers}, not ${describeValue(array)}`);
  }
  const needed = num === 0 ? 0 : (num - 1) * inc + 1;
  if (array.length < needed) {
    throw badArgument(routine, `${name} has ${array.length} elements, but these sizes need at least ${needed}`);
  }
  return type === numbers ? undefined : new BigUint64Array(array.buffer, array.byteOffset, needed);
}

export function gather<Values extends Numbers>(values: Values, num: number, inc: number): Values {
  const first = values.subarray(0, num);
  return (inc === 1 ? first : first.map((_, i) => values[i * inc])) as Values;
}

/** Has `fill` make `num` values in a row, and leaves them `inc` apart. */
export function scatter<Values extends Numbers>(
  values: Values,
  num: number,
  inc: number,
  fill: (row: Values) => void,
): void {
  const row = (inc === 1 ? values.subarray(0, num) : values.slice(0, num)) as Values;
  fill(row);
  if (inc > 1) for (let i = 0; i < num; i++) values[i * inc] = row[i];
}
