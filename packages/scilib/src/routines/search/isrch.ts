import type { IntegerWords, Words } from '../../algorithms/vector/words.ts';
import { INTEGER_TYPES, REAL_TYPES, WORD_TYPES } from '../../arguments/word-arrays.ts';
import { findFirst } from './scan.ts';

/** The position of the first word equal to the target, or n + 1. */
export function isrcheq(n: number, x: Words, incx: number, target: number | bigint): number {
  return findFirst('isrcheq', WORD_TYPES, '=', n, x, incx, target);
}

/** The position of the first word unequal to the target, or n + 1. */
export function isrchne(n: number, x: Words, incx: number, target: number | bigint): number {
  return findFirst('isrchne', WORD_TYPES, '/=', n, x, incx, target);
}

/** The position of the first real below the target, or n + 1. */
export function isrchflt(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchflt', REAL_TYPES, '<', n, x, incx, target);
}

/** The position of the first real at or below the target, or n + 1. */
export function isrchfle(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchfle', REAL_TYPES, '<=', n, x, incx, target);
}

/** The position of the first real above the target, or n + 1. */
export function isrchfgt(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchfgt', REAL_TYPES, '>', n, x, incx, target);
}

/** The position of the first real at or above the target, or n + 1. */
export function isrchfge(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchfge', REAL_TYPES, '>=', n, x, incx, target);
}

/** The position of the first integer below the target, or n + 1. */
export function isrchilt(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchilt', INTEGER_TYPES, '<', n, x, incx, target);
}

/** The position of the first integer at or below the target, or n + 1. */
export function isrchile(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchile', INTEGER_TYPES, '<=', n, x, incx, target);
}

/** The position of the first integer above the target, or n + 1. */
export function isrchigt(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchigt', INTEGER_TYPES, '>', n, x, incx, target);
}

/** The position of the first integer at or above the target, or n + 1. */
export function isrchige(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchige', INTEGER_TYPES, '>=', n, x, incx, target);
}

/** The older name of `isrcheq`. */
export function isearch(n: number, x: Words, incx: number, target: number | bigint): number {
  return findFirst('isearch', WORD_TYPES, '=', n, x, incx, target);
}
