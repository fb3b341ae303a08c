import type { IntegerWords, Words } from '../../algorithms/vector/words.ts';
import { INTEGER_TYPES, REAL_TYPES, WORD_TYPES } from '../../arguments/word-arrays.ts';
import { findAll } from './find-all.ts';

/** Stores the position of every word equal to the target, and returns how many there are. */
export function wheneq(n: number, x: Words, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('wheneq', WORD_TYPES, '=', n, x, incx, target, index);
}

/** Stores the position of every word unequal to the target, and returns how many there are. */
export function whenne(n: number, x: Words, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenne', WORD_TYPES, '/=', n, x, incx, target, index);
}

/** Stores the position of every real below the target, and returns how many there are. */
export function whenflt(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenflt', REAL_TYPES, '<', n, x, incx, target, index);
}

/** Stores the position of every real at or below the target, and returns how many there are. */
export function whenfle(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenfle', REAL_TYPES, '<=', n, x, incx, target, index);
}

/** Stores the position of every real above the target, and returns how many there are. */
export function whenfgt(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenfgt', REAL_TYPES, '>', n, x, incx, target, index);
}

/** Stores the position of every real at or above the target, and returns how many there are. */
export function whenfge(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenfge', REAL_TYPES, '>=', n, x, incx, target, index);
}

/** Stores the position of every integer below the target, and returns how many there are. */
export function whenilt(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenilt', INTEGER_TYPES, '<', n, x, incx, target, index);
}

/** Stores the position of every integer at or below the target, and returns how many there are. */
export function whenile(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenile', INTEGER_TYPES, '<=', n, x, incx, target, index);
}

/** Stores the position of every integer above the target, and returns how many there are. */
export function whenigt(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenigt', INTEGER_TYPES, '>', n, x, incx, target, index);
}

/** Stores the position of every integer at or above the target, and returns how many there are. */
export function whenige(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenige', INTEGER_TYPES, '>=', n, x, incx, target, index);
}
