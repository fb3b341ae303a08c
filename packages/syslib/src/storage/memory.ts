import { checkArray } from '@coslib/word/library';
import type { Storage } from './types.ts';

/** Storage in memory. The bytes that it starts with are never changed: the first write copies them. */
export class MemoryStorage implements Storage {
  #bytes: Uint8Array;
  #size: number;
  #borrowed = true;

  /**
   * Makes the storage.
   *
   * @param bytes What it starts with, which is shared until the first write. Default nothing.
   * @throws `BAD_ARGUMENT` if that is not a Uint8Array.
   */
  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    checkArray('MemoryStorage', 'bytes', bytes, Uint8Array, 0);
    this.#bytes = bytes;
    this.#size = bytes.length;
  }

  /** The length of the contents, in bytes. */
  get size(): number {
    return this.#size;
  }

  /**
   * Gives the contents, without copying them.
   *
   * @returns A view that is good until the next write.
   */
  bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#size);
  }

  /**
   * Copies bytes out.
   *
   * @param target Receives up to as many bytes as it holds.
   * @param position The first byte to read, from 0.
   * @returns The count, which is 0 only at the end.
   */
  read(target: Uint8Array, position: number): number {
    const count = Math.max(0, Math.min(target.length, this.#size - position));
    target.set(this.#bytes.subarray(position, position + count));
    return count;
  }

  /**
   * Copies bytes in. A gap beyond the old end is filled with zeros.
   *
   * @param bytes The bytes, which the caller may reuse afterwards.
   * @param position Where the first goes, from 0.
   */
  write(bytes: Uint8Array, position: number): void {
    if (bytes.length === 0) return;
    this.#reserve(position + bytes.length);
    if (position > this.#size) this.#bytes.fill(0, this.#size, position);
    this.#bytes.set(bytes, position);
    this.#size = Math.max(this.#size, position + bytes.length);
  }

  /**
   * Cuts the contents, or extends them with zeros.
   *
   * @param size The new length in bytes.
   */
  truncate(size: number): void {
    if (size > this.#size) {
      this.#reserve(size);
      this.#bytes.fill(0, this.#size, size);
    }
    this.#size = size;
  }

  /** Does nothing: the contents stay readable until they are garbage-collected. */
  close(): void {}

  #reserve(size: number): void {
    if (!this.#borrowed && size <= this.#bytes.length) return;
    const grown = new Uint8Array(Math.max(size, this.#size + Math.min(this.#size, 2 ** 28)));
    grown.set(this.bytes());
    this.#bytes = grown;
    this.#borrowed = false;
  }
}
