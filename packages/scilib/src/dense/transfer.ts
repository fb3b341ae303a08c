// Copies between a caller's array and an address in the shared memory.
import { viewAt } from '@coslib/word/library';

/** Below this many elements, `set` is done before a call into Node would be. */
const BLOCK_COPY_LENGTH = 512;

/**
 * V8's `set` moves shared memory a word at a time. Node's `fill` with a pattern as long as its target is one
 * `memcpy`, up to six times as fast. Deno's is a loop over bytes.
 */
let blockCopy: ((this: Uint8Array, pattern: Uint8Array) => unknown) | null | undefined;

function findBlockCopy(): typeof blockCopy {
  const versions = globalThis.process?.versions;
  return (versions?.node !== undefined && versions.deno === undefined && globalThis.Buffer?.prototype.fill) || null;
}

function blockCopyFor(length: number): typeof blockCopy {
  if (blockCopy === undefined) blockCopy = findBlockCopy();
  return length < BLOCK_COPY_LENGTH ? null : blockCopy;
}

function bytesOf(array: Float64Array, start: number, length: number): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset + 8 * start, 8 * length);
}

/** Copies `length` elements of x, from `start` on, to an address apart from them. */
export function copyIn(x: Float64Array, start: number, length: number, address: number): void {
  const copy = blockCopyFor(length);
  if (copy) copy.call(viewAt(Uint8Array, address, 8 * length), bytesOf(x, start, length));
  else viewAt(Float64Array, address, length).set(x.length === length ? x : x.subarray(start, start + length));
}

/** The reverse of `copyIn`. */
export function copyOut(y: Float64Array, start: number, length: number, address: number): void {
  const copy = blockCopyFor(length);
  if (copy) copy.call(bytesOf(y, start, length), viewAt(Uint8Array, address, 8 * length));
  else y.set(viewAt(Float64Array, address, length), start);
}
