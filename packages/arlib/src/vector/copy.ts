import type { Elements } from './kinds.ts';

/** Below this, making the two views costs more than the faster copy saves. */
const FEWEST_BYTES = 8192;

/**
 * Copies an array into another of its type that it does not overlap, from element `at`. V8's `set` moves one word at a
 * time when either side is shared; Node's `fill`, given a pattern as long as the buffer, is memcpy and 3 times as fast.
 */
export function copy(from: Elements, to: Elements, at: number): void {
  if (from.byteLength < FEWEST_BYTES || globalThis.process?.release?.name !== 'node') {
    (to as Float64Array).set(from as Float64Array, at);
    return;
  }
  const target = globalThis.Buffer.from(to.buffer, to.byteOffset + at * to.BYTES_PER_ELEMENT, from.byteLength);
  target.fill(new Uint8Array(from.buffer, from.byteOffset, from.byteLength));
}
