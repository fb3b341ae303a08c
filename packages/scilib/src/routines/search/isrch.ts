import type { IntegerWords, Words } from '../../algorithms/vector/words.ts';
import { INTEGER_TYPES, REAL_TYPES, WORD_TYPES } from '../../arguments/word-arrays.ts';
import { findFirst } from './scan.ts';

/**
 * Finds the first word in a vector that is equal to a target. Bits are compared, so 0 and -0 differ; but a NaN equals
 * any NaN.
 *
 * @param n How many elements to search.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a number for a `Float64Array`, otherwise a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrcheq(n: number, x: Words, incx: number, target: number | bigint): number {
  return findFirst('isrcheq', WORD_TYPES, '=', n, x, incx, target);
}

/**
 * Finds the first word in a vector that is not equal to a target. Bits are compared, so 0 and -0 differ; but a NaN
 * equals any NaN.
 *
 * @param n How many elements to search.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a number for a `Float64Array`, otherwise a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchne(n: number, x: Words, incx: number, target: number | bigint): number {
  return findFirst('isrchne', WORD_TYPES, '/=', n, x, incx, target);
}

/**
 * Finds the first real in a vector that is less than a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchflt(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchflt', REAL_TYPES, '<', n, x, incx, target);
}

/**
 * Finds the first real in a vector that is less than or equal to a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchfle(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchfle', REAL_TYPES, '<=', n, x, incx, target);
}

/**
 * Finds the first real in a vector that is greater than a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchfgt(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchfgt', REAL_TYPES, '>', n, x, incx, target);
}

/**
 * Finds the first real in a vector that is greater than or equal to a target. A NaN never matches.
 *
 * @param n How many elements to search.
 * @param x The reals, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target The number to compare with.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchfge(n: number, x: Float64Array, incx: number, target: number): number {
  return findFirst('isrchfge', REAL_TYPES, '>=', n, x, incx, target);
}

/**
 * Finds the first integer in a vector that is less than a target. Words are compared as signed, even in a
 * `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchilt(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchilt', INTEGER_TYPES, '<', n, x, incx, target);
}

/**
 * Finds the first integer in a vector that is less than or equal to a target. Words are compared as signed, even in a
 * `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchile(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchile', INTEGER_TYPES, '<=', n, x, incx, target);
}

/**
 * Finds the first integer in a vector that is greater than a target. Words are compared as signed, even in a
 * `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchigt(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchigt', INTEGER_TYPES, '>', n, x, incx, target);
}

/**
 * Finds the first integer in a vector that is greater than or equal to a target. Words are compared as signed, even in
 * a `BigUint64Array`.
 *
 * @param n How many elements to search.
 * @param x The integers, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isrchige(n: number, x: IntegerWords, incx: number, target: number | bigint): number {
  return findFirst('isrchige', INTEGER_TYPES, '>=', n, x, incx, target);
}

/**
 * Finds the first word in a vector that is equal to a target. It is the older name of `isrcheq`. Bits are compared, so
 * 0 and -0 differ; but a NaN equals any NaN.
 *
 * @param n How many elements to search.
 * @param x The words, in an array of at least 1 + (n - 1) |incx| elements.
 * @param incx The step between elements of `x`. If it is negative, they are taken from the far end backwards.
 * @param target What to compare with: a number for a `Float64Array`, otherwise a whole number or a 64-bit bigint.
 * @returns Its position among the n, from 1, in the order taken; n + 1 if there is none; 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type, an array is too short, or `x` spans over 2^30 elements.
 */
export function isearch(n: number, x: Words, incx: number, target: number | bigint): number {
  return findFirst('isearch', WORD_TYPES, '=', n, x, incx, target);
}
