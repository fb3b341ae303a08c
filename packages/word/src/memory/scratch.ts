import { allocateBytes, freeBytes } from './allocator.ts';
import { type TypedArrayType, viewAt } from './arrays.ts';

/** Shared memory on loan for the length of one `withScratch` call. None of it is cleared. */
export interface Scratch {
  /** The address of `bytes` bytes, 64-byte aligned. */
  bytes(bytes: number): number;
  /** An array whose `byteOffset` is its address. */
  array<T extends ArrayBufferView>(type: TypedArrayType<T>, length: number): T;
}

class Loans implements Scratch {
  readonly addresses: number[] = [];

  bytes(bytes: number): number {
    const address = allocateBytes(bytes);
    this.addresses.push(address);
    return address;
  }

  array<T extends ArrayBufferView>(type: TypedArrayType<T>, length: number): T {
    return viewAt(type, this.bytes(length * type.BYTES_PER_ELEMENT), length);
  }
}

/** Runs `work`, and frees what it borrowed however it ends. */
export function withScratch<Result>(work: (scratch: Scratch) => Result): Result {
  const loans = new Loans();
  try {
    return work(loans);
  } finally {
    for (const address of loans.addresses) freeBytes(address);
  }
}
