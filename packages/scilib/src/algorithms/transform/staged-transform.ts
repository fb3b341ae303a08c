// Brings a transform's arrays into the shared memory and back, or uses them where they lie.
import { addressOf, copyIn, copyOut, type Scratch, withScratch } from '@coslib/word/library';
import { overlap } from '../vector/overlap.ts';

/** A transform in the shared memory. `work` is as long as x and may be x, but y is apart from both. */
export type Transform = (scratch: Scratch, n: number, sign: number, x: number, work: number, y: number) => void;

/** Runs a transform from the first `xLength` elements of x to the first `yLength` of y, which may overlap them. */
export function staged(
  transform: Transform,
  n: number,
  sign: number,
  x: Float64Array,
  xLength: number,
  y: Float64Array,
  yLength: number,
): void {
  withScratch((scratch) => {
    const output = addressOf(y);
    const input = output !== 0 && overlap(x, xLength, y, yLength) ? 0 : addressOf(x);
    const workBytes = 64 * Math.ceil(xLength / 8);
    const work = scratch.bytes(workBytes + (output === 0 ? 8 * yLength : 0));
    if (input === 0) copyIn(x, 0, xLength, work);
    transform(scratch, n, sign, input || work, work, output || work + workBytes);
    if (output === 0) copyOut(y, 0, yLength, work + workBytes);
  });
}
