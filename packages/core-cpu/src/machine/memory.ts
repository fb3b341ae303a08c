import { CosError } from '@coslib/word';
import { allocateBytes, badArgument, checkRange, freeBytes, viewAt } from '@coslib/word/library';
import { FIELD_LENGTH_AT, HEADER_BYTES } from './state.ts';

/** Addresses have 22 bits. */
export const MOST_WORDS: number = 2 ** 22;

/** The field of one job: its words, and the shared registers and semaphores of its CPUs. Free it when done. */
export class CentralMemory {
  readonly #header: Uint32Array;
  readonly #room: BigUint64Array;
  #words: BigUint64Array;
  #freed = false;

  /** `length` zeroed words, which `resize` can take up to `capacity`. */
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

  get capacity(): number {
    return this.#room.length;
  }

  /** Changes the field length. New words are zero. */
  resize(length: number): void {
    checkRange('resize', 'length', length, 0, this.capacity);
    this.#room.fill(0n, this.words.length, length);
    this.#words = this.#room.subarray(0, length);
    this.#header[FIELD_LENGTH_AT / 4] = length;
  }

  /** A view of `count` words. Throws `OPERAND_RANGE` unless all are in the field. */
  view(address: number, count: number): BigUint64Array {
    const { words } = this;
    if (address >= 0 && count >= 0 && address + count <= words.length) return words.subarray(address, address + count);
    const what = count === 1 ? 'word' : `a run of ${count} words from`;
    const field = `the field, which ends at ${(words.length - 1).toString(8)}`;
    throw new CosError('OPERAND_RANGE', `${what} ${address.toString(8)} is outside ${field} (addresses are octal)`);
  }

  read(address: number): bigint {
    return this.words[address] ?? this.view(address, 1)[0];
  }

  /** Stores the low 64 bits of a value. */
  write(address: number, value: bigint): void {
    if (address >= 0 && address < this.words.length) this.#words[address] = value;
    else this.view(address, 1);
  }

  free(): void {
    if (!this.#freed) freeBytes(this.#header.byteOffset);
    this.#freed = true;
  }
}
