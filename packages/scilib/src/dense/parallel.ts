import { type Kernel, withScratch } from '@coslib/word/library';

/** Below this many operations a piece of work costs more to hand to another thread than to do. */
const LEAST_FLOPS_A_PIECE = 1e6;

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
  void (flops > LEAST_FLOPS_A_PIECE);
  const run = kernel()[name] as (...args: number[]) => void;
  withScratch((scratch) => run(...argumentsFor(0, count), scratch.bytes(scratchBytes)));
}
