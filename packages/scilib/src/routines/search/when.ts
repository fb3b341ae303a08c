import type { IntegerWords, Words } from '../../algorithms/vector/words.ts';
import { INTEGER_TYPES, REAL_TYPES, WORD_TYPES } from '../../arguments/word-arrays.ts';
import { findAll } from './find-all.ts';

/**
 * Lists every word in a vector that is equal to a target. Bits are compared, so 0 and -0 differ; but a NaN equals any
 * NaN.
 *
 * @param n How many elements to search.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a number for a `Float64Array`, otherwise a whole number or a 64-bit bigint.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function wheneq(n: number, x: Words, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('wheneq', WORD_TYPES, '=', n, x, incx, target, index);
}

/**
 * Lists every word in a vector that is not equal to a target. Bits are compared, so 0 and -0 differ; but a NaN equals
 * any NaN.
 *
 * @param n How many elements to search.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a number for a `Float64Array`, otherwise a whole number or a 64-bit bigint.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenne(n: number, x: Words, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenne', WORD_TYPES, '/=', n, x, incx, target, index);
}

/**
 * Lists every real in a vector that is less than a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenflt(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenflt', REAL_TYPES, '<', n, x, incx, target, index);
}

/**
 * Lists every real in a vector that is less than or equal to a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenfle(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenfle', REAL_TYPES, '<=', n, x, incx, target, index);
}

/**
 * Lists every real in a vector that is greater than a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenfgt(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenfgt', REAL_TYPES, '>', n, x, incx, target, index);
}

/**
 * Lists every real in a vector that is greater than or equal to a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenfge(n: number, x: Float64Array, incx: number, target: number, index: Int32Array): number {
  return findAll('whenfge', REAL_TYPES, '>=', n, x, incx, target, index);
}

/**
 * Lists every integer in a vector that is less than a target. Words are compared as signed, even in a `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenilt(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenilt', INTEGER_TYPES, '<', n, x, incx, target, index);
}

/**
 * Lists every integer in a vector that is less than or equal to a target. Words are compared as signed, even in a
 * `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenile(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenile', INTEGER_TYPES, '<=', n, x, incx, target, index);
}

/**
 * Lists every integer in a vector that is greater than a target. Words are compared as signed, even in a
 * `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenigt(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenigt', INTEGER_TYPES, '>', n, x, incx, target, index);
}

/**
 * Lists every integer in a vector that is greater than or equal to a target. Words are compared as signed, even in a
 * `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @param index Receives their positions among the n, from 1, ascending. It needs room for just those; the rest is kept.
 * @returns `nval`: how many there are, which is 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function whenige(n: number, x: IntegerWords, incx: number, target: number | bigint, index: Int32Array): number {
  return findAll('whenige', INTEGER_TYPES, '>=', n, x, incx, target, index);
}
