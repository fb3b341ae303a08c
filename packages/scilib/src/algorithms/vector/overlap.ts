import { addressOf } from '@coslib/word/library';

/** Whether the first `xLength` elements of x and the first `yLength` of y share any storage. */
export function overlap(x: Float64Array, xLength: number, y: Float64Array, yLength: number): boolean {
  // Arrays in the shared memory have different buffers if it grew between them.
  if (x.buffer !== y.buffer && (addressOf(x) === 0 || addressOf(y) === 0)) return false;
  const gap = (y.byteOffset - x.byteOffset) / 8;
  return Math.max(0, gap) < Math.min(xLength, gap + yLength);
}
