import { checkWordArgument } from '../arithmetic/format.ts';
import { badArgument, checkArray, checkInteger, checkRange } from '../checks.ts';
import { A_AT, B_AT, REGISTER_BYTES, S_AT, T_AT, V_AT, VL_AT, VM_AT } from './layout.ts';

/** The operating registers of one CPU, as views of one block of bytes. */
export class Registers {
  /** The size of the block that holds all the registers. */
  static readonly BYTES: number = REGISTER_BYTES;

  /** A0-A7, 24 bits each. `setA` and `signedA` deal in negative numbers. */
  readonly a: Uint32Array;
  /** B00-B77, 24 bits each. */
  readonly b: Uint32Array;
  /** S0-S7. */
  readonly s: BigUint64Array;
  /** T00-T77. */
  readonly t: BigUint64Array;
  /** V0-V7, 64 words each. */
  readonly v: readonly BigUint64Array[];
  /** All of the registers: copy it to save or restore them. */
  readonly bytes: Uint8Array;
  readonly #length: Uint32Array;
  readonly #mask: BigUint64Array;

  /**
   * Makes zeroed registers, or views of those in a block of bytes.
   *
   * @param bytes At least `Registers.BYTES` bytes, from a multiple of 8 in their buffer. They may be in the shared
   *   memory.
   * @throws `BAD_ARGUMENT` if the block is too short or not so aligned.
   */
  constructor(bytes: Uint8Array = new Uint8Array(REGISTER_BYTES)) {
    checkArray('Registers', 'bytes', bytes, Uint8Array, REGISTER_BYTES);
    const { buffer, byteOffset } = bytes;
    if (byteOffset % 8 !== 0) throw badArgument('Registers', 'bytes must start at a multiple of 8 in its buffer');
    this.bytes = bytes.subarray(0, REGISTER_BYTES);
    this.a = new Uint32Array(buffer, byteOffset + A_AT, 8);
    this.b = new Uint32Array(buffer, byteOffset + B_AT, 64);
    this.s = new BigUint64Array(buffer, byteOffset + S_AT, 8);
    this.t = new BigUint64Array(buffer, byteOffset + T_AT, 64);
    this.v = Array.from({ length: 8 }, (_, i) => new BigUint64Array(buffer, byteOffset + V_AT + 512 * i, 64));
    this.#length = new Uint32Array(buffer, byteOffset + VL_AT, 1);
    this.#mask = new BigUint64Array(buffer, byteOffset + VM_AT, 1);
  }

  /** The vector length, 1 to 64. As on the machine, only the low 6 bits of a new value count, and 0 means 64. */
  get vl(): number {
    return this.#length[0] & 63 || 64;
  }

  set vl(length: number) {
    checkInteger('Registers', 'vl', length);
    this.#length[0] = length & 63;
  }

  /** The vector mask. Its leftmost bit belongs to element 0. */
  get vm(): bigint {
    return this.#mask[0];
  }

  set vm(mask: bigint) {
    checkWordArgument('Registers', 'vm', mask);
    this.#mask[0] = mask;
  }

  /**
   * Sets an A register, to a negative number if need be.
   *
   * @param register Which one, from 0 to 7.
   * @param value A whole number, of which the low 24 bits are kept.
   * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
   */
  setA(register: number, value: number): void {
    checkRange('setA', 'register', register, 0, 7);
    checkInteger('setA', 'value', value);
    this.a[register] = value & 0xff_ffff;
  }

  /**
   * Reads an A register as two's complement.
   *
   * @param register Which one, from 0 to 7.
   * @returns Its value, from -2^23 to 2^23 - 1.
   * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
   */
  signedA(register: number): number {
    checkRange('signedA', 'register', register, 0, 7);
    return (this.a[register] << 8) >> 8;
  }
}
