// Lists every match in a vector, for the WHEN routines. Two loops share the work: one skips quickly over elements that
// do not match, and one collects a stretch without branching, by storing every position and advancing only on a match.
// The stretch grows where matches are dense and shrinks where they are rare.
import { checkArray } from '@coslib/word/library';
import { collectInKernel } from '../../algorithms/search/collect-in-kernel.ts';
import type { Matcher } from '../../algorithms/search/matchers.ts';
import type { Words } from '../../algorithms/vector/words.ts';
import { vectorStart } from '../../arguments/checks.ts';
import { matcherFor, type Relation } from './relations.ts';
import { checkScan, countBefore, offsetOf } from './scan.ts';

/** A gap shorter than this suggests dense matches, so the stretch that is collected without skipping grows. */
const DENSE_GAP = 16;
const DENSE_STRETCH = 1024;
/** Adjacent elements go to the kernel from this many. */
const KERNEL_LENGTH = 1024;

/** Collects up to `last`, which matches, so that no stray store lands beyond the final count. */
function collectUpTo(matcher: Matcher, start: number, step: number, last: number, index: Int32Array): number {
  let done = step === 1 && last >= KERNEL_LENGTH ? last & ~15 : 0;
  let count = done > 0 ? collectInKernel(matcher, done, index) : 0;
  for (let stretch = 4; done < last; ) {
    const gap = matcher.skip(offsetOf(start, step, done), step, last - done);
    stretch = gap < DENSE_GAP ? Math.min(2 * stretch, DENSE_STRETCH) : Math.max(4, stretch >> 2);
    const first = done + gap;
    done = Math.min(first + stretch, last);
    count = matcher.collect(offsetOf(start, step, first), step, first + 1, done, index, count);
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
  const last = n - countBefore(matcher, offsetOf(start, incx, n - 1), 0 - incx, n);
  if (index.length >= last) return collectUpTo(matcher, start, incx | 0, last, index);

  // An index shorter than x will do if the matches fit, which must be known before it is written.
  const found = new Int32Array(last);
  const count = collectUpTo(matcher, start, incx | 0, last, found);
  checkArray(routine, 'index', index, Int32Array, count);
  index.set(found.subarray(0, count));
  return count;
}
