// Copies between a caller's array and an address in the shared memory.
import { viewAt } from './arrays.ts';

type TypedArray = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number };

/** Below this, `set` is done before a call into Node would be. */
const LEAST_FILL_BYTES = 4096;

type Fill = (this: Uint8Array, pattern: Uint8Array) => unknown;

let nodeFill: Fill | null | undefined;

function findNodeFill(): Fill | null {
  const versions = globalThis.process?.versions;
  // Deno's is a loop over bytes.
  return (versions?.node !== undefined && versions.deno === undefined && globalThis.Buffer?.prototype.fill) || null;
}

/**
 * V8's `set` moves shared memory a word at a time. Node's `fill` with a pattern as long as its target is one
 * `memcpy`, up to six times as fast.
 */
function copyBytes(from: Uint8Array, to: Uint8Array): void {
  if (nodeFill === undefined) nodeFill = findNodeFill();
  if (nodeFill !== null && to.length >= LEAST_FILL_BYTES) nodeFill.call(to, from);
  else to.set(from);
}

function bytesOf(array: TypedArray, start: number, length: number): Uint8Array {
  const size = array.BYTES_PER_ELEMENT;
  return new Uint8Array(array.buffer, array.byteOffset + size * start, size * length);
}

/** A loop of calls borrows the same scratch each time, so the last view of each direction is worth keeping. */
const lastViews: ({ address: number; bytes: Uint8Array } | undefined)[] = [undefined, undefined];

function sharedBytes(direction: 0 | 1, address: number, length: number): Uint8Array {
  let view = lastViews[direction];
  if (view === undefined || view.address !== address || view.bytes.length !== length) {
    view = { address, bytes: viewAt(Uint8Array, address, length) };
    lastViews[direction] = view;
  }
  return view.bytes;
}

/**
 * Copies elements of an array into the shared memory, with no checks.
 *
 * @param x The array to copy from.
 * @param start The index of the first element.
 * @param length How many elements.
 * @param address The byte address to copy to, which must not overlap them.
 */
export function copyIn(x: TypedArray, start: number, length: number, address: number): void {
  const bytes = bytesOf(x, start, length);
  copyBytes(bytes, sharedBytes(0, address, bytes.length));
}

/**
 * Copies elements from the shared memory into an array, with no checks.
 *
 * @param y The array to copy into.
 * @param start The index of the first element to replace.
 * @param length How many elements.
 * @param address The byte address to copy from, which must not overlap them.
 */
export function copyOut(y: TypedArray, start: number, length: number, address: number): void {
  const bytes = bytesOf(y, start, length);
  copyBytes(sharedBytes(1, address, bytes.length), bytes);
}
