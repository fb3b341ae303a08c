// CFT's conditional merges, which choose without a branch so that a loop can be vectorised.
import { type Integer, mustBe, toInteger, toWord } from '../checks.ts';

/** A number is tested as a real, and a bigint as a 64-bit word whose top bit is its sign. */
function testValue(routine: string, k: Integer): Integer {
  return typeof k === 'number' ? k : toInteger(routine, 'k', k);
}

function isZero(k: Integer): boolean {
  return k === 0 || k === 0n;
}

/** i if k is positive or zero, else j. */
export function cvmgp<T>(i: T, j: T, k: number | bigint): T {
  return testValue('cvmgp', k) < 0 ? j : i;
}

/** i if k is negative, else j. */
export function cvmgm<T>(i: T, j: T, k: number | bigint): T {
  return testValue('cvmgm', k) < 0 ? i : j;
}

/** i if k is zero, else j. */
export function cvmgz<T>(i: T, j: T, k: number | bigint): T {
  return isZero(testValue('cvmgz', k)) ? i : j;
}

/** i if k is not zero, else j. */
export function cvmgn<T>(i: T, j: T, k: number | bigint): T {
  return isZero(testValue('cvmgn', k)) ? j : i;
}

export function checkLogical(routine: string, name: string, k: boolean): void {
  if (typeof k !== 'boolean') throw mustBe(routine, name, 'true or false', k);
}

/** i if k is true, else j. */
export function cvmgt<T>(i: T, j: T, k: boolean): T {
  checkLogical('cvmgt', 'k', k);
  return k ? i : j;
}

/** The bits of i where k has ones, and of j elsewhere. */
export function csmg(i: Integer, j: Integer, k: Integer): bigint {
  const selector = toWord('csmg', 'k', k);
  return (toWord('csmg', 'i', i) & selector) | (toWord('csmg', 'j', j) & ~selector);
}
