import { CosError } from '@coslib/word';
import { allocateBytes, badArgument, checkRange, freeBytes, viewAt } from '@coslib/word/library';
import { FIELD_LENGTH_AT, HEADER_BYTES } from './state.ts';

/** The most words that a memory can have, since addresses have 22 bits. */
export const MOST_WORDS: number = 2 ** 22;

/** The field of one job: its words, and the shared registers and semaphores of its CPUs. Free it when done. */
export class CentralMemory {
  readonly #header: Uint32Array;
  readonly #room: BigUint64Array;
  #words: BigUint64Array;
  #freed = false;

  /**
   * Makes a memory of zeroed words.
   *
   * @param length The field length: how many words a program can reach, at most 2^22.
   * @param capacity The most words to which `resize` can take it. Default `length`.
   * @throws `OUT_OF_MEMORY` if the shared memory has no room for it.
   * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
   */
  constructor(length: number, capacity: number = length) {
    checkRange('CentralMemory', 'length', length, 0, MOST_WORDS);
    checkRange('CentralMemory', 'capacity', capacity, length, MOST_WORDS);
    const address = allocateBytes(HEADER_BYTES + 8 * capacity);
    this.#header = viewAt(Uint32Array, address, HEADER_BYTES / 4).fill(0);
    this.#room = viewAt(BigUint64Array, address + HEADER_BYTES, capacity);
    this.#words = this.#room.subarray(0, 0);
    this.resize(length);
  }

  /** The whole field, word 0 first. Take it again after `resize`. */
  get words(): BigUint64Array {
    if (this.#freed) throw badArgument('CentralMemory', 'this memory has been freed');
    return this.#words;
  }

  /** The most words to which `resize` can take the field. */
  get capacity(): number {
    return this.#room.length;
  }

  /**
   * Changes the field length. New words are zero.
   *
   * @param length The new number of words, at most `capacity`.
   * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
   */
  resize(length: number): void {
    checkRange('resize', 'length', length, 0, this.capacity);
    this.#room.fill(0n, this.words.length, length);
    this.#words = this.#room.subarray(0, length);
    this.#header[FIELD_LENGTH_AT / 4] = length;
  }

  /**
   * Gives a run of words to read or write in place.
   *
   * @param address The first word.
   * @param count How many words.
   * @returns A view of them, not a copy.
   * @throws `OPERAND_RANGE` unless all are in the field.
   */
  view(address: number, count: number): BigUint64Array {
    const { words } = this;
    if (address >= 0 && count >= 0 && address + count <= words.length) return words.subarray(address, address + count);
    const what = count === 1 ? 'word' : `a run of ${count} words from`;
    const field = `the field, which ends at ${(words.length - 1).toString(8)}`;
    throw new CosError('OPERAND_RANGE', `${what} ${address.toString(8)} is outside ${field} (addresses are octal)`);
  }

  /**
   * Reads one word.
   *
   * @param address The word's address, from 0.
   * @returns Its 64 bits, unsigned.
   * @throws `OPERAND_RANGE` if the address is outside the field.
   */
  read(address: number): bigint {
    return this.words[address] ?? this.view(address, 1)[0];
  }

  /**
   * Stores one word.
   *
   * @param address The word's address, from 0.
   * @param value Its low 64 bits are stored.
   * @throws `OPERAND_RANGE` if the address is outside the field.
   */
  write(address: number, value: bigint): void {
    if (address >= 0 && address < this.words.length) this.#words[address] = value;
    else this.view(address, 1);
  }

  /** Gives back the words, which are not garbage-collected. No view or CPU may use them afterwards. */
  free(): void {
    if (!this.#freed) freeBytes(this.#header.byteOffset);
    this.#freed = true;
  }
}
