import { badArgument, checkRange, describeValue } from '../checks.ts';
import { allocateBytes, freeBytes } from './allocator.ts';
import { addressOf, sharedBuffer } from './shared-memory.ts';

/** A typed array's constructor, such as `Float64Array`. */
export interface TypedArrayType<T extends ArrayBufferView> {
  readonly BYTES_PER_ELEMENT: number;
  readonly prototype: T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): ArrayBufferView;
}

/** A freed array's address may be handed out again, and freeing it twice must not take the new owner's. */
let freed: WeakSet<ArrayBufferView> | undefined;

/** A view of `length` elements of the shared memory, from a byte address. */
export function viewAt<T extends ArrayBufferView>(type: TypedArrayType<T>, address: number, length: number): T {
  return new type(sharedBuffer(address + length * type.BYTES_PER_ELEMENT) as ArrayBuffer, address, length) as T;
}

/**
 * A zeroed array in the shared memory: kernels work on it without a copy, and tasks share it.
 * It is not garbage-collected; give it back with `freeShared`.
 */
export function allocateShared<T extends ArrayBufferView>(type: TypedArrayType<T>, length: number): T {
  if (typeof type?.BYTES_PER_ELEMENT !== 'number') {
    throw badArgument('allocateShared', `type must be a constructor such as Float64Array, not ${describeValue(type)}`);
  }
  checkRange('allocateShared', 'length', length, 0);
  const bytes = length * type.BYTES_PER_ELEMENT;
  const address = allocateBytes(bytes);
  viewAt(Uint8Array, address, bytes).fill(0);
  return viewAt(type, address, length);
}

/** Gives back an array from `allocateShared`. It and its subarrays must not be used afterwards. */
export function freeShared(array: ArrayBufferView): void {
  freed ??= new WeakSet();
  if (!isShared(array) || freed.has(array) || !freeBytes(array.byteOffset)) {
    throw badArgument('freeShared', 'array must be one that allocateShared returned, and not yet freed');
  }
  freed.add(array);
}

/** Whether an array lives in the shared memory. */
export function isShared(array: ArrayBufferView): boolean {
  return ArrayBuffer.isView(array) && addressOf(array) !== 0;
}
