// What the searches share. A position counts elements in scan order, from 1.
import { badArgument, checkInteger } from '@coslib/word/library';
import type { Matcher } from '../../algorithms/search/matchers.ts';
import type { Words } from '../../algorithms/vector/words.ts';
import { vectorSpan, vectorStart } from '../../arguments/checks.ts';
import { checkWords } from '../../arguments/word-arrays.ts';
import { matcherFor, type Relation } from './relations.ts';

/** Offsets and positions are 32-bit integers, and so are a word's two halves'. */
const LONGEST_SPAN = 2 ** 30;

/** Checks n, a vector and its increment, and returns the array's type. */
export function checkScan(routine: string, types: readonly string[], n: number, x: Words, incx: number): string {
  checkInteger(routine, 'n', n);
  checkInteger(routine, 'incx', incx);
  const span = vectorSpan(n, incx);
  const type = checkWords(routine, 'x', x, types, span);
  if (n > LONGEST_SPAN || span > LONGEST_SPAN) {
    throw badArgument(routine, `x may span at most ${LONGEST_SPAN} elements: search it in parts`);
  }
  return type;
}

/** In 32-bit arithmetic: one -0 reaching the inner loops would slow them for every later call. */
export function offsetOf(start: number, step: number, count: number): number {
  return (start + Math.imul(count, step)) | 0;
}

/** How many of n elements come before the first match. */
export function countBefore(matcher: Matcher, start: number, step: number, n: number): number {
  let count = matcher.skip(start | 0, step | 0, n | 0);
  while (count < n && !matcher.matches(offsetOf(start, step, count))) count++;
  return count;
}

/** The first position at which "element `relation` target" holds, n + 1 if there is none, or 0 if n <= 0. */
export function findFirst(
  routine: string,
  types: readonly string[],
  relation: Relation,
  n: number,
  x: Words,
  incx: number,
  target: number | bigint,
): number {
  const matcher = matcherFor(routine, x, checkScan(routine, types, n, x, incx), relation, target);
  if (n <= 0) return 0;
  return 1 + (matcher ? countBefore(matcher, vectorStart(n, incx), incx, n) : n);
}
