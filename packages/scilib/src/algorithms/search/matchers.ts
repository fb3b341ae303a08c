// Tests of whether elements lie in a range, one for each type of array.
import type { Words } from '../vector/words.ts';
import {
  skipToAtLeast,
  skipToAtMost,
  skipToEqual,
  skipToInteger,
  skipToUnequal,
  skipToWordAtLeast,
  skipToWordAtMost,
  skipToWordEqual,
  skipToWordUnequal,
} from './skip.ts';

export const LEAST_WORD: bigint = -0x8000_0000_0000_0000n;

/** A test of an array's elements. `at` is an offset into the array. */
export interface Matcher {
  readonly x: Words;
  matches(at: number): boolean;
  /** How many of n elements, `step` apart, surely do not match. */
  skip(at: number, step: number, n: number): number;
  /**
   * Appends the positions from `first` to `last` that match to the `count` in `index`, and returns the new count.
   * It has no branch to mispredict, at the price of writing to `index[count]` whether or not there is a match.
   */
  collect(at: number, step: number, first: number, last: number, index: Int32Array, count: number): number;
}

function realFlag(value: number, least: number, most: number, outside: number): number {
  return (+(value >= least) & +(value <= most)) ^ outside;
}

function wordFlag(value: bigint, least: bigint, most: bigint, outside: number): number {
  return (+(value >= least) & +(value <= most)) ^ outside;
}

function integerFlag(value: number, shift: number, limit: number): number {
  return +(((value + shift) | 0) <= limit);
}

/** Matches from `least` to `most`, or with `outside` = 1 everything else. */
export class RealMatcher implements Matcher {
  declare readonly x: Float64Array;
  declare readonly least: number;
  declare readonly most: number;
  declare readonly outside: number;

  constructor(x: Float64Array, least: number, most: number, outside: number) {
    this.x = x;
    this.least = least;
    this.most = most;
    this.outside = outside;
  }

  matches(at: number): boolean {
    return realFlag(this.x[at], this.least, this.most, this.outside) === 1;
  }

  skip(at: number, step: number, n: number): number {
    const { x, least, most } = this;
    if (this.outside === 1) return least === most ? skipToUnequal(x, at, step, n, least) : 0;
    if (least === most) return skipToEqual(x, at, step, n, least);
    return least === -Infinity ? skipToAtMost(x, at, step, n, most) : skipToAtLeast(x, at, step, n, least);
  }

  collect(at: number, step: number, first: number, last: number, index: Int32Array, count: number): number {
    const { x, least, most, outside } = this;
    for (let position = first; position <= last; position++, at = (at + step) | 0) {
      const flag = realFlag(x[at], least, most, outside);
      index[count] = position;
      count = (count + flag) | 0;
    }
    return count;
  }
}

/** Matches where x + shift, wrapping round, is at most `limit`. Any range, even all but one value, has this form. */
export class IntegerMatcher implements Matcher {
  declare readonly x: Int32Array;
  declare readonly shift: number;
  declare readonly limit: number;

  constructor(x: Int32Array, least: number, most: number) {
    this.x = x;
    this.shift = (-(2 ** 31) - least) | 0;
    this.limit = (most + this.shift) | 0;
  }

  matches(at: number): boolean {
    return integerFlag(this.x[at], this.shift, this.limit) === 1;
  }

  skip(at: number, step: number, n: number): number {
    return skipToInteger(this.x, at, step, n, this.shift, this.limit);
  }

  collect(at: number, step: number, first: number, last: number, index: Int32Array, count: number): number {
    const { x, shift, limit } = this;
    for (let position = first; position <= last; position++, at = (at + step) | 0) {
      const flag = integerFlag(x[at], shift, limit);
      index[count] = position;
      count = (count + flag) | 0;
    }
    return count;
  }
}

/** `RealMatcher` for words. Shared code would see both types, and box every element. */
export class WordMatcher implements Matcher {
  declare readonly x: BigInt64Array;
  declare readonly least: bigint;
  declare readonly most: bigint;
  declare readonly outside: number;

  constructor(x: BigInt64Array, least: bigint, most: bigint, outside: number) {
    this.x = x;
    this.least = least;
    this.most = most;
    this.outside = outside;
  }

  matches(at: number): boolean {
    return wordFlag(this.x[at], this.least, this.most, this.outside) === 1;
  }

  skip(at: number, step: number, n: number): number {
    const { x, least, most } = this;
    if (this.outside === 1) return skipToWordUnequal(x, at, step, n, least);
    if (least === most) return skipToWordEqual(x, at, step, n, least);
    return least === LEAST_WORD ? skipToWordAtMost(x, at, step, n, most) : skipToWordAtLeast(x, at, step, n, least);
  }

  collect(at: number, step: number, first: number, last: number, index: Int32Array, count: number): number {
    const { x, least, most, outside } = this;
    for (let position = first; position <= last; position++, at = (at + step) | 0) {
      const flag = wordFlag(x[at], least, most, outside);
      index[count] = position;
      count = (count + flag) | 0;
    }
    return count;
  }
}
