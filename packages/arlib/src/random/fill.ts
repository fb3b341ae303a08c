import { checkArray, checkRange, type Scratch, withScratch } from '@coslib/word/library';
import { randomKernel } from '../generated/random.ts';
import { type Generator, next, resumeAfter, stateOf } from './generator.ts';

/** Below this many numbers, borrowing memory costs more than the kernel saves. */
const FEWEST_FOR_KERNEL = 256;
/** A multiple of four that fits the first-level cache. */
const BLOCK = 2048;

/** The generator's next n numbers. */
export function fill(generator: Generator, n: number, result?: Float64Array): Float64Array {
  checkRange('ranfv', 'n', n, 0, 2 ** 32 - 1);
  if (result !== undefined) checkArray('ranfv', 'result', result, Float64Array, n);
  const numbers = result ?? new Float64Array(n);
  if (n < FEWEST_FOR_KERNEL) {
    for (let i = 0; i < n; i++) numbers[i] = next(generator);
    return numbers;
  }
  return withScratch((scratch: Scratch): Float64Array => {
    const block = scratch.array(Float64Array, BLOCK);
    for (let start = 0; start < n; start += BLOCK) {
      const count = Math.min(BLOCK, n - start);
      randomKernel().ranfv(count, block.byteOffset, stateOf(generator));
      numbers.set(block.subarray(0, count), start);
      resumeAfter(generator, block[count - 1]);
    }
    return numbers;
  });
}
