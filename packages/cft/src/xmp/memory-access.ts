// Loads and stores, which differ with whether the frame is static or on the stack.
import { FRAME, NO_BLOCK, type Site } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';
import { type MachineCode, OP } from './machine-code.ts';

/** Between instructions it holds nothing, except for an argument list's address just before a call. */
export const SCRATCH_A = 6;
/** In a routine with a stack, it holds B02, the address of the frame. */
export const FRAME_A = 7;

export class MemoryAccess {
  readonly #code: MachineCode;
  readonly #routine: Routine;
  readonly #literals = new Map<bigint, Site>();

  constructor(code: MachineCode, routine: Routine) {
    this.#code = code;
    this.#routine = routine;
  }

  /** One word from or to the site plus an A register, for which 0 means none. */
  transfer(opcode: number, register: number, { block, offset }: Site, index: number = 0): void {
    let base = index;
    if (this.#isOnStack(block)) {
      if (index !== 0) this.#code.short(OP.addA, SCRATCH_A, FRAME_A, index);
      base = index === 0 ? FRAME_A : SCRATCH_A;
    }
    this.#code.long(opcode + base, register, block === NO_BLOCK ? offset & (2 ** 22 - 1) : { block, offset });
  }

  /** Sets an A register to the site plus another, for which 0 means none. */
  setAddress(register: number, { block, offset }: Site, index: number = 0): void {
    const code = this.#code;
    const terms = [...(this.#isOnStack(block) ? [FRAME_A] : []), ...(index === 0 ? [] : [index])];
    code.setA(terms.length === 0 ? register : SCRATCH_A, block === NO_BLOCK ? offset : { block, offset });
    for (const [i, term] of terms.entries())
      code.short(OP.addA, i === terms.length - 1 ? register : SCRATCH_A, SCRATCH_A, term);
  }

  setS(register: number, word: bigint): void {
    if (this.#code.setS(register, word)) return;
    const site = this.#literals.get(word) ?? this.#routine.addTable([{ bits: word }]);
    this.#literals.set(word, site);
    this.transfer(OP.loadS, register, site);
  }

  #isOnStack(block: number): boolean {
    return block === FRAME && this.#routine.hasStack;
  }
}
