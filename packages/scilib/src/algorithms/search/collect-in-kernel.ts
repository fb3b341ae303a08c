import { addressOf, copyIn, copyOut, withScratch } from '@coslib/word/library';
import { searchKernel } from '../../generated/search.ts';
import { IntegerMatcher, type Matcher, RealMatcher, type WordMatcher } from './matchers.ts';

/** Elements are copied this many at a time, so that they stay in the cache. */
const BLOCK_LENGTH = 2048;

function collectBlock(matcher: Matcher, n: number, x: number, position: number, found: number): number {
  const kernel = searchKernel();
  if (matcher instanceof IntegerMatcher)
    return kernel.collectIntegers(n, x, matcher.shift, matcher.limit, position, found);
  if (matcher instanceof RealMatcher) {
    return kernel.collectReals(n, x, matcher.least, matcher.most, matcher.outside, position, found);
  }
  const { least, most, outside } = matcher as WordMatcher;
  return kernel.collectWords(n, x, least, most, outside, position, found);
}

/** Stores the positions that match among the first n elements, a multiple of 16, and returns their number. */
export function collectInKernel(matcher: Matcher, n: number, index: Int32Array): number {
  const { x } = matcher;
  const address = addressOf(x);
  return withScratch((scratch) => {
    const block = scratch.bytes(12 * BLOCK_LENGTH);
    const found = block + 8 * BLOCK_LENGTH;
    let count = 0;
    for (let done = 0; done < n; done += BLOCK_LENGTH) {
      const size = Math.min(BLOCK_LENGTH, n - done);
      if (address === 0) copyIn(x, done, size, block);
      const more = collectBlock(
        matcher,
        size,
        address === 0 ? block : address + done * x.BYTES_PER_ELEMENT,
        done + 1,
        found,
      );
      if (more > 0) copyOut(index, count, more, found);
      count += more;
    }
    return count;
  });
}
