// Runs a vector call on a kernel, through blocks of the shared memory.
import { addressOf, copyIn, copyOut, type Scratch, withScratch } from '@coslib/word/library';
import type { Elements } from './kinds.ts';
import type { AnyKind, VectorCall } from './operands.ts';

/** Takes an even, positive count and byte addresses. Returns false if an element needs the scalar function. */
export type VectorKernel = (count: number, results: number, first: number, second: number, third: number) => boolean;

/** Bounds the shared memory that a call borrows, which is never given back to the system. */
const MOST_IN_BLOCK = 1 << 20;

/** Repeats an array's first `filled` elements to its end. */
function repeat(array: Elements, filled: number): void {
  for (let done = filled; done < array.length; done *= 2) array.copyWithin(done, 0, done);
}

/** The address of `count` values of an operand from `start`, and of a copy of the last if `count` is odd. */
function stage(call: VectorCall, i: number, start: number, count: number, scratch: Scratch): number {
  const kind: AnyKind = call.kinds[i];
  const { width } = kind;
  const operand = call.operands[i];
  const address = call.isVector[i] && count % 2 === 0 ? addressOf(operand as Elements) : 0;
  if (address !== 0) return address + start * width * kind.type.BYTES_PER_ELEMENT;
  const block = scratch.array(kind.type, (count + (count % 2)) * width);
  if (call.isVector[i]) {
    copyIn(operand as Elements, start * width, count * width, block.byteOffset);
    if (count % 2 === 1) block.copyWithin(count * width, (count - 1) * width);
  } else {
    kind.write(block, 0, operand);
    repeat(block, width);
  }
  return block.byteOffset;
}

function runBlock(call: VectorCall, kernel: VectorKernel, start: number, count: number, results: Elements): boolean {
  return withScratch((scratch: Scratch): boolean => {
    const { type, width } = call.output;
    const even = count + (count % 2);
    const block = scratch.array(type, even * width);
    const [first, second, third] = call.kinds.map((_: AnyKind, i: number): number =>
      stage(call, i, start, count, scratch),
    );
    if (!kernel(even, block.byteOffset, first, second, third)) return false;
    copyOut(results, start * width, count * width, block.byteOffset);
    return true;
  });
}

/** Fills `results` and returns true, or leaves them as they were and returns false. */
export function runKernel(call: VectorCall, kernel: VectorKernel, results: Elements): boolean {
  const { count, output } = call;
  if (
    call.kinds.some((kind: AnyKind, i: number): boolean => !call.isVector[i] && kind.fits?.(call.operands[i]) === false)
  )
    return false;
  if (count === 0) return true;
  if (count <= MOST_IN_BLOCK) return runBlock(call, kernel, 0, count, results);
  const held = new output.type(count * output.width);
  for (let start = 0; start < count; start += MOST_IN_BLOCK) {
    if (!runBlock(call, kernel, start, Math.min(MOST_IN_BLOCK, count - start), held)) return false;
  }
  (results as Float64Array).set(held as Float64Array);
  return true;
}
