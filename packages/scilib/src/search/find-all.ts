import { checkArray } from '@coslib/word/library';
import { vectorStart } from '../checks.ts';
import type { Words } from '../word-arrays.ts';
import { type Matcher, matcherFor, type Relation } from './matchers.ts';
import { checkScan, countBefore } from './scan.ts';

/** After a gap shorter than this, matches are taken to be dense, and a long stretch is collected without skipping. */
const DENSE_GAP = 12;
const DENSE_STRETCH = 128;

/** Collects up to `last`, which matches, so that no stray store lands beyond the final count. */
function collectUpTo(matcher: Matcher, start: number, step: number, last: number, index: Int32Array): number {
  let count = 0;
  for (let done = 0, stretch = 4; done < last; ) {
    const gap = matcher.skip(start + done * step, step, last - done);
    stretch = gap < DENSE_GAP ? Math.min(4 * stretch, DENSE_STRETCH) : 4;
    const first = done + gap;
    done = Math.min(first + stretch, last);
    count = matcher.collect(start + first * step, step, first + 1, done, index, count);
  }
  return count;
}

/** Stores every position at which "element `relation` target" holds, ascending, and returns their number. */
export function findAll(
  routine: string,
  types: readonly string[],
  relation: Relation,
  n: number,
  x: Words,
  incx: number,
  target: number | bigint,
  index: Int32Array,
): number {
  const matcher = matcherFor(routine, x, checkScan(routine, types, n, x, incx), relation, target);
  checkArray(routine, 'index', index, Int32Array, 0);
  if (n <= 0 || matcher === undefined) return 0;
  const start = vectorStart(n, incx);
  const last = n - countBefore(matcher, start + (n - 1) * incx, 0 - incx, n);
  if (index.length >= last) return collectUpTo(matcher, start, incx, last, index);

  // An index shorter than x will do if the matches fit, which must be known before it is written.
  const found = new Int32Array(last);
  const count = collectUpTo(matcher, start, incx, last, found);
  checkArray(routine, 'index', index, Int32Array, count);
  index.set(found.subarray(0, count));
  return count;
}
