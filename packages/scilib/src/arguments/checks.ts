import type { Complex } from '@coslib/word';
import { badArgument, checkArray, checkInteger, checkRange, describeValue } from '@coslib/word/library';

/** How many elements a vector of n spans. */
export function vectorSpan(n: number, inc: number): number {
  return n > 0 ? 1 + (n - 1) * Math.abs(inc) : 0;
}

/** The offset of a vector's first element: with a negative increment it lies at the far end. */
export function vectorStart(n: number, inc: number): number {
  return inc < 0 ? (1 - n) * inc : 0;
}

/** Checks n, a vector and its increment. `width` is 2 for complex elements. */
export function checkVector(
  routine: string,
  n: number,
  name: string,
  array: Float64Array,
  incName: string,
  inc: number,
  width = 1,
): void {
  // The common case is settled here, so that callers inline this test and not the checks behind it.
  if (inc === 1 && array instanceof Float64Array && Number.isInteger(n) && n * width <= array.length) return;
  checkInteger(routine, 'n', n);
  checkInteger(routine, incName, inc);
  checkArray(routine, name, array, Float64Array, width * vectorSpan(n, inc));
}

/** Checks a matrix and its leading dimension, once its sizes are checked. `width` is 2 for complex elements. */
export function checkMatrix(
  routine: string,
  name: string,
  array: Float64Array,
  ldName: string,
  ld: number,
  rows: number,
  cols: number,
  width = 1,
): void {
  checkRange(routine, ldName, ld, rows);
  checkArray(routine, name, array, Float64Array, rows > 0 && cols > 0 ? width * ((cols - 1) * ld + rows) : 0);
}

export function checkComplex(routine: string, name: string, value: Complex): void {
  if (typeof value?.re === 'number' && typeof value.im === 'number') return;
  throw badArgument(routine, `${name} must be two numbers { re, im }, not ${describeValue(value)}`);
}

/** Requires n indexes, each of which names one of the `length` elements of the array called `name`. */
export function checkIndexes(routine: string, n: number, index: Int32Array, name: string, length: number): void {
  checkArray(routine, 'index', index, Int32Array, n);
  for (let i = 0; i < n; i++) {
    if (index[i] < 1 || index[i] > length) {
      throw badArgument(routine, `index(${i + 1}) is ${index[i]}, but ${name} has elements 1 to ${length}`);
    }
  }
}
