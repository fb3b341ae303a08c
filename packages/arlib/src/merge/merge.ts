// CFT's conditional merges, which choose without a branch so that a loop can be vectorised.
import { type Integer, mustBe, toInteger, toWord } from '../checks.ts';

/** A number is tested as a real, and a bigint as a 64-bit word whose top bit is its sign. */
function testValue(routine: string, k: Integer): Integer {
  return typeof k === 'number' ? k : toInteger(routine, 'k', k);
}

function isZero(k: Integer): boolean {
  return k === 0 || k === 0n;
}

/**
 * Chooses the first of two values if a test value is positive or zero, else the second.
 *
 * @param i The value if `k` is positive or zero.
 * @param j The value otherwise.
 * @param k The test value: a number is tested as a real, and a bigint as a 64-bit word whose top bit is its sign.
 * @returns `i` or `j`, unchanged.
 * @throws `BAD_ARGUMENT` if `k` is neither a number nor a bigint of at most 64 bits.
 */
export function cvmgp<T>(i: T, j: T, k: number | bigint): T {
  return testValue('cvmgp', k) < 0 ? j : i;
}

/**
 * Chooses the first of two values if a test value is negative, else the second.
 *
 * @param i The value if `k` is negative.
 * @param j The value otherwise.
 * @param k The test value: a number is tested as a real, and a bigint as a 64-bit word whose top bit is its sign.
 * @returns `i` or `j`, unchanged.
 * @throws `BAD_ARGUMENT` if `k` is neither a number nor a bigint of at most 64 bits.
 */
export function cvmgm<T>(i: T, j: T, k: number | bigint): T {
  return testValue('cvmgm', k) < 0 ? i : j;
}

/**
 * Chooses the first of two values if a test value is zero, else the second.
 *
 * @param i The value if `k` is zero.
 * @param j The value otherwise.
 * @param k The test value: a number is tested as a real, and a bigint as a 64-bit word whose top bit is its sign.
 * @returns `i` or `j`, unchanged.
 * @throws `BAD_ARGUMENT` if `k` is neither a number nor a bigint of at most 64 bits.
 */
export function cvmgz<T>(i: T, j: T, k: number | bigint): T {
  return isZero(testValue('cvmgz', k)) ? i : j;
}

/**
 * Chooses the first of two values if a test value is not zero, else the second.
 *
 * @param i The value if `k` is not zero.
 * @param j The value otherwise.
 * @param k The test value: a number is tested as a real, and a bigint as a 64-bit word whose top bit is its sign.
 * @returns `i` or `j`, unchanged.
 * @throws `BAD_ARGUMENT` if `k` is neither a number nor a bigint of at most 64 bits.
 */
export function cvmgn<T>(i: T, j: T, k: number | bigint): T {
  return isZero(testValue('cvmgn', k)) ? j : i;
}

export function checkLogical(routine: string, name: string, k: boolean): void {
  if (typeof k !== 'boolean') throw mustBe(routine, name, 'true or false', k);
}

/**
 * Chooses the first of two values if a test value is true, else the second.
 *
 * @param i The value if `k` is true.
 * @param j The value otherwise.
 * @param k The condition.
 * @returns `i` or `j`, unchanged.
 * @throws `BAD_ARGUMENT` if `k` is not a boolean.
 */
export function cvmgt<T>(i: T, j: T, k: boolean): T {
  checkLogical('cvmgt', 'k', k);
  return k ? i : j;
}

/**
 * Merges two words bit by bit under a mask.
 *
 * @param i The word whose bits are taken where `k` has ones.
 * @param j The word whose bits are taken where `k` has zeros.
 * @param k The mask.
 * @returns The merged word, unsigned.
 * @throws `BAD_ARGUMENT` if an argument is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function csmg(i: Integer, j: Integer, k: Integer): bigint {
  const selector = toWord('csmg', 'k', k);
  return (toWord('csmg', 'i', i) & selector) | (toWord('csmg', 'j', j) & ~selector);
}
