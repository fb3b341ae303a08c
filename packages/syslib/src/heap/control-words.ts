// The word before each block. Its left half holds 8 check bits and the block's length; its right half the free
// flag, 7 more check bits and the length of the block before. The check covers the address too.

import { signedHalvesOf } from '@coslib/word/library';
import type { ProgramMemory } from '../job/services.ts';

const LENGTH = 0xff_ffff;

function checkBits(address: number, length: number, rest: number): number {
  const mixed = Math.imul(address, 0x9e3779b1) ^ Math.imul(length + 1, 0x85ebca6b) ^ Math.imul(rest, 0xc2b2ae35);
  // Never all zeros or all ones, which are the commonest things to be stored by mistake.
  return 1 + ((Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 8) % 0x7ffe);
}

/** Control words, each named by the address of the block that follows it. */
export class ControlWords {
  readonly #memory: ProgramMemory;
  #words: BigUint64Array | undefined;
  #halves: Int32Array = new Int32Array(0);

  constructor(memory: ProgramMemory) {
    this.#memory = memory;
  }

  /** Call when the memory may have grown or moved. */
  refresh(): void {
    const { words } = this.#memory;
    if (words === this.#words) return;
    this.#words = words;
    this.#halves = signedHalvesOf(words);
  }

  length(address: number): number {
    return this.#halves[2 * address - 1] & LENGTH;
  }

  lengthBefore(address: number): number {
    return this.#halves[2 * address - 2] & LENGTH;
  }

  isFree(address: number): boolean {
    return this.#halves[2 * address - 2] < 0;
  }

  isSound(address: number): boolean {
    const left = this.#halves[2 * address - 1];
    const right = this.#halves[2 * address - 2];
    const stored = ((left >>> 24) << 7) | ((right >>> 24) & 0x7f);
    return stored === checkBits(address, left & LENGTH, right & 0x80ff_ffff);
  }

  write(address: number, length: number, lengthBefore: number, isFree: boolean): void {
    const rest = (isFree ? 1 << 31 : 0) | lengthBefore;
    const check = checkBits(address, length, rest);
    this.#halves[2 * address - 1] = ((check >> 7) << 24) | length;
    this.#halves[2 * address - 2] = ((check & 0x7f) << 24) | rest;
  }
}
