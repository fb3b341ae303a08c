import { parallelFor, threadCount } from '@coslib/multitask/library';
import type { Kernel } from '@coslib/word/library';

/** Below this many operations a piece of work costs more to hand to another thread than to do. */
const LEAST_FLOPS_A_PIECE = 1e6;
/** Every piece packs the operand that they share anew, so none should be a sliver. */
const LEAST_LENGTH = 32;

/**
 * Calls a kernel function on ranges that cover 0 up to `count`, on several threads if `flops` is worth it.
 * Ranges start at multiples of 8, and results must not depend on where they are cut. The function gets
 * `argumentsFor(first, length)` and then the address of `scratchBytes` bytes of its own.
 */
export function forRanges<Exports>(
  kernel: Kernel<Exports>,
  name: keyof Exports & string,
  count: number,
  flops: number,
  scratchBytes: number,
  argumentsFor: (first: number, length: number) => number[],
): void {
  const shortest = Math.max(LEAST_LENGTH, (count * LEAST_FLOPS_A_PIECE) / flops);
  const threads = count >= 2 * shortest ? threadCount() : 1;
  const calls: number[][] = [];
  for (let first = 0, length = 0; first < count; first += length) {
    // Pieces shrink, so that threads finish together even if one joins late.
    const left = count - first;
    length = threads === 1 ? left : 8 * Math.ceil(Math.max(shortest, left / (1.25 * threads)) / 8);
    if (left - length < shortest / 2) length = left;
    calls.push(argumentsFor(first, length));
  }
  parallelFor(kernel, name, calls, scratchBytes);
}
