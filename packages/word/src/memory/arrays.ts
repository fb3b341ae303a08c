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

/**
 * Views part of the shared memory as a typed array, and grows the memory to reach it if need be.
 *
 * @param type The array's constructor, such as `Float64Array`.
 * @param address The first byte, a multiple of the element's size.
 * @param length How many elements.
 * @returns The view, whose `byteOffset` is `address`.
 * @throws `OUT_OF_MEMORY` if the shared memory, which holds at most 4 GiB, cannot grow enough.
 * @throws `NO_KERNEL_MEMORY` if no WebAssembly memory can be created.
 */
export function viewAt<T extends ArrayBufferView>(type: TypedArrayType<T>, address: number, length: number): T {
  return new type(sharedBuffer(address + length * type.BYTES_PER_ELEMENT) as ArrayBuffer, address, length) as T;
}

/**
 * Makes an array in the shared memory, where kernels work on it without a copy and tasks share it. It is not
 * garbage-collected: give it back with `freeShared`.
 *
 * @param type The array's constructor, such as `Float64Array`.
 * @param length How many elements.
 * @returns The array, filled with zeros.
 * @throws `OUT_OF_MEMORY` if the shared memory, which holds at most 4 GiB, cannot grow enough.
 * @throws `NO_KERNEL_MEMORY` if no WebAssembly memory can be created.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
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

/**
 * Gives back an array in the shared memory. It and its subarrays must not be used afterwards.
 *
 * @param array What `allocateShared` returned.
 * @throws `BAD_ARGUMENT` if it is not that, or has been freed already.
 */
export function freeShared(array: ArrayBufferView): void {
  freed ??= new WeakSet();
  if (!isShared(array) || freed.has(array) || !freeBytes(array.byteOffset)) {
    throw badArgument('freeShared', 'array must be one that allocateShared returned, and not yet freed');
  }
  freed.add(array);
}

/**
 * Tests whether an array lives in the shared memory.
 *
 * @param array Any typed array.
 * @returns True for one from `allocateShared`, and for its subarrays.
 */
export function isShared(array: ArrayBufferView): boolean {
  return ArrayBuffer.isView(array) && addressOf(array) !== 0;
}
